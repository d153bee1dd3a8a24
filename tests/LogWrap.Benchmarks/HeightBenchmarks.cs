using BenchmarkDotNet.Attributes;

namespace LogWrap.Benchmarks;

public class HeightBenchmarks
{
    private string[] _lines = [];

    [Params(TextSet.Real, TextSet.Ascii)]
    public TextSet Set { get; set; }

    [GlobalSetup]
    public void Setup() => _lines = Corpus.Lines(Set);

    /// <summary>The least that any wrapper does. It knows nothing of Unicode, line ends or runs of spaces.</summary>
    [Benchmark(Baseline = true, OperationsPerInvoke = Corpus.Count)]
    public int BareLoop()
    {
        int rows = 0;
        foreach (string line in _lines)
        {
            for (ReadOnlySpan<char> rest = line; !rest.IsEmpty; rows++)
            {
                int space = rest.Length > Corpus.Width ? rest[..(Corpus.Width + 1)].LastIndexOf(' ') : rest.Length - 1;
                rest = rest[(space < 0 ? Corpus.Width : space + 1)..];
            }
        }

        return rows;
    }

    [Benchmark(OperationsPerInvoke = Corpus.Count)]
    public int Height()
    {
        int rows = 0;
        foreach (string line in _lines)
        {
            rows += TextWrap.Height(line, Corpus.Width);
        }

        return rows;
    }

    [Benchmark(OperationsPerInvoke = Corpus.Count)]
    public int Enumerate()
    {
        int cells = 0;
        foreach (string line in _lines)
        {
            foreach (WrappedLine row in TextWrap.Lines(line, Corpus.Width))
            {
                cells += row.Indent + row.Text.Length;
            }
        }

        return cells;
    }
}
