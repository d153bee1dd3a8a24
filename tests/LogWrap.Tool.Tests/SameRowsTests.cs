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

    private static LogLevel LevelOf(RealLog record) => record.Level == "fail" ? LogLevel.Error : LogLevel.Information;

    private static Unruly? ExceptionOf(RealLog record) => record.Exception is null ? null : Unruly.Saying(record.Exception);

    private static string Comparable(string output) => Clock().Replace(output, "00:00:00").ReplaceLineEndings("\n").TrimEnd('\n');

    [GeneratedRegex(@"\d\d:\d\d:\d\d")]
    private static partial Regex Clock();
}
