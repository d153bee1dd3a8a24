using System.Globalization;
using System.Text.RegularExpressions;

namespace LogWrap.Testing;

/// <summary>A record of one run of an ASP.NET Core and EF Core program, read back from SimpleConsole's output.</summary>
internal sealed partial record RealLog(string Level, string Category, int EventId, string Message, string? Exception)
{
    public static string StockOutput { get; } = File.ReadAllText(Checkout.PathOf("tests", "Logs", "simple-console.log"));

    public static RealLog[] Records { get; } = [.. Record().Matches(StockOutput).Select(Read)];

    /// <summary>The rows that the stock output takes on a terminal, which folds its long lines.</summary>
    public static int StockRows(int columns) => StockOutput.Split('\n')[..^1].Sum(line => (line.Length + columns - 1) / columns);

    private static RealLog Read(Match record)
    {
        string body = string.Join('\n', record.Groups["line"].Captures.Select(line => line.Value));
        Match exception = LastException().Match(body);
        return new RealLog(
            record.Groups["level"].Value,
            record.Groups["category"].Value,
            int.Parse(record.Groups["id"].Value, CultureInfo.InvariantCulture),
            exception.Success ? body[..exception.Index] : body,
            exception.Success ? body[(exception.Index + 1)..] : null);
    }

    [GeneratedRegex(@"^(?<level>\w{4}): (?<category>.*)\[(?<id>\d+)\]\n(      (?<line>.*)\n)*", RegexOptions.Multiline)]
    private static partial Regex Record();

    [GeneratedRegex(@"\n[\w.]+Exception: ", RegexOptions.RightToLeft)]
    private static partial Regex LastException();
}
