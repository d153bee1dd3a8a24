using System.Globalization;
using LogWrap.Extensions.Logging.Tests;
using LogWrap.Tool.Entries;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;

namespace LogWrap.Tool.Tests;

/// <summary>Computes the table of rows in docs/performance.md, so that the table stays true.</summary>
public class RowCountTests
{
    private static readonly int[] Columns = [50, 80, 120];

    [Theory]
    [InlineData("SimpleConsole, all records", false, true)]
    [InlineData("SimpleConsole, records with no exception", false, false)]
    [InlineData("Serilog's console sink, all records", true, true)]
    [InlineData("Serilog's console sink, records with no exception", true, false)]
    public void The_manual_gives_Prettys_rows_as_a_ratio_to_the_stock_rows(string name, bool isSerilog, bool hasExceptions)
    {
        string[] lines = Samples.Read("serilog.clef").Split('\n');
        string log = string.Join('\n', lines.Where(line => hasExceptions || !line.Contains("\"@x\"", StringComparison.Ordinal)));
        ConsoleFormatter simple = Formatters.Simple(_ => { });
        string stock = string.Concat(Shown.EntriesOf(log).Select(entry => isSerilog ? AsSerilog(entry) : AsSimpleConsole(simple, entry)));

        IEnumerable<string> ratios =
            from columns in Columns
            let pretty = RowsOnTerminal(Shown.Of(log, new() { Width = columns - 1 }), columns)
            select ((double)pretty / RowsOnTerminal(stock, columns)).ToString("0.00", CultureInfo.InvariantCulture);

        string row = Assert.Single(File.ReadAllLines(Checkout.PathOf("docs", "performance.md")), line => line.StartsWith($"| {name} |", StringComparison.Ordinal));
        Assert.Equal($"{string.Join(" | ", ratios)} |", row[$"| {name} | ".Length..]);
    }

    private static int RowsOnTerminal(string output, int columns) =>
        output.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n').Sum(line => Math.Max(1, (line.Length + columns - 1) / columns));

    private static string AsSerilog(Entry entry) => $"[12:00:00 INF] {entry.Message}\n{entry.Exception}{(entry.Exception.IsEmpty ? "" : "\n")}";

    private static string AsSimpleConsole(ConsoleFormatter formatter, Entry entry) => formatter.Format(
        entry.Message.ToString().ReplaceLineEndings(),
        entry.Exception.IsEmpty ? null : Unruly.Saying(entry.Exception.ToString().ReplaceLineEndings()),
        LogLevel.Information,
        entry.Category.ToString(),
        entry.EventId ?? 0);
}
