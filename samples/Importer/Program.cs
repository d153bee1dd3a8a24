// A Spectre.Console prompt and progress bars, above a pinned pane.
using Microsoft.Extensions.Logging;
using Spectre.Console;

// Logging is set up first, because Spectre.Console keeps the writer that Console has when it is first used.
using ILoggerFactory loggers = LoggerFactory.Create(logging =>
    logging.AddPinnedLogPane(height: 6, configure: options => options.Pretty = true));
ILogger logger = loggers.CreateLogger("Importer");
logger.LogInformation("Found the files of {Count} years", 2);

string year = AnsiConsole.Profile.Capabilities.Interactive
    ? AnsiConsole.Prompt(new SelectionPrompt<string>().Title("Which year?").AddChoices("2026", "2025"))
    : "2026";

await AnsiConsole.Progress().StartAsync(progress => Task.WhenAll(
    ImportAsync(progress.AddTask("orders.csv", maxValue: 40), badRow: 12, isFatal: false),
    ImportAsync(progress.AddTask("customers.csv", maxValue: 50), badRow: 35, isFatal: true)));

AnsiConsole.MarkupLine($"Imported [green]{year}[/].");

async Task ImportAsync(ProgressTask file, int badRow, bool isFatal)
{
    for (int row = 1; !file.IsFinished; row++)
    {
        await Task.Delay(60);
        file.Increment(1);
        if (row != badRow)
        {
            logger.LogInformation("{File}: read row {Row}", file.Description, row);
        }
        else if (isFatal)
        {
            logger.LogError(new FormatException("The quote is never closed."), "Cannot read row {Row}", row);
            file.StopTask();
        }
        else
        {
            logger.LogWarning("Row {Row} has no date, and is skipped", row);
        }
    }
}
