using System.Text;
using Microsoft.Extensions.Logging;

namespace LogWrap.Terminal.Probe;

/// <summary>Threads that meet at the console's locks.</summary>
internal static class Races
{
    public static void StandardErrorBesideStartAndDispose()
    {
        static void Complain() => Console.Error.WriteLine("complaint");

        RepeatWhileRunning([Complain, Complain, Complain, Complain], () =>
        {
            for (int i = 0; i < 100; i++)
            {
                var pane = new LogPane();
                pane.Add("record");
                PinnedPane.Start(pane, 3).Dispose();
            }
        });
    }

    public static void EarlyWriterInSuspension(TextWriter early)
    {
        using (PinnedPane.Current?.Suspend())
        {
            Together(() => Repeat(i => early.WriteLine($"early {i}")), () => Repeat(i => Console.WriteLine($"line {i}")));
        }
    }

    /// <summary>Console passes a line of this length on in several writes.</summary>
    public static void LongLinesBesideRecords(TextWriter console, ILogger logger, LogLevel level) =>
        Together(() => Repeat(_ => console.WriteLine(new string('=', 1000))), () => Repeat(i => logger.Log(level, "record {Number} {Text}", i, new string('-', 5000))));

    /// <summary>Errors keep the writer thread busy, while each suspension of a pane replaces Console's writers.</summary>
    public static void EncodingBesideRecords(ILogger logger) => RepeatWhileRunning(
        [() => Console.OutputEncoding = Encoding.UTF8, () => PinnedPane.Current?.Suspend().Dispose()],
        () => Repeat(i => logger.LogError("record {Number}", i)));

    public static void Together(params Action[] actions)
    {
        Thread[] threads = Array.ConvertAll(actions, action => new Thread(action.Invoke));
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
    }

    /// <summary>Repeats each action on a thread of its own, until the work on another thread has ended.</summary>
    private static void RepeatWhileRunning(Action[] repeated, Action work)
    {
        bool isDone = false;
        Action Loop(Action action) => () =>
        {
            while (!Volatile.Read(ref isDone))
            {
                action();
            }
        };

        void Work()
        {
            work();
            Volatile.Write(ref isDone, true);
        }

        Together([.. repeated.Select(Loop), Work]);
    }

    private static void Repeat(Action<int> action)
    {
        for (int i = 1; i <= 2000; i++)
        {
            action(i);
        }
    }
}
