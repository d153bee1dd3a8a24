using System.Runtime.CompilerServices;

namespace LogWrap.Records;

/// <summary>
/// Formats a sample record on a spare core during start-up, so that the first log call spends less time on JIT
/// compilation.
/// </summary>
/// <param name="writeSample">Writes the sample. It must touch neither the console nor the program's objects.</param>
internal sealed class WarmUp(Action<TextWriter> writeSample)
{
    // At this width, one row breaks at a space and another inside a word, so both code paths are compiled.
    public const string Message = "Now calling Shop.Orders.Dispatching.Dispatcher.Send again in 5 ms";
    public const int Width = 40;

    private int _hasStarted;

    public void Run(TextWriter writer) => writeSample(writer);

    public void StartOnce()
    {
        bool canHelp = RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1;
        if (canHelp && Interlocked.Exchange(ref _hasStarted, 1) == 0)
        {
            // A task is used because an exception in a task, unlike one on a plain thread, cannot end the program.
            Task.Factory.StartNew(
                () => Run(TextWriter.Null), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }
}
