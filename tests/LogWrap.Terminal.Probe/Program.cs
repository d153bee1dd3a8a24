// The child process of the terminal tests: "probe LOGGER STEP...". Steps.cs lists the steps.
using System.Globalization;
using LogWrap;
using LogWrap.Terminal.Probe;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;
using Serilog;
using Serilog.Events;

const string Template = "[{Level:u3}] {Message:lj}{NewLine}{Exception}";
CultureInfo culture = CultureInfo.InvariantCulture;

using ILoggerFactory factory = LoggerFactory.Create(logging => _ = args[0] switch
{
    "microsoft" => logging.AddWrappedConsole().AddConsole(options => options.LogToStandardErrorThreshold = LogLevel.Error),
    "stock" => logging.AddSimpleConsole(),
    "folding" => logging.AddWrappedConsole(options => options.FoldExceptions = options.ExpandValues = true),
    "always" => logging.AddWrappedConsole(options => options.Wrap = WrapMode.Always),
    "serilog-always" => AddSerilog(logging, to => to.WrappedConsole(outputTemplate: Template, formatProvider: culture, wrap: WrapMode.Always)),
    "serilog-default" => AddSerilog(logging, to => to.WrappedConsole(formatProvider: culture)),
    "dropping" => logging.AddWrappedConsole().AddConsole(options => options.QueueFullMode = ConsoleLoggerQueueFullMode.DropWrite),
    "microsoft-pane" => logging.AddPinnedLogPane(5, configure: options => options.Compact = true),
    "serilog" => AddSerilog(logging, to => to.WrappedConsole(outputTemplate: Template, formatProvider: culture, standardErrorFromLevel: LogEventLevel.Error)),
    "serilog-pane" => AddSerilog(logging, to => to.PinnedLogPane(5, outputTemplate: Template, formatProvider: culture)),
    _ => throw new ArgumentException($"Unknown logger '{args[0]}'."),
});

var steps = new Steps(factory);
Array.ForEach(args[1..], steps.Run);

static ILoggingBuilder AddSerilog(ILoggingBuilder logging, Func<Serilog.Configuration.LoggerSinkConfiguration, LoggerConfiguration> sink)
{
    logging.Services.AddSerilog(sink(new LoggerConfiguration().WriteTo).CreateLogger(), dispose: true);
    return logging;
}
