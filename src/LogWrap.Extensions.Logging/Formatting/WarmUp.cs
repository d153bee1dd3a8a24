using System.Runtime.CompilerServices;
using LogWrap.Records;
using LogWrap.Terminals;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>
/// Formats a sample record on a spare core during start-up, so that the first log call does not spend about 15 ms on
/// JIT compilation. The warm-up touches neither the console nor any of the program's objects.
/// </summary>
internal static class WarmUp
{
    // At this width, one row breaks at a space and another inside a word, so both code paths are compiled.
    private const string Message = "Now calling Shop.Orders.Dispatching.Dispatcher.Send again in a moment";
    private const int Width = 40;

    private static int s_started;

    public static void StartOnce()
    {
        bool canHelp = RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1;
        if (canHelp && Interlocked.Exchange(ref s_started, 1) == 0)
        {
            // A task is used because an exception in a task, unlike one on a plain thread, cannot end the program.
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
