using System.Globalization;
using BenchmarkDotNet.Attributes;
using Serilog;
using Serilog.Core;
using Serilog.Events;
using Serilog.Sinks.SystemConsole.Themes;

namespace LogWrap.Benchmarks;

/// <summary>A whole log call with an ANSI theme, into a null <see cref="Console.Out"/>.</summary>
public class SinkBenchmarks
{
    private readonly string[] _lines = Corpus.Lines(TextSet.Ascii);
    private readonly Logger _empty = new LoggerConfiguration().WriteTo.Sink(new EmptySink()).CreateLogger();

    private readonly Logger _stock = new LoggerConfiguration()
        .WriteTo.Console(formatProvider: CultureInfo.InvariantCulture, theme: AnsiConsoleTheme.Code, applyThemeToRedirectedOutput: true).CreateLogger();

    private readonly Logger _wrapped = new LoggerConfiguration()
        .WriteTo.WrappedConsole(Corpus.Width, formatProvider: CultureInfo.InvariantCulture, theme: AnsiConsoleTheme.Code, applyThemeToRedirectedOutput: true).CreateLogger();

    public enum MessageKind
    {
        /// <summary>A sentence with four short values.</summary>
        ShortValues,

        /// <summary>One number and one line of the corpus.</summary>
        LongString,
    }

    [ParamsAllValues]
    public MessageKind Message { get; set; }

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
            if (Message == MessageKind.LongString)
            {
                logger.Information("Request {Number}: {Text}", i, _lines[i]);
            }
            else
            {
                logger.Information("Order {Id} for {Customer} left {Warehouse} after {Elapsed} ms, and is on its way", i, "c-1042", "Rotterdam", i / 8.0);
            }
        }
    }

    private sealed class EmptySink : ILogEventSink
    {
        public void Emit(LogEvent logEvent)
        {
        }
    }
}
