using System.Globalization;
using CsCheck;
using Serilog;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Formatting.Compact;
using Serilog.Formatting.Compact.Reader;
using Serilog.Parsing;

namespace LogWrap.Tool.Tests;

/// <summary>Messages equal those of Serilog's own reader, but for the quotes around strings and a number's digits.</summary>
public class ClefReaderTests
{
    private static readonly Gen<string> Template = Gen.OneOfConst(
        "{A}", "{@B}", "{$C}", "{D}", "{A:0.00}", "{@B:x}", "{D:l}", "{C,12}", "{A,-9:000}", "{0}", "{a.b}", "{Missing:0}", "{{", "}}", "{", "}", "{ A}", "{A,}", "{A:}", " ", "text", "é\"", "@")
        .Array[0, 6].Select(pieces => string.Concat(pieces));

    private static readonly Gen<object?> Value = Gen.OneOfConst<object?>(
        null, true, 7, -1L, ulong.MaxValue, 1.5m, 0.1, 1e21, 3.0f, double.NaN, "a b", "say \"é\"", 'c', DayOfWeek.Friday, Guid.Empty, DateTime.UnixEpoch, TimeSpan.FromSeconds(90),
        new[] { 1.5, 2 }, new List<string> { "a", "b\"" }, Array.Empty<int>(), new Dictionary<string, int> { ["k"] = 1 }, new { }, new { X = "x", Y = new[] { new Version(1, 2) } }, new Order(7, null));

    [Fact]
    public void On_the_real_log() => Assert.All(Samples.Read("serilog.clef").TrimEnd('\n').Split('\n'), AreEqual);

    [Fact]
    public void On_what_both_formatters_write_for_any_template()
    {
        (int Written, int All) count = default;
        Gen.Select(Template, Value.Array[4], Gen.Bool).Check(input =>
        {
            (string template, object?[] values, bool isRendered) = input;
            var sink = new FormattingSink(isRendered ? new RenderedCompactJsonFormatter() : new CompactJsonFormatter());
            using Logger logger = new LoggerConfiguration().WriteTo.Sink(sink).CreateLogger();
            logger.Write(LogEventLevel.Information, template, values);

            // Serilog writes nothing if a format does not suit its value.
            count = (count.Written + Math.Sign(sink.Line.Length), count.All + 1);
            if (sink.Line.Length > 0)
            {
                AreEqual(sink.Line);
            }
        });
        Assert.True(count.Written > 0.8 * count.All, $"{count}");
    }

    [Fact]
    public void On_formats_that_the_writer_has_not_rendered() =>
        AreEqual("""{"@t":"2026-12-20T12:00:00Z","@mt":"{A:0.0} {B:X} {C:0.0} {D:l}","A":1.25,"B":255,"C":[1,2.5],"D":["a"]}""");

    private static void AreEqual(string line)
    {
        LogEvent read = LogEventReader.ReadFromString(line);
        using var expected = new StringWriter(CultureInfo.InvariantCulture);
        foreach (MessageTemplateToken token in read.MessageTemplate.Tokens)
        {
            // The format "l" is Serilog's way to leave a string's quotes out.
            MessageTemplateToken unquoted = token is PropertyToken hole && read.Properties.GetValueOrDefault(hole.PropertyName) is ScalarValue { Value: string } text
                && text.ToString(hole.Format, CultureInfo.InvariantCulture).TrimStart().StartsWith('"')
                ? new PropertyToken(hole.PropertyName, hole.ToString(), "l", hole.Alignment)
                : token;
            unquoted.Render(read.Properties, expected, CultureInfo.InvariantCulture);
        }

        string message = Assert.Single(Shown.EntriesOf(line)).Message.ToString();
        Assert.True(expected.ToString().TrimEnd('\r', '\n') == message, $"{line}\nExpected: {expected}\nActual:   {message}");
    }

    private sealed record Order(int Id, string? Note);

    private sealed class FormattingSink(ITextFormatter formatter) : ILogEventSink
    {
        public string Line { get; private set; } = "";

        public void Emit(LogEvent logEvent)
        {
            using var writer = new StringWriter(CultureInfo.InvariantCulture);
            formatter.Format(logEvent, writer);
            Line = writer.ToString().TrimEnd();
        }
    }
}
