using System.Runtime.CompilerServices;
using LogWrap.Records;
using LogWrap.Terminals;

namespace LogWrap;

/// <summary>
/// Formats sample records on a spare core during start-up, so that the first log call spends less time on JIT
/// compilation. The warm-up touches neither the console nor any of the program's objects.
/// </summary>
internal static class WarmUp
{
    // At this width, one row breaks at a space and another inside a word, so both code paths are compiled.
    private const string Message = "Now calling Shop.Orders.Dispatching.Dispatcher.Send again in 5 ms";
    private const int Width = 40;

    private static int s_started;

    public static void StartOnce()
    {
        bool canHelp = RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1;
        if (canHelp && Interlocked.Exchange(ref s_started, 1) == 0)
        {
            // A task is used because an exception in a task, unlike one on a plain thread, cannot end the program.
            Task.Factory.StartNew(WriteSamples, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    // The options may not have been read yet. Every layout needs the plain record's code, so that is compiled first.
    private static void WriteSamples()
    {
        WriteSample(isPretty: false);
        WriteSample(isPretty: true);
    }

    private static void WriteSample(bool isPretty)
    {
        using var record = RecordBuilder.Rent(new RecordOptions
        {
            Target = OutputTarget.ForWriter(),
            Width = Width,
            LongWords = LongWords.CutAtPunctuation,
            Pretty = isPretty,
            Color = isPretty,
        });
        record.TryStartPretty(DateTimeOffset.UnixEpoch, RecordLevel.Information, category: "Shop.Orders");
        record.AppendRows(Message, indent: 2);
        record.WriteTo(TextWriter.Null);
    }
}
