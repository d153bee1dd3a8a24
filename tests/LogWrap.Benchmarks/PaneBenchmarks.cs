using BenchmarkDotNet.Attributes;

namespace LogWrap.Benchmarks;

/// <summary>Draws the same 20 rows from a small pane and a large one.</summary>
public class PaneBenchmarks
{
    private readonly LogPane _small = Filled(100);
    private readonly LogPane _large = Filled(100_000);

    [Benchmark(Baseline = true)]
    public void Holding100() => _small.Write(TextWriter.Null, Corpus.Width, 20);

    [Benchmark]
    public void Holding100000() => _large.Write(TextWriter.Null, Corpus.Width, 20);

    private static LogPane Filled(int records)
    {
        string[] lines = Corpus.Lines(TextSet.Ascii);
        var pane = new LogPane(records, int.MaxValue);
        for (int age = records - 1; age >= 0; age--)
        {
            pane.Add(lines[age % lines.Length]);
        }

        return pane;
    }
}
