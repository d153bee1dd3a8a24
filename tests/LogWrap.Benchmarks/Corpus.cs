using System.Text;
using Microsoft.Extensions.Logging;

namespace LogWrap.Benchmarks;

public enum TextSet
{
    Ascii,
    Real,
    StackTraces,
    Accented,
    Cjk,
    Emoji,
    Colored,
}

/// <summary>Seeded lines shaped like real logs, enough of them that a branch predictor cannot learn their breaks.</summary>
internal static class Corpus
{
    public const int Count = 4096;
    public const int Width = 80;

    private const int Seed = 20261220;

    private static readonly string[] English =
        "the a to of for from in on with was is not could be request connection order block session user received failed starting closed timeout exception authentication retrying completed server node worker cache".Split(' ');

    private static readonly string[] Accented = "été reçu échec créé Größe geöffnet für übertragen conexión número válido não żądanie".Split(' ');
    private static readonly string[] Cjk = "倉庫が応答しませんでした。 接続に失敗、 再試行します。 「設定値」 サーバー 订单已取消， 正在连接数据库 用户验证成功。 請求逾時".Split(' ');
    private static readonly string[] Emoji = "✅ 🚀 ⚠️ 📦 👩‍💻 🇩🇪 👍🏽 🔥".Split(' ');

    public static RealRecord[] RealRecords(bool hasErrors = true) =>
        new Random(Seed).GetItems(Array.FindAll(RealRecord.ReadAll(), record => hasErrors || record.Level < LogLevel.Error), Count);

    /// <summary>The messages of a set.</summary>
    public static string[] Lines(TextSet set)
    {
        if (set == TextSet.Real)
        {
            return [.. RealRecords().Select(record => record.Message)];
        }

        var random = new Random(Seed);
        return [.. Enumerable.Range(0, Count).Select(_ => set == TextSet.StackTraces ? StackTrace(random) : Sentence(random, set))];
    }

    public static void Describe()
    {
        foreach (TextSet set in Enum.GetValues<TextSet>())
        {
            int[] cells = [.. Lines(set).Select(line => set is TextSet.StackTraces or TextSet.Real ? line.Length : TextWrap.CellWidth(line)).Order()];
            Console.WriteLine($"{set}: median {cells[Count / 2]}, mean {cells.Average():F0}, longest {cells[^1]}, {100 * cells.Count(n => n > Width) / Count}% over {Width}");
        }
    }

    // A shifted log-normal length, fitted to real logs: a median of 122, a mean of 137, and 87% over 80.
    private static string Sentence(Random random, TextSet set)
    {
        double normal = Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
        int length = random.Next(2000) == 0 ? 2520 : (int)(27 + 86 * Math.Exp(0.56 * normal));
        var line = new StringBuilder();
        for (int cells = 0; cells < length;)
        {
            string word = Word(random, set);
            line.Append(word).Append(char.IsAscii(word[0]) || set != TextSet.Cjk ? " " : "");
            cells += TextWrap.CellWidth(word) + 1;
        }

        return line.ToString().TrimEnd();
    }

    private static string Word(Random random, TextSet set) => (set, random.Next(100)) switch
    {
        (TextSet.Accented, < 25) => Pick(random, Accented),
        (TextSet.Cjk, < 70) => Pick(random, Cjk),
        (TextSet.Emoji, < 15) => Pick(random, Emoji),
        (TextSet.Colored, < 20) => $"\e[{random.Next(31, 37)}m{Pick(random, English)}\e[0m",
        (_, < 74) => Pick(random, English),
        (_, < 84) => $"{random.Next(100_000)}",
        (_, < 89) => $"192.0.2.{random.Next(256)}:{random.Next(65_536)}",
        (_, < 94) => $"{Pick(random, English)}={random.NextInt64():x}",
        _ => Dotted(random, '/', random.Next(2, random.Next(8) == 0 ? 18 : 7)),
    };

    private static string StackTrace(Random random) => $"System.TimeoutException: {Sentence(random, TextSet.Ascii)}" + string.Concat(
        Enumerable.Range(0, random.Next(3, 12)).Select(_ => $"\n   at {Dotted(random, '.', 5)}(String name, Int32 id) in /{Dotted(random, '/', 5)}.cs:line {random.Next(900)}"));

    private static string Dotted(Random random, char separator, int parts) => string.Join(separator, random.GetItems(English, parts));

    private static string Pick(Random random, string[] words) => words[random.Next(words.Length)];
}
