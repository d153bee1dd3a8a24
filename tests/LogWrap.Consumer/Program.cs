using System.Globalization;
using LogWrap;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;
using Serilog;

CrashReport.Install();
if (args is ["crash"])
{
    AppDomain.CurrentDomain.UnhandledException += (_, _) => Console.Error.WriteLine("handled");
    throw new InvalidOperationException("on purpose");
}

Console.OutputEncoding = new System.Text.UTF8Encoding();
IConfiguration configuration = new ConfigurationBuilder()
    .AddInMemoryCollection([new("Console:FormatterOptions:Width", "30"), new("Console:FormatterOptions:LongWords", "Cut")])
    .Build();

var pane = new LogPane();
using (ILoggerFactory factory = LoggerFactory.Create(logging => logging.AddConfiguration(configuration).AddWrappedConsole().AddLogPane(pane)))
{
    factory.CreateLogger("Shop").LogWarning("Order {Id} of {Name} could not be dispatched", 48151, "bob\u001B[2K");
}

using (Serilog.Core.Logger logger = new LoggerConfiguration()
    .WriteTo.WrappedConsole(width: 30, outputTemplate: "[{Level:u3}] {Message:lj}{NewLine}", formatProvider: CultureInfo.InvariantCulture)
    .CreateLogger())
{
    logger.Warning("Order {Id} could not be dispatched to {Places}", 48151, new List<string> { "Kyoto", "Oslo" });
}

using (ILoggerFactory factory = LoggerFactory.Create(logging => logging.AddWrappedConsole(options => options.BatchWrites = true)))
{
    factory.CreateLogger("Shop").LogInformation("Batched");
}

IConfiguration prettyConfiguration = new ConfigurationBuilder()
    .AddInMemoryCollection([new("Console:FormatterOptions:PrettyOptions:Category", "Hidden"), new("Console:FormatterOptions:PrettyOptions:Show:0", "EventId")])
    .Build();
using (ILoggerFactory factory = LoggerFactory.Create(logging => logging.AddConfiguration(prettyConfiguration)
    .AddWrappedConsole(options => (options.Pretty, options.Width, options.PrettyOptions.Colors) = (true, 30, "own-frame=red"))))
{
    factory.CreateLogger("Shop").LogInformation(7, "Adjusted");
}

using (Serilog.Core.Logger logger = new LoggerConfiguration()
    .WriteTo.WrappedConsole(options => (options.Pretty, options.PrettyOptions.ShowTime, options.WriteLine) = (true, false, Console.WriteLine))
    .CreateLogger())
{
    logger.Information("Adjusted too");
}

TextWrap.Write(Console.Out, "倉庫が応答。再試行 👩‍🚀", 10);
pane.Write(Console.Out, 20, 2);

#if !LOGGING_8
using ServiceProvider services = new ServiceCollection().AddLogging(logging => logging.AddWrappedConsole(width: 30)).BuildServiceProvider();
using var replayed = new StringWriter();
services.GetServices<ConsoleFormatter>().Single(formatter => formatter.Name == "wrapped")
    .Write(new LogEntry<BufferedLogRecord>(LogLevel.Error, "Shop", 0, new Replayed(), null, (_, _) => ""), null, replayed);
if (!replayed.ToString().Contains("The cause", StringComparison.Ordinal))
{
    Console.WriteLine($"A buffered record has lost its exception: {replayed}");
}

internal sealed class Replayed : BufferedLogRecord
{
    public override DateTimeOffset Timestamp => DateTimeOffset.UnixEpoch;

    public override LogLevel LogLevel => LogLevel.Error;

    public override EventId EventId => 0;

    public override string Exception => "The cause";
}
#endif
