using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using LogWrap.Extensions.Logging.Tests;
using LogWrap.Terminals;
using LogWrap.Tool.Entries;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;
using Serilog;
using Serilog.Core;
using Serilog.Events;
using Serilog.Parsing;

namespace LogWrap.Tool.Tests;

/// <summary>
/// Whole real logs in each layout, so that a change to the look is reviewed as a diff of the files in Snapshots.
/// The Pretty rows come from the tool; <see cref="SameRowsTests"/> checks that the adapters give the same rows.
/// </summary>
public partial class SnapshotTests
{
    private static readonly int[] Widths = [40, 80, 140];

    /// <summary>Each group is a set of files in tests/Logs.</summary>
    public static IEnumerable<object[]> Groups =>
        from logs in new[] { ("run", "simple-console.log"), ("traces", "traces/*"), ("formats", "formats/*") }
        from width in Widths
        select new object[] { logs.Item1, logs.Item2, width };

    public static TheoryData<int> EachWidth => [.. Widths];

    [Theory]
    [MemberData(nameof(Groups))]
    public Task Pretty(string group, string files, int width) =>
        Snapshot.Verify($"{group}.pretty.{width}", RenderEach(files, log => Shown.Of(log, new() { Width = width })));

    [Theory]
    [MemberData(nameof(Groups))]
    public Task The_Microsoft_adapters_plain_layout(string group, string files, int width) =>
        Snapshot.Verify($"{group}.microsoft.{width}", RenderEach(files, log => ThroughFormatter(log, width)));

    [Theory]
    [MemberData(nameof(EachWidth))]
    public Task Serilogs_run_in_Pretty(int width) =>
        Snapshot.Verify($"serilog-run.pretty.{width}", RenderEach("serilog*", log => Shown.Of(log, new() { Width = width })));

    [Theory]
    [MemberData(nameof(EachWidth))]
    public Task The_sinks_plain_layout(int width) =>
        Snapshot.Verify($"serilog-run.sink.{width}", RenderEach("serilog.clef", log => ThroughSink(log, width)));

    [Fact]
    public Task Pretty_in_colour() => Snapshot.Verify(
        "serilog-run.pretty.80.colour",
        Snapshot.NameStyles(Shown.Of(Read(Samples.PathOf("serilog.clef")), new() { Width = 80, Color = ColorMode.Always })));

    private static string RenderEach(string files, Func<string, string> render)
    {
        IEnumerable<string> sections = Directory.GetFiles(Samples.PathOf(""), files).Order(StringComparer.Ordinal)
            .Select(path => $"==> {Path.GetFileName(path)} <==\n{render(Read(path)).TrimEnd()}\n");
        return string.Join('\n', sections);
    }

    // A time with a zone is shown in local time. Without the zones, the rows are the same wherever the tests run.
    private static string Read(string path) => Zone().Replace(File.ReadAllText(path), "");

    private static string ThroughFormatter(string log, int width)
    {
        ConsoleFormatter formatter = Formatters.Wrapped(options => (options.Width, options.ColorBehavior) = (width, LoggerColorBehavior.Disabled));
        var output = new StringBuilder();
        foreach (Entry entry in Shown.EntriesOf(log))
        {
            var level = (LogLevel)(entry.Level ?? RecordLevel.Information);
            output.Append(formatter.Format(entry.Message.ToString(), ExceptionOf(entry), level, entry.Category.ToString(), entry.EventId ?? 0));
        }

        return output.ToString();
    }

    private static string ThroughSink(string log, int width)
    {
        using var output = new StringWriter();
        using Logger logger = new LoggerConfiguration()
            .WriteTo.WrappedConsole(width, formatProvider: CultureInfo.InvariantCulture, output: output)
            .CreateLogger();
        foreach (Entry entry in Shown.EntriesOf(log))
        {
            var message = new MessageTemplate([new TextToken(entry.Message.ToString())]);
            logger.Write(new LogEvent(entry.Time!.Value, (LogEventLevel)entry.Level!, ExceptionOf(entry), message, properties: []));
        }

        return output.ToString();
    }

    private static Unruly? ExceptionOf(Entry entry) => entry.Exception.IsEmpty ? null : Unruly.Saying(entry.Exception.ToString());

    [GeneratedRegex(@"(?<=\d\d:\d\d:\d\d(\.\d+)?) ?(Z|[+-]\d\d:\d\d)")]
    private static partial Regex Zone();
}
