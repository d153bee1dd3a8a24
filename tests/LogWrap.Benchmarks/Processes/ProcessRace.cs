using System.Diagnostics;
using System.Text.Json;
using static LogWrap.Benchmarks.Processes.LoggerKind;

namespace LogWrap.Benchmarks.Processes;

/// <summary>What needs a real pipe or terminal, and so a process of its own. The loggers take turns, and the median counts.</summary>
internal static class ProcessRace
{
    private const int Million = 1_000_000;
    private static readonly TimeSpan Stall = TimeSpan.FromSeconds(2);

    private static readonly LoggerKind[] Peers = [SimpleConsole, ColoredSimpleConsole, LoggerKind.ZLogger, SerilogConsole, ColoredSerilogConsole];
    private static readonly LoggerKind[] Microsoft = [SimpleConsole, LoggerKind.ZLogger, Formatter, BatchedFormatter];
    private static readonly LoggerKind[] Serilog = [SerilogConsole, SerilogAsync, Sink, BatchedSink];
    private static readonly LoggerKind[] AllOfMicrosoft = [.. Microsoft, ColoredSimpleConsole, PrettyFormatter, BatchedPrettyFormatter, BareWrites];
    private static readonly LoggerKind[] AllOfSerilog = [.. Serilog, ColoredSerilogConsole, PrettySink, BatchedPrettySink, BareWrites];
    private static readonly LoggerKind[] ShortMicrosoft = [SimpleConsole, Formatter, ColoredSimpleConsole, PrettyFormatter];
    private static readonly LoggerKind[] ShortSerilog = [SerilogConsole, Sink, ColoredSerilogConsole, PrettySink];

    private static readonly Race[] Races =
    [
        new("Short run of 2,000, Microsoft", ShortMicrosoft, new Load(default, 2000), Rounds: 15),
        new("Short run of 2,000, Serilog", ShortSerilog, new Load(default, 2000), Rounds: 15),
        new("Short run of 20,000, Microsoft", ShortMicrosoft, new Load(default, 20_000), Rounds: 15),
        new("Short run of 20,000, Serilog", ShortSerilog, new Load(default, 20_000), Rounds: 15),
        new("Long run, Microsoft", [.. AllOfMicrosoft, BareBlocks], new Load(default, Million)),
        new("Long run, Serilog", AllOfSerilog, new Load(default, Million)),
        new("Long run with no errors, Microsoft", AllOfMicrosoft, new Load(default, Million, HasErrors: false)),
        new("Long run with no errors, Serilog", AllOfSerilog, new Load(default, Million, HasErrors: false)),
        new("Null device, Microsoft", AllOfMicrosoft, new Load(default, Million), Device.Null),
        new("Null device, Serilog", AllOfSerilog, new Load(default, Million), Device.Null),
        new("Terminal, Microsoft", ShortMicrosoft, new Load(default, 20_000), Device.Terminal, Rounds: 9),
        new("Terminal, Serilog", ShortSerilog, new Load(default, 20_000), Device.Terminal, Rounds: 9),
        new("Two threads, Microsoft", Microsoft, new Load(default, Million, Threads: 2)),
        new("Two threads, Serilog", Serilog, new Load(default, Million, Threads: 2)),
        new("First record, Microsoft", ShortMicrosoft, new Load(default, 1), Rounds: 31),
        new("First record, Serilog", ShortSerilog, new Load(default, 1), Rounds: 31),
        new("Slowest call, of 2,000 at a stalled reader", [.. Microsoft, .. Serilog], new Load(default, 2000, TimesCalls: true, HasErrors: false)),
        new("Slowest call, of 100,000 at a stalled reader", [.. Microsoft, DroppingBatchedFormatter, .. Serilog], new Load(default, 100_000, TimesCalls: true, HasErrors: false)),
    ];

    private enum Device
    {
        Pipe,

        /// <summary>Where a write costs the least that it can, and batching gains the least.</summary>
        Null,
        Terminal,
    }

    /// <summary>Reports the races whose names hold any of the words, or all of them.</summary>
    public static void Run(string[] words)
    {
        foreach (Race race in Races.Where(race => (words is [] || words.Any(race.Name.Contains)) && (race.Device == Device.Pipe || OperatingSystem.IsLinux())))
        {
            Dictionary<LoggerKind, double>[] rounds =
                [.. Enumerable.Range(0, race.Rounds).Select(_ => race.Kinds.ToDictionary(kind => kind, kind => Measure(race.Device, race.Load with { Kind = kind })))];
            Report(race, rounds);
        }
    }

    private static void Report(Race race, Dictionary<LoggerKind, double>[] rounds)
    {
        double Median(Func<Dictionary<LoggerKind, double>, double> figure) => rounds.Select(figure).Order().ElementAt(rounds.Length / 2);

        bool timesWrites = race.Kinds.Contains(BareWrites);
        Console.WriteLine(timesWrites ? $"{race.Name}: a write costs {Median(round => round[BareWrites]) * 1e6 / race.Load.Records:F2} µs" : race.Name);
        LoggerKind[] peers = race.Load.TimesCalls ? [] : [.. race.Kinds.Intersect(Peers)];
        Console.WriteLine($"  {(peers is [] ? "Seconds" : "Seconds, and times as long as:"),-52}{string.Concat(peers.Select(peer => $"{peer,23}"))}");
        foreach (LoggerKind kind in race.Kinds)
        {
            string range = $"({rounds.Min(round => round[kind]):F3} to {rounds.Max(round => round[kind]):F3})";
            IEnumerable<string> ratios = peers.Select(peer => $"{Median(round => round[kind] / round[peer]),23:F2}");
            Console.WriteLine($"  {kind,-25}{Median(round => round[kind]),7:F3} {range,-19}{string.Concat(ratios)}");
        }
    }

    private static double Measure(Device device, Load load)
    {
        string result = Path.GetTempFileName();
        string[] child = [typeof(ProcessRace).Assembly.Location, "child", $"{load.Kind}", $"{load.Records}", $"{load.Threads}", $"{load.TimesCalls}", $"{load.HasErrors}", result];
        string command = $"dotnet '{string.Join("' '", child)}'";
        ProcessStartInfo start = device switch
        {
            Device.Null => new("sh", ["-c", $"{command} >/dev/null"]),

            // util-linux's script gives the child a pseudo-terminal and copies what it writes.
            Device.Terminal => new("script", ["-qec", $"stty cols {Corpus.Width + 1} rows 24; TERM=xterm-256color {command}", "/dev/null"]),
            _ => new("dotnet", child),
        };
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

    private sealed record Race(string Name, LoggerKind[] Kinds, Load Load, Device Device = Device.Pipe, int Rounds = 3);
}
