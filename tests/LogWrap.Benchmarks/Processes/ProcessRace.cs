using System.Diagnostics;
using System.Globalization;

namespace LogWrap.Benchmarks.Processes;

/// <summary>What needs a real pipe or terminal, and so a process of its own. The loggers take turns, and the median counts.</summary>
internal static class ProcessRace
{
    private const int Rounds = 5;

    public static void Run()
    {
        LoggerKind[] all = Enum.GetValues<LoggerKind>();
        Report("Into a pipe, 1 thread", all, onTerminal: false, threads: 1, records: 400_000);
        Report("Into a pipe, 2 threads", all, onTerminal: false, threads: 2, records: 400_000);
        Report("Set-up, the first record and disposal", all, onTerminal: false, threads: 1, records: 1);
        if (OperatingSystem.IsLinux())
        {
            Report("Default theme on a pseudo-terminal", [LoggerKind.SerilogConsole, LoggerKind.WrappedSink], onTerminal: true, threads: 1, records: 100_000);
        }
    }

    private static void Report(string title, LoggerKind[] kinds, bool onTerminal, int threads, int records)
    {
        double[][] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => Array.ConvertAll(kinds, kind => Measure(kind, onTerminal, threads, records)))];
        Console.WriteLine(title);
        for (int i = 0; i < kinds.Length; i++)
        {
            double[] seconds = [.. rounds.Select(round => round[i]).Order()];
            double median = seconds[Rounds / 2];
            Console.WriteLine($"  {kinds[i],-18}{1e6 * median / records,10:F1} µs a record{records / median,10:N0} a second   (runs of {seconds[0]:F3} to {seconds[^1]:F3} s)");
        }
    }

    private static double Measure(LoggerKind kind, bool onTerminal, int threads, int records)
    {
        string result = Path.GetTempFileName();
        string[] child = [typeof(ProcessRace).Assembly.Location, "child", $"{kind}", $"{threads}", $"{records}", result];

        // util-linux's script gives the child a pseudo-terminal and copies what it writes.
        ProcessStartInfo start = onTerminal
            ? new("script", ["-qec", $"stty cols {Corpus.Width + 1} rows 24; TERM=xterm-256color dotnet '{string.Join("' '", child)}'", "/dev/null"])
            : new("dotnet", child);
        start.RedirectStandardInput = start.RedirectStandardOutput = true;
        try
        {
            using Process process = Process.Start(start)!;
            process.StandardOutput.BaseStream.CopyTo(Stream.Null);
            process.WaitForExit();
            return process.ExitCode == 0
                ? double.Parse(File.ReadAllText(result), CultureInfo.InvariantCulture)
                : throw new InvalidOperationException($"{kind} ended with code {process.ExitCode}.");
        }
        finally
        {
            File.Delete(result);
        }
    }
}
