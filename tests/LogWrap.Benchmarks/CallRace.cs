using System.Diagnostics;
using System.Runtime;
using System.Text.Json;

namespace LogWrap.Benchmarks;

/// <summary>
/// The benchmarks of single calls, with ours and the peer taking turns, so that a noisy machine slows both alike. Each runs
/// in processes of its own, which share this one's terminal: on one that takes links, links are on.
/// </summary>
internal static class CallRace
{
    private const int Processes = 5;
    private const int Rounds = 101;
    private static readonly TimeSpan QuietTime = TimeSpan.FromSeconds(1);

    private static readonly Dictionary<string, Func<(Action Peer, Action Ours, int Calls)>> Races = new(
    [
        .. ((TextSet[])[TextSet.Real, TextSet.Ascii]).SelectMany(set => new[]
        {
            BesideBareLoop($"Height, {set}", set, heights => heights.Height()),
            BesideBareLoop($"Lines, {set}", set, heights => heights.Enumerate()),
        }),
        .. FormatterBenchmarks.Inputs.Where(input => input.Times == 1).Select(input => Entry($"Formatter, {input}", () =>
        {
            var formatters = new FormatterBenchmarks { Text = input };
            formatters.Setup();
            return (formatters.SimpleConsole, formatters.Wrapped, Corpus.Count);
        })),
        .. Enum.GetValues<SinkBenchmarks.MessageKind>().Select(message => Entry($"Sink, {message}", () =>
        {
            var sinks = new SinkBenchmarks { Message = message };
            sinks.Setup();
            return (sinks.StockConsole, sinks.Wrapped, Corpus.Count);
        })),
        .. ((TextSet[])[TextSet.Accented, TextSet.Colored, TextSet.Emoji, TextSet.Cjk]).Select(set => Entry($"{set}, beside our ASCII", () =>
        {
            FormatterBenchmarks ascii = new(), other = new() { Text = new(set, Color: set == TextSet.Colored) };
            ascii.Setup();
            other.Setup();
            return (ascii.Wrapped, other.Wrapped, Corpus.Count);
        })),
        Entry("Both options on, beside off", () =>
        {
            var formatters = new FormatterBenchmarks();
            formatters.Setup();
            return (formatters.Wrapped, formatters.FoldingAndExpanding, Corpus.Count);
        }),
        Entry("Highlighting, beside no colour", () =>
        {
            var formatters = new FormatterBenchmarks { Text = new(TextSet.Real) };
            formatters.Setup();
            return (formatters.Pretty, formatters.PrettyInColor, Corpus.Count);
        }),
        Entry("Folding, beside Demystifier", () =>
        {
            var folds = new FoldBenchmarks();
            return (folds.Demystifier, folds.Folded, FoldBenchmarks.Count);
        }),
    ]);

    /// <summary>Reports the races whose names hold any of the words, or all of them.</summary>
    public static void Run(string[] words)
    {
        foreach (string name in Races.Keys.Where(name => words is [] || words.Any(name.Contains)))
        {
            double[][] runs = [.. Enumerable.Range(0, Processes).Select(_ => RunInChild(name)).OrderBy(run => run[1] / run[0])];
            double Ratio(Index run) => runs[run][1] / runs[run][0];
            double[] median = runs[Processes / 2];
            Console.WriteLine($"{name,-36}{median[0],8:F0} ns{median[1],8:F0} ns{Ratio(Processes / 2),7:F2}x  ({Ratio(0):F2} to {Ratio(^1):F2})");
        }
    }

    /// <summary>Writes the peer's and our nanoseconds, in the round whose ratio is the median.</summary>
    public static void RunOne(string name, string resultFile)
    {
        (Action peer, Action ours, int calls) = Races[name]();

        // The warm-up lasts until the JIT has stopped recompiling, which takes longer for a path with more code.
        long compiled;
        do
        {
            compiled = JitInfo.GetCompiledMethodCount();
            for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < QuietTime;)
            {
                peer();
                ours();
            }
        }
        while (JitInfo.GetCompiledMethodCount() != compiled);

        double[][] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => new[] { Nanoseconds(peer) / calls, Nanoseconds(ours) / calls })];
        File.WriteAllText(resultFile, JsonSerializer.Serialize(rounds.OrderBy(round => round[1] / round[0]).ElementAt(Rounds / 2)));
    }

    private static KeyValuePair<string, Func<(Action, Action, int)>> Entry(string name, Func<(Action, Action, int)> setUp) => new(name, setUp);

    private static KeyValuePair<string, Func<(Action, Action, int)>> BesideBareLoop(string name, TextSet set, Func<HeightBenchmarks, int> wrap) =>
        Entry($"{name}, beside a bare loop", () =>
        {
            var heights = new HeightBenchmarks { Set = set };
            heights.Setup();
            return (() => heights.BareLoop(), () => wrap(heights), Corpus.Count);
        });

    private static double[] RunInChild(string name)
    {
        string result = Path.GetTempFileName();
        try
        {
            using var child = Process.Start("dotnet", [typeof(CallRace).Assembly.Location, "call", name, result]);
            child.WaitForExit();
            return JsonSerializer.Deserialize<double[]>(File.ReadAllText(result))!;
        }
        finally
        {
            File.Delete(result);
        }
    }

    private static double Nanoseconds(Action allCalls)
    {
        long start = Stopwatch.GetTimestamp();
        allCalls();
        return Stopwatch.GetElapsedTime(start).TotalNanoseconds;
    }
}
