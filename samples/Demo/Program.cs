using Demo;
using LogWrap;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

const string WidthVariable = "LOGWRAP_WIDTH";
const int DefaultWidth = 80;

CrashReport.Install();

try
{
    var arguments = Arguments.Parse(args);
    using LogFile? file = arguments.Help || arguments.File is null ? null : LogFile.Open(arguments.File, arguments.Encoding);
    if (!arguments.Help && arguments.Layout != Layout.Stock)
    {
        WrapEvenIfRedirected(arguments.Width);
    }

    if (arguments.Help)
    {
        Console.WriteLine(Arguments.Usage);
    }
    else if (file is not null)
    {
        Run(arguments, arguments.Layout ?? Layout.Compact, loggers => file.LogLines(loggers.CreateLogger("log")));
    }
    else if (arguments.Pane)
    {
        Run(arguments, arguments.Layout ?? Layout.Compact, SampleLogs.Import);
    }
    else if (arguments.Layout is not null || arguments.Pretty)
    {
        // Pretty is the same in every adapter, so once is enough.
        Run(arguments, arguments.Layout ?? Layout.Microsoft, SampleLogs.Checkout);
    }
    else
    {
        foreach (Layout layout in (Layout[])[Layout.Microsoft, Layout.Compact, Layout.Serilog])
        {
            Console.WriteLine($"--- {layout} ---");
            Run(arguments, layout, SampleLogs.Checkout);
            Console.WriteLine();
        }
    }

    if (arguments.Crash)
    {
        SampleLogs.Crash();
    }

    return 0;
}
catch (Exception error) when (error is UsageException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(error.Message);
    return error is UsageException ? 2 : 1;
}

// LogWrap leaves redirected output as it is. Unlike an option, the variable also reaches the crash report.
static void WrapEvenIfRedirected(int? width)
{
    if (Console.IsOutputRedirected && Environment.GetEnvironmentVariable(WidthVariable) is null)
    {
        Environment.SetEnvironmentVariable(WidthVariable, $"{width ?? DefaultWidth}");
        if (width is null)
        {
            Console.WriteLine($"There is no terminal, so the demo wraps to {DefaultWidth} columns. Choose with --width.");
        }
    }
}

static void Run(Arguments arguments, Layout layout, Action<ILoggerFactory> log)
{
    HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(settings: null);
    LoggingSetup.Apply(builder, layout, arguments);
    using IHost host = builder.Build();
    log(host.Services.GetRequiredService<ILoggerFactory>());
}
