using BenchmarkDotNet.Attributes;
using Spectre.Console;

namespace LogWrap.Benchmarks;

public class WriteBenchmarks
{
    private readonly StringWriter _writer = new();
    private string[] _lines = [];
    private IAnsiConsole _spectre = AnsiConsole.Console;

    [Params(TextSet.Ascii, TextSet.Accented, TextSet.Cjk, TextSet.Emoji)]
    public TextSet Set { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        _lines = Corpus.Lines(Set);
        _spectre = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(_writer), Ansi = AnsiSupport.Yes, ColorSystem = ColorSystemSupport.NoColors });
        _spectre.Profile.Width = Corpus.Width;
    }

    [Benchmark(OperationsPerInvoke = Corpus.Count)]
    public void SpectreText()
    {
        foreach (string line in _lines)
        {
            _spectre.Write(new Text(line));
            _writer.GetStringBuilder().Clear();
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Corpus.Count)]
    public void Write()
    {
        foreach (string line in _lines)
        {
            TextWrap.Write(_writer, line, Corpus.Width);
            _writer.GetStringBuilder().Clear();
        }
    }
}
