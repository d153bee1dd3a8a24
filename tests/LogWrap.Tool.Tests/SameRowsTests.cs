using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using LogWrap.Extensions.Logging.Tests;
using LogWrap.Terminals;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;
using Serilog;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting.Compact;

namespace LogWrap.Tool.Tests;

/// <summary>There is one Pretty layout, whichever way a record reaches it.</summary>
public partial class SameRowsTests
{
    // Only the tool wraps the line that other programs wait for.
    private static readonly RealLog[] Records = [.. RealLog.Records.Where(record => !record.Message.StartsWith("Now listening", StringComparison.Ordinal))];

    [Theory]
    [InlineData(40, false)]
    [InlineData(70, false)]
    [InlineData(70, true)]
    [InlineData(100, true)]
    [InlineData(160, true)]
    public void Both_adapters_and_the_tool_give_the_same_rows(int width, bool color)
    {
        using StringWriter sink = new(), clef = new();
        using (Logger logger = new LoggerConfiguration()
            .WriteTo.WrappedConsole(width, formatProvider: CultureInfo.InvariantCulture, applyThemeToRedirectedOutput: color, output: sink, pretty: true)
            .WriteTo.WrappedConsole(new CompactJsonFormatter(), output: clef)
            .CreateLogger())
        {
            Array.ForEach(Records, record => logger.ForContext(Constants.SourceContextPropertyName, record.Category).Write((LogEventLevel)LevelOf(record), ExceptionOf(record), "{Text}", record.Message));
        }

        ConsoleFormatter formatter = Formatters.Wrapped(options =>
            (options.Pretty, options.Width, options.ColorBehavior) = (true, width, color ? LoggerColorBehavior.Enabled : LoggerColorBehavior.Disabled));
        string microsoft = string.Concat(Records.Select(record => formatter.Format(record.Message, ExceptionOf(record), LevelOf(record), record.Category, record.EventId)));
        string tool = Shown.Of(clef.ToString(), new() { Width = width, Color = color ? ColorMode.Always : ColorMode.Never });

        Assert.Equal(Records.Length, Comparable(microsoft).Split('\n').Count(row => row is [not ' ', ..]));
        TextAssert.Same(Comparable(microsoft), Comparable(sink.ToString()));
        TextAssert.Same(Comparable(microsoft), Comparable(tool));
    }

    [Theory]
    [InlineData(40)]
    [InlineData(139)]
    public void The_sink_and_the_tool_show_structures_tags_and_values_alike(int width)
    {
        using Activity activity = new Activity("request").SetIdFormat(ActivityIdFormat.W3C).Start();
        using StringWriter sink = new(), clef = new();
        var parcel = new Parcel(7, new Address("Say \"Kyoto\"", null), [true, 1.5, 'c', Guid.Empty, DayOfWeek.Friday, DateTime.UnixEpoch, new DateOnly(2026, 1, 2), new { }], new() { ["a"] = 1 });
        using (Logger logger = new LoggerConfiguration()
            .WriteTo.WrappedConsole(width, outputTemplate: "{Customer} {To}", formatProvider: CultureInfo.InvariantCulture, output: sink, pretty: true)
            .WriteTo.WrappedConsole(new CompactJsonFormatter(), output: clef)
            .CreateLogger())
        {
            logger.ForContext("Customer", "c-1").ForContext("To", parcel.To, destructureObjects: true).Information("Sent {@Parcel}", parcel);
        }

        Assert.Contains("Parcel {", sink.ToString(), StringComparison.Ordinal);
        TextAssert.Same(Comparable(sink.ToString()), Comparable(Shown.Of(clef.ToString(), new() { Width = width, ShownValues = ["Customer", "To"] })));
    }

    private static LogLevel LevelOf(RealLog record) => record.Level == "fail" ? LogLevel.Error : LogLevel.Information;

    private static Unruly? ExceptionOf(RealLog record) => record.Exception is null ? null : Unruly.Saying(record.Exception);

    private static string Comparable(string output) => Clock().Replace(output, "00:00:00").ReplaceLineEndings("\n").TrimEnd('\n');

    [GeneratedRegex(@"\d\d:\d\d:\d\d")]
    private static partial Regex Clock();

    private sealed record Address(string City, string? Street);

    private sealed record Parcel(int Id, Address To, object[] Others, Dictionary<string, int> Counts);
}
