using System.Runtime.CompilerServices;
using LogWrap.Records;
using LogWrap.Terminals;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>
/// Has the record path compiled on a spare core while the program builds its services. Otherwise the first log call
/// does that, for about 15 ms. It touches neither the console nor any of the program's objects.
/// </summary>
internal static class WarmUp
{
    // One row breaks at a space, and one has to be cut.
    private const string Message = "Now calling Shop.Orders.Dispatching.Dispatcher.Send again in a moment";
    private const int Width = 40;

    private static int s_starts;

    public static void StartOnce()
    {
        bool isWorthIt = RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1;
        if (isWorthIt && Interlocked.Exchange(ref s_starts, 1) == 0)
        {
            // Unlike a thread's, a task's failure cannot end the program.
            Task.Factory.StartNew(WriteSample, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    private static void WriteSample()
    {
        var options = new WrappedConsoleFormatterOptions { Width = Width };
        var entry = new FormattedEntry(LogLevel.Information, "Shop", EventId: 0, Message, Exception: null);
        using var record = RecordBuilder.Rent(EntryLayout.OptionsFor(OutputTarget.ForWriter(), options));
        new StockLayout(options).Compose(record, entry, scopes: null);
        record.WriteTo(TextWriter.Null);
    }
}
