using BenchmarkDotNet.Attributes;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;

namespace LogWrap.Benchmarks;

/// <summary>The formatters write a ready message into a reused <see cref="StringWriter"/>, as they do in the provider.</summary>
public class FormatterBenchmarks
{
    private readonly StringWriter _writer = new();
    private string[] _lines = [];
    private ConsoleFormatter[] _formatters = [];

    public static IEnumerable<Input> Inputs =>
    [
        .. Enum.GetValues<TextSet>().Select(set => new Input(set, Color: set == TextSet.Colored)),
        new(TextSet.Ascii, Color: true),
        new(TextSet.Ascii, Times: 10),
        new(TextSet.Ascii, Times: 100),
    ];

    [ParamsSource(nameof(Inputs))]
    public Input Text { get; set; } = new(TextSet.Ascii);

    [GlobalSetup]
    public void Setup()
    {
        string[] lines = Corpus.Lines(Text.Set);
        _lines = [.. lines.Select((_, i) => string.Join(' ', Enumerable.Range(i, Text.Times).Select(n => lines[n % lines.Length])))];
        _formatters =
        [
            Create("simple", _ => { }),
            Create("wrapped", _ => { }),
            Create("wrapped", options => options.FoldExceptions = options.ExpandValues = true),
            Create("wrapped", options => (options.Pretty, options.ColorBehavior) = (true, LoggerColorBehavior.Disabled)),
            Create("wrapped", options => (options.Pretty, options.ColorBehavior) = (true, LoggerColorBehavior.Enabled)),
        ];
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Corpus.Count)]
    public void SimpleConsole() => WriteAll(_formatters[0]);

    [Benchmark(OperationsPerInvoke = Corpus.Count)]
    public void Wrapped() => WriteAll(_formatters[1]);

    [Benchmark(OperationsPerInvoke = Corpus.Count)]
    public void FoldingAndExpanding() => WriteAll(_formatters[2]);

    [Benchmark(OperationsPerInvoke = Corpus.Count)]
    public void Pretty() => WriteAll(_formatters[3]);

    [Benchmark(OperationsPerInvoke = Corpus.Count)]
    public void PrettyInColor() => WriteAll(_formatters[4]);

    private ConsoleFormatter Create(string name, Action<WrappedConsoleFormatterOptions> configure)
    {
        LoggerColorBehavior color = Text.Color ? LoggerColorBehavior.Enabled : LoggerColorBehavior.Disabled;
        ServiceProvider services = new ServiceCollection().AddLogging(logging => logging
            .AddSimpleConsole(options => options.ColorBehavior = color)
            .AddWrappedConsole(options =>
            {
                (options.Width, options.ColorBehavior, options.AllowMessageColors) = (Corpus.Width, color, true);
                configure(options);
            })).BuildServiceProvider();
        return services.GetServices<ConsoleFormatter>().Single(formatter => formatter.Name == name);
    }

    private void WriteAll(ConsoleFormatter formatter)
    {
        foreach (string line in _lines)
        {
            formatter.Write(new LogEntry<string>(LogLevel.Information, "Shop.Orders.Dispatcher", 12, line, null, static (text, _) => text), null, _writer);
            _writer.GetStringBuilder().Clear();
        }
    }

    public sealed record Input(TextSet Set, bool Color = false, int Times = 1)
    {
        public override string ToString() => $"{Set}{(Color ? " in colour" : "")}{(Times > 1 ? $" x{Times}" : "")}";
    }
}
