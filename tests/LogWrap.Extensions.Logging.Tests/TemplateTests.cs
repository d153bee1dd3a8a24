using System.Diagnostics;
using CsCheck;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;

namespace LogWrap.Extensions.Logging.Tests;

public class TemplateTests
{
    [Fact]
    public void Messages_line_up_and_hang_under_their_start()
    {
        ConsoleFormatter formatter = For("{Level} {Category,-8:short} {Message}", options => (options.Width, options.Compact, options.SingleLine) = (28, true, true));
        TextAssert.Rows("info Orders   one two three\n              four\n              five", formatter.Format("one two three four\nfive", level: LogLevel.Information));
        TextAssert.Rows("warn Dispatch one", formatter.Format("one", category: "Shop.Dispatcher"));
        TextAssert.Rows("warn a倉庫管  one", formatter.Format("one", category: "Shop.a倉庫管理"));
    }

    [Theory]
    [InlineData("{Message}", "m\n  E\n     at A.B()")]
    [InlineData("{Level}: {Message}{NewLine}", "warn: m\n  E\n     at A.B()")]
    [InlineData("{Level}: {Message:lj}{NewLine}{Exception}", "warn: m\n  E\n     at A.B()")]
    [InlineData("{Exception}{Level}\n{Message}", "  E\n     at A.B()\nwarn\nm")]
    [InlineData("{Level} {Message} {Exception}", "warn m E\n     at A.B()")]
    public void The_record_ends_with_a_newline_and_the_exception_follows_unless_it_is_placed(string template, string expected) =>
        TextAssert.Rows(expected, For(template).Format("m", Unruly.Saying("E\n   at A.B()")));

    [Theory]
    [InlineData("{Category}[{EventId}] {EventId,4} {EventId:D3}", "Shop.Orders[7]    7 007")]
    [InlineData("{Level:u} {Level:u3} {Level:w3} {Level,6}|", "WARN WRN wrn   warn|")]
    [InlineData("{{{Message,-3}}} {Message,3}", "{m  }   m")]
    [InlineData("{Scopes}", "=> outer => Tenant=t1, Id=0")]
    [InlineData("{Tenant} {Id:000} {@Order} {Missing,3}|{City,-6}|", "t1 007 o    |京都  |")]
    [InlineData("{TraceId,-4}|{SpanId}|", "    ||")]
    public void Each_token_gives_its_part(string template, string expected)
    {
        var state = new Dictionary<string, object?> { ["Id"] = 7, ["@Order"] = "o", ["City"] = "京都" };
        var scopes = new LoggerExternalScopeProvider();
        using IDisposable outer = scopes.Push("outer"), inner = scopes.Push(new Dictionary<string, object?> { ["Tenant"] = "t1", ["Id"] = 0 });
        using var writer = new StringWriter();
        For(template).Write(new LogEntry<object>(LogLevel.Warning, "Shop.Orders", 7, state, null, (_, _) => "m"), scopes, writer);
        TextAssert.Rows(expected, writer.ToString());
    }

    [Theory]
    [InlineData("48151.")]
    [InlineData("Saving.")]
    public void A_message_that_the_template_joins_to_a_folded_exception_is_whole(string message) => TextAssert.Rows(
        $"{message}System.IO.IOException: full\n     at Cart.Save()",
        For("{Message}{Exception}", options => (options.Width, options.FoldExceptions) = (80, true))
            .Format(message, Unruly.Saying("System.IO.IOException: full\n   at Shop.Cart.Save()")));

    [Fact]
    public void The_ids_are_the_running_activitys_but_not_for_a_replayed_record()
    {
        using Activity activity = new Activity("request").SetParentId("00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01").Start();
        ConsoleFormatter formatter = For("{TraceId,-8} {TraceId} {SpanId}|");
        TextAssert.Rows($"0af76519 0af7651916cd43dd8448eb211c80319c {activity.SpanId}|", formatter.Format("m"));
        TextAssert.Rows("          |", formatter.Format(new BufferedRecord(LogLevel.Debug, "m", null)));
    }

    [Theory]
    [InlineData("{Timestamp}", null, "03:04:05")]
    [InlineData("{Timestamp}", "HH.mm", "03.04")]
    [InlineData("{Timestamp,9:yyyy'年'}", "HH.mm", "   2020年")]
    public void A_timestamp_has_its_own_format_or_the_options(string template, string? format, string expected) =>
        TextAssert.Rows(expected, For(template, options => options.TimestampFormat = format).Format(new BufferedRecord(LogLevel.Debug, "m", null)));

    [Fact]
    public void Only_a_bare_template_starts_a_messages_lines_at_column_0()
    {
        TextAssert.Rows("a\nb", For("{Message}{NewLine}{Exception}").Format("a\nb"));
        TextAssert.Rows("a\n  b.", For("{Message}.").Format("a\nb"));
    }

    [Theory]
    [InlineData("{Level} {Message", "a '{' that is not closed at position 9")]
    [InlineData("{Level {Message}", "a '{' that is not closed at position 1")]
    [InlineData("{Level}} ", "a '}' that closes nothing at position 8")]
    [InlineData("a {}", "'{}', whose name is not valid, at position 3")]
    [InlineData("{Level,wide}", "whose alignment is no number from -1000 to 1000, at position 1")]
    [InlineData("{Level} {Timestamp:Q}", "'{Timestamp:Q}', whose format is not valid, at position 9")]
    [InlineData("{Category:brief}", "whose format is not valid, at position 1")]
    public void A_malformed_template_stops_start_up_with_its_position(string template, string fault) => Assert.Contains(
        fault, Assert.Throws<InvalidOperationException>(() => LoggerFactory.Create(logging => logging.AddWrappedConsole(options => options.Template = template))).Message, StringComparison.Ordinal);

    [Fact]
    public void No_field_drives_the_terminal_or_poses_as_a_record() => Gen.Select(Texts.Any.Array[4], Gen.Int[8, 60]).Check(
        input =>
        {
            (string[] fields, int width) = input;
            ConsoleFormatter formatter = For("{Level} {Category,-6} {Key,5} {Scopes} {Message}", options => (options.Width, options.FoldExceptions, options.ExpandValues) = (width, true, true));
            string output = formatter.Format(fields[0], Unruly.Saying(fields[1]), category: fields[2], scopes: [new Dictionary<string, string> { ["Key"] = fields[3] }]);
            RecordAssert.IsSafe(output, width, allowColors: false);
        },
        cases: 1000);

    [Fact]
    public void The_fixed_tokens_allocate_nothing()
    {
        ConsoleFormatter formatter = For("{Timestamp} {Level:u3} {Category,-4:short} {EventId} {TraceId,-8} {Message}", options => options.Width = 60);
        var entry = new LogEntry<string>(LogLevel.Warning, "Shop.Orders", 1, "a message", null, (text, _) => text);
        using Activity activity = new Activity("request").Start();
        using var writer = new CountingWriter();
        Assert.Equal(0, Memory.AllocatedBy(() => formatter.Write(entry, null, writer)));
        Assert.NotEqual(0, writer.Writes);
    }

    private static ConsoleFormatter For(string template, Action<WrappedConsoleFormatterOptions>? configure = null) => Formatters.Wrapped(options =>
    {
        options.Template = template;
        configure?.Invoke(options);
    });
}
