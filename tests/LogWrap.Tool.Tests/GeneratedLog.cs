using System.Globalization;
using System.Text;

namespace LogWrap.Tool.Tests;

/// <summary>A log in a random layout: a time, a level, a category and up to two other fields, in any order.</summary>
internal sealed class GeneratedLog
{
    private static readonly string[] TimeFormats =
        ["HH:mm:ss", "HH:mm:ss.fff", "yyyy-MM-dd HH:mm:ss", "yyyy-MM-dd HH:mm:ss,fff", "yyyy-MM-dd HH:mm:ss.fff zzz", "O", "dd.MM.yyyy HH:mm:ss", "MMM dd HH:mm:ss", "yyyy/MM/dd hh:mm:ss tt", "yyyy-MM-dd | HH:mm:ss"];

    private static readonly string[][] LevelSpellings =
    [
        ["DBG", "INF", "WRN", "ERR"], ["DEBUG", "INFO", "WARN", "ERROR"], ["DEBUG", "INFO ", "WARN ", "ERROR"], ["Debug", "Info", "Warn", "Error"],
        ["Debug", "Information", "Warning", "Error"], ["debug", "info", "warn", "error"], ["D", "I", "W", "E"],
    ];

    private static readonly string[][] OtherFields =
    [
        ["7", "12", "104"], ["main", "worker-1", "worker-12"], ["0HN4A1B2C3:00000001", "0HN4A1B2C4:00000007"], ["WEB01"], ["4120"],
        ["0b1c2d3e-1111-4222-8333-444455556666", "9f1c2d3e-aaaa-4222-8333-444455556666"], ["10.0.0.7", "10.0.0.12"], ["T12", "T3"],
    ];

    private static readonly string[] Separators = [" ", " ", " ", " | ", "|", " - ", "\t", ": ", ", ", "; ", ";", "  "];
    private static readonly string[] Brackets = ["", "", "", "[]", "[]", "()", "<>"];
    private static readonly string[] Categories = ["Shop.Cart", "Shop.Billing.Ledger", "Microsoft.AspNetCore.Routing.EndpointMiddleware", "Microsoft.Hosting.Lifetime"];

    private static readonly string[] Messages =
    [
        "Basket opened", "Priced 3 crossings in 12 ms", "Error pages are off", "Debug: tide table has 14 rows", "INFO was requested at 12:30:00", "Shop.Order was saved",
        "Shop.Order: saved", "- first item", "[retry] a | b | c", "(none)", "GET /a?b=1 responded 200", "-5 degrees", "倉庫が応答",
    ];

    public GeneratedLog(int seed, int count)
    {
        var random = new Random(seed);
        T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];

        (string timeFormat, string[] levels) = (Pick(TimeFormats), Pick(LevelSpellings));
        string[][] others = [.. Enumerable.Range(0, random.Next(3)).Select(_ => Pick(OtherFields))];
        int[] order = [.. Enumerable.Range(0, 3 + others.Length)];
        random.Shuffle(order);

        // Half of the layouts use one separator throughout.
        string? common = random.Next(2) == 0 ? Pick(Separators) : null;
        Layout = string.Concat(order.Select(field => (Pick(Brackets) is [char open, char close] ? $"{open}{{{field}}}{close}" : $"{{{field}}}") + (common ?? Pick(Separators[..^2]))));

        var text = new StringBuilder();
        var time = new DateTimeOffset(2026, 3, 4, 9, 10, 11, 123, TimeSpan.Zero);
        for (int index = 0; index < count; index++)
        {
            int level = random.Next(4);
            var record = new Expected(RecordLevel.Debug + level, Pick(Categories), Pick(Messages), HasException: level > 1 && random.Next(2) == 0);
            object[] fields = [time.AddSeconds(index).ToString(timeFormat, CultureInfo.InvariantCulture), levels[level], record.Category, .. others.Select(Pick)];
            text.AppendFormat(CultureInfo.InvariantCulture, Layout, fields).Append(record.Message).Append(CultureInfo.InvariantCulture, $" #{index}#\n");
            text.Append(record.HasException ? $"System.IO.IOException: full %{index}%\n   at Shop.Cart.Save{index}() in /src/Cart.cs:line 7\n" : "");
            Records.Add(record with { Message = $"{record.Message} #{index}#" });
        }

        Text = text.ToString();
    }

    /// <summary>The header as a format string, in which 0 is the time, 1 the level and 2 the category.</summary>
    public string Layout { get; }

    public string Text { get; }

    public List<Expected> Records { get; } = [];

    public sealed record Expected(RecordLevel Level, string Category, string Message, bool HasException);
}
