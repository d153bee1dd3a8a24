using System.Diagnostics;
using Microsoft.Extensions.Logging;

namespace LogWrap.Terminal.Probe;

/// <summary>
/// Everything at once. Each writing thread numbers its lines "&lt;NAME 1&gt;" and so on, and the last line tells how
/// many each wrote. The seed fixes each thread's choices; how the threads meet is the scheduler's.
/// </summary>
internal sealed class Stress(TextWriter early, int seed)
{
    private readonly List<string> _totals = [];
    private long _endsAt;

    private bool IsRunning => Environment.TickCount64 < _endsAt;

    public void Run(int seconds)
    {
        _endsAt = Environment.TickCount64 + 1000L * seconds;
        Action<Random>[] threads =
        [
            random => Write("stdout", random, line => Console.WriteLine(line)),
            random => Write("stderr", random, line => Console.Error.WriteLine(line)),
            random => Write("both", random, line => PrintSomehow(line, random)),
            random => Write("early", random, early.WriteLine),
            random => Write("prompt", random, line => PrintInSuspension(line, random)),
            random => Log("microsoft-low-pane", random),
            random => Log("serilog-low-pane", random),
            random => Log("serilog-batched", random),
            StartAndDispose,
            Resize,
        ];
        Races.Together([.. threads.Select((thread, index) => (Action)(() => thread(new Random(seed + index))))]);
        Console.WriteLine($"totals {string.Join(' ', _totals)}");
    }

    private static void PrintSomehow(string line, Random random)
    {
        TextWriter writer = random.Next(2) == 0 ? Console.Out : Console.Error;
        writer.WriteLine(line);
        if (random.Next(20) == 0)
        {
            writer.Flush();
        }
    }

    private static void PrintInSuspension(string line, Random random)
    {
        using (random.Next(50) == 0 ? PinnedPane.Current?.Suspend() : null)
        {
            Console.WriteLine(line);
        }
    }

    // Now and then, so that bursts alternate with calm.
    private static void Rest(Random random) => Thread.Sleep(random.Next(30) == 0 ? random.Next(20) : 0);

    private void Write(string name, Random random, Action<string> write)
    {
        int count = 0;
        while (IsRunning)
        {
            write($"<{name} {++count}>");
            Rest(random);
        }

        lock (_totals)
        {
            _totals.Add($"{name}={count}");
        }
    }

    private void Log(string kind, Random random)
    {
        ILoggerFactory factory = Loggers.Create(kind);
        ILogger logger = factory.CreateLogger("P");
        Write(kind, random, line =>
        {
            // A pane of one row shows only the second, so the first arrives once: above it.
            logger.LogWarning("{Line}\nsecond row", line);
            if (random.Next(100) == 0)
            {
                factory.Dispose();
                Thread.Sleep(random.Next(200));
                factory = Loggers.Create(kind);
                logger = factory.CreateLogger("P");
            }
        });
        factory.Dispose();
    }

    private void StartAndDispose(Random random)
    {
        while (IsRunning)
        {
            var pane = new LogPane();
            using (PinnedPane.Start(pane, 1))
            {
                pane.Add("own pane");
                Thread.Sleep(random.Next(50));
            }

            Thread.Sleep(random.Next(100));
        }
    }

    private void Resize(Random random)
    {
        while (IsRunning && !Console.IsInputRedirected)
        {
            using var stty = Process.Start("stty", $"cols {random.Next(60, 200)} rows {random.Next(2, 60)}");
            stty.WaitForExit();
            Thread.Sleep(random.Next(200));
        }
    }
}
