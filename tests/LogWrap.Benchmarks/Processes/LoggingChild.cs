using System.Diagnostics;
using System.Globalization;
using Microsoft.Extensions.Logging;
using Serilog;
using ZLogger;

namespace LogWrap.Benchmarks.Processes;

internal enum LoggerKind
{
    SimpleConsole,
    WrappedFormatter,
    SerilogConsole,
    WrappedSink,
    ZLogger,
}

/// <summary>Logs to its real stdout, and reports the seconds from set-up until the logger has been disposed of.</summary>
internal static class LoggingChild
{
    public static void Run(LoggerKind kind, int threads, int records, string resultFile)
    {
        string[] lines = Corpus.Lines(TextSet.Ascii);
        long start = Stopwatch.GetTimestamp();
        (IDisposable owner, Action<int, string> log) = kind is LoggerKind.SerilogConsole or LoggerKind.WrappedSink ? CreateSerilog(kind) : CreateMicrosoft(kind);
        using (owner)
        {
            Thread[] running = [.. Enumerable.Range(0, threads).Select(_ => new Thread(() =>
            {
                for (int i = 0; i < records / threads; i++)
                {
                    log(i, lines[i % lines.Length]);
                }
            }))];
            Array.ForEach(running, thread => thread.Start());
            Array.ForEach(running, thread => thread.Join());
        }

        File.WriteAllText(resultFile, Stopwatch.GetElapsedTime(start).TotalSeconds.ToString(CultureInfo.InvariantCulture));
    }

    private static (IDisposable, Action<int, string>) CreateSerilog(LoggerKind kind)
    {
        Serilog.Configuration.LoggerSinkConfiguration to = new LoggerConfiguration().WriteTo;
        CultureInfo culture = CultureInfo.InvariantCulture;
        Serilog.Core.Logger logger = (kind == LoggerKind.WrappedSink ? to.WrappedConsole(Corpus.Width, formatProvider: culture) : to.Console(formatProvider: culture)).CreateLogger();
        return (logger, (number, text) => logger.Information("Request {Number}: {Text}", number, text));
    }

    private static (IDisposable, Action<int, string>) CreateMicrosoft(LoggerKind kind)
    {
        ILoggerFactory factory = LoggerFactory.Create(logging => _ = kind switch
        {
            LoggerKind.SimpleConsole => logging.AddSimpleConsole(),
            LoggerKind.WrappedFormatter => logging.AddWrappedConsole(Corpus.Width),
            _ => logging.AddZLoggerConsole(),
        });
        Microsoft.Extensions.Logging.ILogger logger = factory.CreateLogger("Shop.Orders.Dispatcher");
        return (factory, kind == LoggerKind.ZLogger
            ? (number, text) => logger.ZLogInformation($"Request {number}: {text}")
            : (number, text) => logger.LogInformation("Request {Number}: {Text}", number, text));
    }
}
