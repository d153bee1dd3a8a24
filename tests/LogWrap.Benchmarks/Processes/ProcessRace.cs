using System.Diagnostics;
using System.Text.Json;
using static LogWrap.Benchmarks.Processes.LoggerKind;

namespace LogWrap.Benchmarks.Processes;

/// <summary>What needs a real pipe or terminal, and so a process of its own. The loggers take turns, and the median counts.</summary>
internal static class ProcessRace
{
    private const int Million = 1_000_000;
    private static readonly TimeSpan Stall = TimeSpan.FromSeconds(2);

    private static readonly LoggerKind[] Microsoft = [SimpleConsole, LoggerKind.ZLogger, Formatter, BatchedFormatter];
    private static readonly LoggerKind[] Serilog = [SerilogConsole, SerilogAsync, Sink, BatchedSink];

    // Each is compared with its first logger.
    private static readonly Race[] Races =
    [
        new("Pipe, Microsoft", [.. Microsoft, Limit], new Load(default, Million)),
        new("Pipe, Serilog", Serilog, new Load(default, Million)),
        new("Two threads, Microsoft", Microsoft, new Load(default, Million, Threads: 2)),
        new("Two threads, Serilog", Serilog, new Load(default, Million, Threads: 2)),
        new("Terminal, Serilog's default theme", Serilog, new Load(default, Million / 5), OnTerminal: true),
        new("First record, Microsoft", [SimpleConsole, Formatter, BatchedFormatter], new Load(default, 1), Rounds: 31),
        new("First record, Serilog", [SerilogConsole, Sink, BatchedSink], new Load(default, 1), Rounds: 31),
        new("Slowest call, of 2,000 at a stalled reader", [.. Microsoft, .. Serilog], new Load(default, 2000, TimesCalls: true), Rounds: 3),
        new("Slowest call, of 100,000 at a stalled reader", [.. Microsoft, DroppingBatchedFormatter, .. Serilog], new Load(default, 100_000, TimesCalls: true), Rounds: 3),
    ];

    /// <summary>Reports the races whose names hold any of the words, or all of them.</summary>
    public static void Run(string[] words)
    {
        foreach (Race race in Races.Where(race => (words is [] || words.Any(race.Name.Contains)) && (!race.OnTerminal || OperatingSystem.IsLinux())))
        {
            double[][] rounds = [.. Enumerable.Range(0, race.Rounds).Select(_ => Array.ConvertAll(race.Kinds, kind => Measure(race, race.Load with { Kind = kind })))];
            double[] SecondsOf(int kind) => [.. rounds.Select(round => round[kind]).Order()];
            Console.WriteLine(race.Name);
            for (int i = 0; i < race.Kinds.Length; i++)
            {
                double[] seconds = SecondsOf(i);
                double median = seconds[race.Rounds / 2];
                Console.WriteLine($"  {race.Kinds[i],-26}{median,9:F4} s{SecondsOf(0)[race.Rounds / 2] / median,9:F2}x as fast   ({seconds[0]:F4} to {seconds[^1]:F4} s)");
            }
        }
    }

    private static double Measure(Race race, Load load)
    {
        string result = Path.GetTempFileName();
        string[] child = [typeof(ProcessRace).Assembly.Location, "child", $"{load.Kind}", $"{load.Records}", $"{load.Threads}", $"{load.TimesCalls}", result];

        // util-linux's script gives the child a pseudo-terminal and copies what it writes.
        ProcessStartInfo start = race.OnTerminal
            ? new("script", ["-qec", $"stty cols {Corpus.Width + 1} rows 24; TERM=xterm-256color dotnet '{string.Join("' '", child)}'", "/dev/null"])
            : new("dotnet", child);
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        try
        {
            using Process process = Process.Start(start)!;
            Task<string> error = process.StandardError.ReadToEndAsync();
            Thread.Sleep(load.TimesCalls ? Stall : TimeSpan.Zero);
            process.StandardOutput.BaseStream.CopyTo(Stream.Null);
            process.WaitForExit();
            return process.ExitCode == 0
                ? JsonSerializer.Deserialize<double>(File.ReadAllText(result))
                : throw new InvalidOperationException($"{load.Kind} ended with code {process.ExitCode}: {error.Result}");
        }
        finally
        {
            File.Delete(result);
        }
    }

    private sealed record Race(string Name, LoggerKind[] Kinds, Load Load, int Rounds = 5, bool OnTerminal = false);
}
