using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;

namespace LogWrap.Extensions.Logging.Tests;

/// <summary>A real program's records, with traces folded and values expanded.</summary>
public class RealLogTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void At_60_columns_the_run_takes_at_most_seven_tenths_of_the_stock_rows(bool expandValues) => Assert.InRange(
        TextAssert.SplitRows(Replay(options => (options.Width, options.FoldExceptions, options.ExpandValues) = (59, true, expandValues))).Length,
        RealLog.Records.Length,
        0.7 * RealLog.StockRows(60));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_failed_request_takes_at_most_16_rows_at_60_columns(bool pretty)
    {
        RealLog failure = RealLog.Records.Last(record => record.Exception is not null);
        ConsoleFormatter formatter = Formatters.Wrapped(options => (options.Width, options.FoldExceptions, options.Pretty) = (59, true, pretty));
        Assert.InRange(TextAssert.SplitRows(formatter.Format(failure.Message, Unruly.Saying(failure.Exception!), LogLevel.Error, failure.Category, failure.EventId)).Length, 10, 16);
    }

    [Fact]
    public void Redirected_with_no_width_it_is_the_stock_output() =>
        TextAssert.Same(RealLog.StockOutput.ReplaceLineEndings(), Replay(options => options.FoldExceptions = options.ExpandValues = true));

    [Theory]
    [InlineData("Application started. Press Ctrl+C to shut down, or look at it\nfor a while")]
    [InlineData("Accepted {\"Id\": 7, \"City\": \"Kyoto\", \"Lines\": [1, 2, 3]}")]
    [InlineData("System.Exception: m\n   at System.A.B()\n   at System.A.C()\n   at Shop.Cart.Add(Int32 id)")]
    public void With_both_on_a_record_allocates_nothing(string message)
    {
        ConsoleFormatter formatter = Formatters.Wrapped(options => (options.Width, options.FoldExceptions, options.ExpandValues) = (40, true, true));
        var entry = new LogEntry<string>(LogLevel.Warning, "Shop.Orders", 1, message, null, (text, _) => text);
        using var writer = new CountingWriter();
        Assert.Equal(0, Memory.AllocatedBy(() => formatter.Write(entry, null, writer)));
        Assert.NotEqual(0, writer.Writes);
    }

    private static string Replay(Action<WrappedConsoleFormatterOptions> configure)
    {
        ConsoleFormatter formatter = Formatters.Wrapped(configure);
        return string.Concat(RealLog.Records.Select(record => formatter.Format(
            record.Message,
            record.Exception is null ? null : Unruly.Saying(record.Exception),
            record.Level == "fail" ? LogLevel.Error : LogLevel.Information,
            record.Category,
            record.EventId)));
    }
}
