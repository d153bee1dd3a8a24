using System.Diagnostics;
using System.Text.Json;
using Microsoft.Extensions.Logging;

namespace LogWrap.Benchmarks.Processes;

/// <summary>What one child process does.</summary>
/// <param name="Kind">Its logger.</param>
/// <param name="Records">How many it logs.</param>
/// <param name="Threads">One or two, which share them.</param>
/// <param name="TimesCalls">Whether it reports its slowest log call, and not the time from set-up to the end of disposal.</param>
/// <param name="HasErrors">Whether it logs the corpus's errors too.</param>
internal sealed record Load(LoggerKind Kind, int Records, int Threads = 1, bool TimesCalls = false, bool HasErrors = true);

/// <summary>Logs to its real stdout, and reports the seconds.</summary>
internal static class LoggingChild
{
    private const int Block = 64 * 1024;
    private const int PauseMicroseconds = 2;
    private const int RecordsPerRequest = 8;

    private static readonly RealRecord FirstRecord = new(
        LogLevel.Information,
        "Shop.Orders.Dispatcher",
        "The order could not be dispatched, because the warehouse at 192.0.2.7:8443 answered 503; it stays in the queue");

    public static void Run(Load load, string resultFile)
    {
        // Making the corpus would compile some of the code that a first record is to pay for.
        RealRecord[] records = load.Records == 1 ? [FirstRecord] : Corpus.RealRecords(load.HasErrors);
        TimeSpan result = load.Kind is LoggerKind.BareWrites or LoggerKind.BareBlocks ? WriteBare(records, load)
            : load.TimesCalls ? SlowestCall(records, load)
            : LogAll(records, load);
        File.WriteAllText(resultFile, JsonSerializer.Serialize(result.TotalSeconds));
    }

    private static TimeSpan LogAll(RealRecord[] records, Load load)
    {
        Activity?[] requests = [.. records.Chunk(RecordsPerRequest).Select(_ => load.Records > 1 ? StartRequest() : null)];
        long start = Stopwatch.GetTimestamp();
        Contender contender = Contenders.SetUp(load.Kind);
        Action<int, RealRecord>[] loggers = LoggersOf(contender, records);
        void LogShare()
        {
            for (int i = 0; i < load.Records / load.Threads; i++)
            {
                int index = i % records.Length;
                Activity.Current = requests[index / RecordsPerRequest];
                loggers[index](i, records[index]);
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

    // With no parent, the activity gets a trace id of its own.
    private static Activity StartRequest()
    {
        Activity.Current = null;
        return new Activity("Request").Start();
    }

    /// <summary>Returns each record's logger. As in a real program, there is one logger for each category.</summary>
    private static Action<int, RealRecord>[] LoggersOf(Contender contender, RealRecord[] records)
    {
        var byCategory = records.Select(record => record.Category).Distinct().ToDictionary(category => category, contender.LoggerFor);
        return [.. records.Select(record => byCategory[record.Category])];
    }

    private static TimeSpan SlowestCall(RealRecord[] records, Load load)
    {
        Contender contender = Contenders.SetUp(load.Kind);
        Action<int, RealRecord>[] loggers = LoggersOf(contender, records);
        using (contender.Owner)
        {
            // The first call compiles the code.
            loggers[0](0, records[0]);
            return Enumerable.Range(0, load.Records).Max(i =>
            {
                long start = Stopwatch.GetTimestamp();
                loggers[i % records.Length](i, records[i % records.Length]);
                return Stopwatch.GetElapsedTime(start);
            });
        }
    }

    private static TimeSpan WriteBare(RealRecord[] records, Load load)
    {
        byte[] bytes = Contenders.FormatterOutput(records);
        int record = bytes.Length / records.Length;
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
