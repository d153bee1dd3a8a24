using System.Globalization;
using BenchmarkDotNet.Attributes;
using Serilog;
using Serilog.Core;
using Serilog.Events;
using Serilog.Sinks.SystemConsole.Themes;

namespace LogWrap.Benchmarks;

/// <summary>A whole log call with two properties and an ANSI theme, into a null <see cref="Console.Out"/>.</summary>
public class SinkBenchmarks
{
    private readonly string[] _lines = Corpus.Lines(TextSet.Ascii);
    private readonly Logger _empty = new LoggerConfiguration().WriteTo.Sink(new EmptySink()).CreateLogger();

    private readonly Logger _stock = new LoggerConfiguration()
        .WriteTo.Console(formatProvider: CultureInfo.InvariantCulture, theme: AnsiConsoleTheme.Code, applyThemeToRedirectedOutput: true).CreateLogger();

    private readonly Logger _wrapped = new LoggerConfiguration()
        .WriteTo.WrappedConsole(Corpus.Width, formatProvider: CultureInfo.InvariantCulture, theme: AnsiConsoleTheme.Code, applyThemeToRedirectedOutput: true).CreateLogger();

    [GlobalSetup]
    public void Setup() => Console.SetOut(TextWriter.Null);

    [Benchmark(OperationsPerInvoke = Corpus.Count)]
    public void NoOutput() => LogAll(_empty);

    [Benchmark(Baseline = true, OperationsPerInvoke = Corpus.Count)]
    public void StockConsole() => LogAll(_stock);

    [Benchmark(OperationsPerInvoke = Corpus.Count)]
    public void Wrapped() => LogAll(_wrapped);

    private void LogAll(Logger logger)
    {
        for (int i = 0; i < _lines.Length; i++)
        {
            logger.Information("Request {Number}: {Text}", i, _lines[i]);
        }
    }

    private sealed class EmptySink : ILogEventSink
    {
        public void Emit(LogEvent logEvent)
        {
        }
    }
}
