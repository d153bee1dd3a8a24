using System.Diagnostics;
using LogWrap.Records;

namespace LogWrap.Benchmarks;

/// <summary>
/// Shows whether the time to wrap a record grows in proportion to its length, on text that makes each row search far
/// ahead. Four times the text should take about four times as long. Quadratic work would take sixteen times as long.
/// </summary>
internal static class GrowthRace
{
    private const int ShortLength = 1_000_000;

    private static readonly string[] Pieces =
        ["Shop.Orders.", new string('a', 60) + " ", "http://a", "a.cs:1", "/é", "Now listening on: ", "\u2068\n"];

    public static void Run()
    {
        foreach (string piece in Pieces)
        {
            double ratio = Time(piece, 4 * ShortLength) / Time(piece, ShortLength);
            Console.WriteLine($"{ratio,5:0.0} times as long for 4 times as much {Uri.EscapeDataString(piece)}");
        }
    }

    private static TimeSpan Time(string piece, int length)
    {
        string text = "https://" + string.Concat(Enumerable.Repeat(piece, length / piece.Length)) + "a.cs:line 1";
        return Enumerable.Range(0, 5).Min(_ =>
        {
            long start = Stopwatch.GetTimestamp();
            using var record = RecordBuilder.Rent(new RecordOptions { Width = 40, LongWords = LongWords.CutAtPunctuation });
            record.AppendRows(text, indent: 2);
            record.WriteTo(TextWriter.Null);
            return Stopwatch.GetElapsedTime(start);
        });
    }
}
