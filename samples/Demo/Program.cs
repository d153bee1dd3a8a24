using Demo;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

try
{
    var arguments = Arguments.Parse(args);
    if (arguments.Help)
    {
        Console.WriteLine(Arguments.Usage);
    }
    else if (arguments.File is not null)
    {
        using var file = LogFile.Open(arguments.File, arguments.Encoding);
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

    return 0;
}
catch (Exception error) when (error is UsageException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(error.Message);
    return error is UsageException ? 2 : 1;
}

static void Run(Arguments arguments, Layout layout, Action<ILoggerFactory> log)
{
    HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(settings: null);
    LoggingSetup.Apply(builder, layout, arguments);
    using IHost host = builder.Build();
    log(host.Services.GetRequiredService<ILoggerFactory>());
}
