using Dashboard;
using LogWrap;
using Microsoft.Extensions.Logging;
using Spectre.Console;

const int Packages = 120;

if (Console.IsInputRedirected || Console.IsOutputRedirected || !AnsiConsole.Profile.Capabilities.AlternateBuffer)
{
    Console.Error.WriteLine("The dashboard needs an interactive terminal.");
    return 1;
}

var pane = new LogPane();
using ILoggerFactory loggers = LoggerFactory.Create(logging => logging.AddLogPane(pane, options => options.Compact = true));
ILogger logger = loggers.CreateLogger("Setup");

var log = new PaneView(pane);
var progress = new ProgressView(Packages);
Layout layout = new Layout().SplitColumns(
    new Layout(new Panel(progress).Header("Installing").Expand()).Ratio(1),
    new Layout(new Panel(log).Header("Log").Expand()).Ratio(2));

// Ctrl-C is read as a key, so that Spectre.Console gets to put the screen back.
Console.TreatControlCAsInput = true;
AnsiConsole.AlternateScreen(() => AnsiConsole.Live(layout).Start(display =>
{
    while (HandleKeys())
    {
        if (progress.Done < Packages)
        {
            Install(++progress.Done);
        }

        display.Refresh();
        Thread.Sleep(80);
    }
}));
return 0;

void Install(int package)
{
    if (package % 9 == 0)
    {
        logger.LogWarning("The mirror was slow to send package {Package}, so it was fetched from the next one", package);
    }

    logger.LogInformation("Unpacked package {Package} and checked its {Files} files against the manifest", package, 3 + package % 40);
}

bool HandleKeys()
{
    while (Console.KeyAvailable)
    {
        ConsoleKey key = Console.ReadKey(intercept: true).Key;
        if (key is ConsoleKey.Q or ConsoleKey.Escape or ConsoleKey.C)
        {
            return false;
        }

        log.ScrollBack = key switch
        {
            ConsoleKey.UpArrow => log.ScrollBack + 1,
            ConsoleKey.DownArrow => log.ScrollBack - 1,
            ConsoleKey.PageUp => log.ScrollBack + log.Height,
            ConsoleKey.PageDown => log.ScrollBack - log.Height,
            ConsoleKey.End => 0,
            _ => log.ScrollBack,
        };
    }

    return true;
}
