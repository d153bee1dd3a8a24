using System.Globalization;
using System.Text;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;
using Serilog;
using Serilog.Sinks.SystemConsole.Themes;
using ZLogger;

namespace LogWrap.Benchmarks.Processes;

internal enum LoggerKind
{
    SimpleConsole,
    ColoredSimpleConsole,
    ZLogger,
    Formatter,
    BatchedFormatter,
    PrettyFormatter,
    BatchedPrettyFormatter,
    DroppingBatchedFormatter,
    SerilogConsole,
    ColoredSerilogConsole,
    SerilogAsync,
    Sink,
    BatchedSink,
    PrettySink,
    BatchedPrettySink,

    /// <summary>No logger: one write for each record, of bytes that were made beforehand. Only the writes are timed.</summary>
    BareWrites,

    /// <summary>The same bytes in blocks of 64 KB.</summary>
    BareBlocks,
}

/// <param name="Owner">Flushes the logger when it is disposed of.</param>
/// <param name="LoggerFor">Returns a method that logs a numbered record in a category.</param>
internal sealed record Contender(IDisposable Owner, Func<string, Action<int, RealRecord>> LoggerFor);

/// <summary>Sets each logger up in a method of its own, so that none pays for loading another's assemblies.</summary>
internal static class Contenders
{
    public static Contender SetUp(LoggerKind kind) => kind switch
    {
        LoggerKind.SimpleConsole => SimpleConsole(),
        LoggerKind.ColoredSimpleConsole => ColoredSimpleConsole(),
        LoggerKind.ZLogger => ZLogger(),
        LoggerKind.Formatter => Formatter(),
        LoggerKind.BatchedFormatter => BatchedFormatter(drops: false),
        LoggerKind.PrettyFormatter => PrettyFormatter(batches: false),
        LoggerKind.BatchedPrettyFormatter => PrettyFormatter(batches: true),
        LoggerKind.DroppingBatchedFormatter => BatchedFormatter(drops: true),
        LoggerKind.SerilogConsole => SerilogConsole(),
        LoggerKind.ColoredSerilogConsole => ColoredSerilogConsole(),
        LoggerKind.SerilogAsync => SerilogAsync(),
        LoggerKind.PrettySink => PrettySink(batches: false),
        LoggerKind.BatchedPrettySink => PrettySink(batches: true),
        _ => Sink(batches: kind == LoggerKind.BatchedSink),
    };

    public static byte[] FormatterOutput(RealRecord[] records)
    {
        TextWriter console = Console.Out;
        using var text = new StringWriter();
        Console.SetOut(text);
        Contender formatter = Formatter();
        using (formatter.Owner)
        {
            for (int i = 0; i < records.Length; i++)
            {
                formatter.LoggerFor(records[i].Category)(500_000 + i, records[i]);
            }
        }

        Console.SetOut(console);
        return Encoding.UTF8.GetBytes(text.ToString());
    }

    private static Contender SimpleConsole() => OfMicrosoft(logging => logging.AddSimpleConsole());

    // With the time, which Pretty shows too.
    private static Contender ColoredSimpleConsole() => OfMicrosoft(logging =>
        logging.AddSimpleConsole(options => (options.ColorBehavior, options.TimestampFormat) = (LoggerColorBehavior.Enabled, "HH:mm:ss ")));

    private static Contender Formatter() => OfMicrosoft(logging => logging.AddWrappedConsole(Corpus.Width));

    private static Contender BatchedFormatter(bool drops) => OfMicrosoft(logging => logging
        .AddWrappedConsole(options => (options.Width, options.BatchWrites) = (Corpus.Width, true))
        .AddConsole(options => options.QueueFullMode = drops ? ConsoleLoggerQueueFullMode.DropWrite : default));

    private static Contender PrettyFormatter(bool batches) => OfMicrosoft(logging => logging.AddWrappedConsole(options =>
        (options.Width, options.BatchWrites, options.Pretty, options.ColorBehavior) = (Corpus.Width, batches, true, LoggerColorBehavior.Enabled)));

    private static Contender OfMicrosoft(Action<ILoggingBuilder> configure)
    {
        ILoggerFactory factory = LoggerFactory.Create(configure);
        return new Contender(factory, category =>
        {
            Microsoft.Extensions.Logging.ILogger logger = factory.CreateLogger(category);
            return (number, record) => logger.Log(record.Level, record.Exception, "Step {Number}: {Text}", number, record.Message);
        });
    }

    // Through its own interpolated call, which is its fastest.
    private static Contender ZLogger()
    {
        ILoggerFactory factory = LoggerFactory.Create(logging => logging.AddZLoggerConsole(options => options.UsePlainTextFormatter(formatter =>
            formatter.SetPrefixFormatter($"{0}: {1} ", (in MessageTemplate template, in LogInfo info) => template.Format(info.LogLevel, info.Category)))));
        return new Contender(factory, category =>
        {
            Microsoft.Extensions.Logging.ILogger logger = factory.CreateLogger(category);
            return (number, record) => logger.ZLog(record.Level, record.Exception, $"Step {number}: {record.Message}");
        });
    }

    private static Contender SerilogConsole() => OfSerilog(new LoggerConfiguration().WriteTo.Console(formatProvider: CultureInfo.InvariantCulture));

    // Its default theme cannot colour a pipe.
    private static Contender ColoredSerilogConsole() => OfSerilog(new LoggerConfiguration().WriteTo.Console(
        formatProvider: CultureInfo.InvariantCulture, theme: AnsiConsoleTheme.Literate, applyThemeToRedirectedOutput: true));

    // It drops events unless it is told to wait.
    private static Contender SerilogAsync() =>
        OfSerilog(new LoggerConfiguration().WriteTo.Async(to => to.Console(formatProvider: CultureInfo.InvariantCulture), blockWhenFull: true));

    private static Contender Sink(bool batches) =>
        OfSerilog(new LoggerConfiguration().WriteTo.WrappedConsole(Corpus.Width, formatProvider: CultureInfo.InvariantCulture, batchWrites: batches));

    private static Contender PrettySink(bool batches) => OfSerilog(new LoggerConfiguration().WriteTo.WrappedConsole(
        Corpus.Width, formatProvider: CultureInfo.InvariantCulture, batchWrites: batches, pretty: true, applyThemeToRedirectedOutput: true));

    private static Contender OfSerilog(LoggerConfiguration configuration)
    {
        Serilog.Core.Logger root = configuration.CreateLogger();
        return new Contender(root, category =>
        {
            Serilog.ILogger logger = root.ForContext(Serilog.Core.Constants.SourceContextPropertyName, category);
            return (number, record) => logger.Write((Serilog.Events.LogEventLevel)record.Level, record.Exception, "Step {Number}: {Text}", number, record.Message);
        });
    }
}
