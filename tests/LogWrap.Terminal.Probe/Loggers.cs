using System.Globalization;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;
using Serilog;
using Serilog.Configuration;
using Serilog.Events;
using Serilog.Formatting.Compact;
using Serilog.Formatting.Display;

namespace LogWrap.Terminal.Probe;

/// <summary>The set-ups that a test can name. Each also reads its configuration from environment variables.</summary>
internal static class Loggers
{
    private const string Template = "[{Level:u3}] {Message:lj}{NewLine}{Exception}";

    private static readonly CultureInfo Culture = CultureInfo.InvariantCulture;
    private static readonly IConfiguration Variables = new ConfigurationBuilder().AddEnvironmentVariables().Build();

    public static ILoggerFactory Create(string name) => LoggerFactory.Create(logging => Add(logging.AddConfiguration(Variables.GetSection("Logging")), name));

    public static void FailToSetUp()
    {
        try
        {
            new LoggerConfiguration().WriteTo.PinnedLogPane(9, formatProvider: Culture).WriteTo.WrappedConsole(width: 0, formatProvider: Culture);
        }
        catch (ArgumentException)
        {
            Console.WriteLine("set-up failed");
            Console.Error.WriteLine("see above");
        }
    }

    public static void RunFailingHost()
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(settings: null);
        Add(builder.Logging, "microsoft-pane");
        builder.Services.AddSingleton<IHostedService>(_ => throw new InvalidOperationException("no database"));
        IHost host = builder.Build();
        Microsoft.Extensions.Logging.ILogger logger = host.Services.GetRequiredService<ILoggerFactory>().CreateLogger("P");
        try
        {
            host.Run();
        }
        catch (InvalidOperationException error)
        {
            logger.LogCritical("fatal: {Reason}", error.Message);
        }
    }

    /// <summary>Logs more than a pipe holds, and then runs until it gets a signal. The host's signal handler logs a last record.</summary>
    public static void RunHost(string logger, LogLevel lastLevel)
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(settings: null);
        Add(builder.Logging, logger);
        IHost host = builder.Build();
        Microsoft.Extensions.Logging.ILogger log = host.Services.GetRequiredService<ILoggerFactory>().CreateLogger("P");
        IHostApplicationLifetime lifetime = host.Services.GetRequiredService<IHostApplicationLifetime>();
        lifetime.ApplicationStarted.Register(() =>
        {
            log.LogWarning("{Text}", new string('x', 300_000));
            File.WriteAllText("started", "");
        });
        lifetime.ApplicationStopping.Register(() => Races.Together(() => log.Log(lastLevel, "stopping")));
        host.Run();
    }

    private static ILoggingBuilder Add(ILoggingBuilder logging, string name) => name switch
    {
        "none" => logging,
        "microsoft" => logging.AddWrappedConsole().AddConsole(options => options.LogToStandardErrorThreshold = LogLevel.Error),
        "stock" => logging.AddSimpleConsole(),
        "stock-json" => logging.AddJsonConsole(),
        "stock-serilog" => AddSerilog(logging, to => to.Console(formatProvider: Culture)),
        "stock-clef" => AddSerilog(logging, to => to.Console(new CompactJsonFormatter())),
        "pretty" => logging.AddWrappedConsole(options => options.Pretty = true),
        "pretty-pane" => logging.AddPinnedLogPane(5, configure: options => options.Pretty = true),
        "serilog-pretty-json" => AddSerilog(logging, to => to.WrappedConsole(new CompactJsonFormatter(), pretty: true)),
        "serilog-pretty-pane" => AddSerilog(logging, to => to.PinnedLogPane(5, formatProvider: Culture, pretty: true)),
        "serilog-pretty" => AddSerilog(logging, to => to.WrappedConsole(outputTemplate: Template, formatProvider: Culture, pretty: true)),
        "serilog-pretty-soft" => AddSerilog(logging, to => to.WrappedConsole(outputTemplate: Template, formatProvider: Culture, wrap: WrapMode.Soft, pretty: true)),
        "serilog-soft-formatter" => AddSerilog(logging, to => to.WrappedConsole(new MessageTemplateTextFormatter(Template, Culture), wrap: WrapMode.Soft, foldExceptions: true, pretty: true)),
        "always" => logging.AddWrappedConsole(options => options.Wrap = WrapMode.Always),
        "dropping" => logging.AddWrappedConsole().AddConsole(options => options.QueueFullMode = ConsoleLoggerQueueFullMode.DropWrite),
        "microsoft-batched" => logging.AddWrappedConsole(options => options.Compact = options.BatchWrites = true),
        "microsoft-pane" => logging.AddPinnedLogPane(5, configure: options => options.Compact = true),
        "microsoft-low-pane" => logging.AddPinnedLogPane(1, configure: options => options.Compact = true),
        "microsoft-filtered-pane" => Add(logging, "microsoft-pane").AddFilter<ConsoleLoggerProvider>("P", LogLevel.Warning),
        "serilog" => AddSerilog(logging, to => to.WrappedConsole(outputTemplate: Template, formatProvider: Culture, standardErrorFromLevel: LogEventLevel.Error)),
        "serilog-always" => AddSerilog(logging, to => to.WrappedConsole(outputTemplate: Template, formatProvider: Culture, wrap: WrapMode.Always)),
        "serilog-default" => AddSerilog(logging, to => to.WrappedConsole(formatProvider: Culture)),
        "serilog-batched" => AddSerilog(logging, to => to.WrappedConsole(outputTemplate: Template, formatProvider: Culture, standardErrorFromLevel: LogEventLevel.Warning, batchWrites: true)),
        "serilog-pane" => AddSerilog(logging, to => to.PinnedLogPane(5, outputTemplate: Template, formatProvider: Culture)),
        "serilog-low-pane" => AddSerilog(logging, to => to.PinnedLogPane(1, outputTemplate: Template, formatProvider: Culture)),
        "serilog-configured" => AddSerilog(logging, new LoggerConfiguration().ReadFrom.Configuration(Variables)),
        _ => throw new ArgumentException($"Unknown logger '{name}'."),
    };

    private static ILoggingBuilder AddSerilog(ILoggingBuilder logging, Func<LoggerSinkConfiguration, LoggerConfiguration> sink) =>
        AddSerilog(logging, sink(new LoggerConfiguration().WriteTo));

    private static ILoggingBuilder AddSerilog(ILoggingBuilder logging, LoggerConfiguration configuration) =>
        logging.AddSerilog(configuration.CreateLogger(), dispose: true);
}
