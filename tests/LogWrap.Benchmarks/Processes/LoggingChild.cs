using System.Diagnostics;
using System.Text.Json;

namespace LogWrap.Benchmarks.Processes;

/// <summary>What one child process does.</summary>
/// <param name="Kind">Its logger.</param>
/// <param name="Records">How many it logs.</param>
/// <param name="Threads">One or two, which share them.</param>
/// <param name="TimesCalls">Whether it reports its slowest log call, and not the time from set-up to the end of disposal.</param>
internal sealed record Load(LoggerKind Kind, int Records, int Threads = 1, bool TimesCalls = false);

/// <summary>Logs to its real stdout, and reports the seconds.</summary>
internal static class LoggingChild
{
    private const int Block = 64 * 1024;
    private const int PauseMicroseconds = 2;
    private const string FirstLine = "The order could not be dispatched, because the warehouse at 192.0.2.7:8443 answered 503; it stays in the queue";

    public static void Run(Load load, string resultFile)
    {
        // Making the corpus would compile some of the code that a first record is to pay for.
        string[] lines = load.Records == 1 ? [FirstLine] : Corpus.Lines(TextSet.Real);
        TimeSpan result = load.Kind is LoggerKind.BareWrites or LoggerKind.BareBlocks ? WriteBare(lines, load)
            : load.TimesCalls ? SlowestCall(lines, load)
            : LogAll(lines, load);
        File.WriteAllText(resultFile, JsonSerializer.Serialize(result.TotalSeconds));
    }

    private static TimeSpan LogAll(string[] lines, Load load)
    {
        // Every record belongs to a trace, as a request's records do, so that Pretty shows its tag.
        using IDisposable? trace = load.Records > 1 ? StartTrace() : null;
        long start = Stopwatch.GetTimestamp();
        Contender contender = Contenders.SetUp(load.Kind);
        void LogShare()
        {
            for (int i = 0; i < load.Records / load.Threads; i++)
            {
                contender.Log(i, lines[i % lines.Length]);
            }
        }

        using (contender.Owner)
        {
            Thread? second = load.Threads > 1 ? new Thread(LogShare) : null;
            second?.Start();
            LogShare();
            second?.Join();
        }

        return Stopwatch.GetElapsedTime(start);
    }

    private static Activity StartTrace() => new Activity("Request").Start();

    private static TimeSpan SlowestCall(string[] lines, Load load)
    {
        Contender contender = Contenders.SetUp(load.Kind);
        using (contender.Owner)
        {
            contender.Log(0, "The first call compiles the code.");
            return Enumerable.Range(0, load.Records).Max(i =>
            {
                long start = Stopwatch.GetTimestamp();
                contender.Log(i, lines[i % lines.Length]);
                return Stopwatch.GetElapsedTime(start);
            });
        }
    }

    private static TimeSpan WriteBare(string[] lines, Load load)
    {
        byte[] bytes = Contenders.FormatterOutput(lines);
        int record = bytes.Length / lines.Length;
        int length = load.Kind == LoggerKind.BareBlocks ? Math.Min(Block, bytes.Length / 2) : record;
        using Stream output = Console.OpenStandardOutput();
        long writing = 0;
        for (long written = 0; written < (long)record * load.Records; written += length)
        {
            long start = Pause();
            output.Write(bytes, (int)(written % (bytes.Length - length)), length);
            writing += Stopwatch.GetTimestamp() - start;
        }

        return Stopwatch.GetElapsedTime(0, writing);
    }

    /// <summary>Stands for making a record. The reader meanwhile falls asleep, and waking it is about half of a write's cost.</summary>
    /// <returns>The time at its end.</returns>
    private static long Pause()
    {
        long end = Stopwatch.GetTimestamp() + Stopwatch.Frequency * PauseMicroseconds / 1_000_000;
        while (Stopwatch.GetTimestamp() < end)
        {
            // A sleep would be far too long.
        }

        return Stopwatch.GetTimestamp();
    }
}
