using LogWrap.Terminals;

namespace LogWrap.Records;

/// <summary>
/// Formats a sample record on a spare core during start-up, so that the first log calls spend less time on JIT
/// compilation.
/// </summary>
/// <param name="writeSample">Writes the sample. It must touch neither the console nor the program's objects.</param>
internal sealed class WarmUp(Action<TextWriter> writeSample)
{
    // At this width, one row breaks at a space and another inside a word, so both code paths are compiled.
    public const string Message = "Now calling Shop.Orders.Dispatching.Dispatcher.Send again in 5 ms";
    public const int Width = 40;

    // No frame has a path, because that would read the working directory before the program has set it.
    private const string FailureText = """
        GET http://localhost/orders responded 500 for 'Shop.Order' [Id=7, Lines=['a', 'b'], Paid=True]
        SELECT "o"."Id" FROM "Orders" AS "o"
        WHERE "o"."Id" = 7
        System.IO.IOException: Failed
           at System.IO.File.Open(String path)
           at System.IO.File.Read(String path)
           at System.IO.File.ReadAll(String path)
           at System.IO.File.Load(String path)
           at Shop.Orders.Save(Int32 id)
        """;

    /// <summary>Covers what a service logs sooner or later: a URL, values, SQL and a stack trace.</summary>
    public static readonly WarmUp Failure = new(WriteFailure);

    private static readonly object Gate = new();
    private static Task s_last = Task.CompletedTask;

    private bool _hasStarted;

    public void Run(TextWriter writer) => writeSample(writer);

    /// <summary>Runs the warm-up after any earlier warm-ups, so that together they take only one core.</summary>
    public void StartOnce()
    {
        lock (Gate)
        {
            if (!_hasStarted && RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1)
            {
                _hasStarted = true;

                // An exception in a task, unlike one on a plain thread, cannot end the program.
                s_last = s_last.ContinueWith(
                    _ => Run(TextWriter.Null), default, TaskContinuationOptions.LongRunning, TaskScheduler.Default);
            }
        }
    }

    private static void WriteFailure(TextWriter writer)
    {
        var options = new RecordOptions
        {
            Target = OutputTarget.ForWriter(),
            Width = Width,
            LongWords = LongWords.CutAtPunctuation,
            Pretty = true,
            Color = true,
            FoldRepeatedExceptions = true,
        };
        using var record = RecordBuilder.Rent(options);
        record.TryStartPretty(DateTimeOffset.UnixEpoch, RecordLevel.Error, category: "Shop.Orders");
        record.AppendRows(FailureText, indent: 2);
        record.WriteTo(writer);
    }
}
