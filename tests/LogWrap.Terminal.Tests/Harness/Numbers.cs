using System.Globalization;
using System.Text.RegularExpressions;

namespace LogWrap.Terminal.Tests.Harness;

internal static class Numbers
{
    /// <summary>The numbers that follow a word, in the order of their arrival.</summary>
    public static int[] After(string word, string text) =>
        [.. Regex.Matches(text, word + @" (\d+)").Select(match => int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture))];

    public static void AllArrived(string word, int count, string text)
    {
        int[] arrived = After(word, text);
        Assert.Equal(count, arrived.Length);
        Assert.Equal(Enumerable.Range(1, count), arrived);
    }
}
