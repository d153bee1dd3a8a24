using System.Globalization;
using System.Text;
using LogWrap.Tests.Wrapping;
using LogWrap.Unicode;
using Wcwidth;

namespace LogWrap.Tests.Unicode;

public class ConformanceTests
{
    [UnicodeDataFact]
    public void Every_fully_qualified_emoji_takes_two_cells_and_is_never_split()
    {
        string[] all = [.. UnicodeDataFactAttribute.ReadData("emoji/emoji-test.txt")
            .Where(line => line.EndsWith("; fully-qualified", StringComparison.Ordinal))
            .Select(line => Decode(line.Split(';')[0]))];

        Assert.Equal(3944, all.Length);
        Assert.All(all, emoji =>
        {
            Assert.Equal(2, TextWrap.CellWidth(emoji));
            for (int width = 1; width <= 2; width++)
            {
                Assert.Equal(["a", emoji, emoji], Wrap.Lines("a" + emoji + emoji, width).Select(line => line.Text));
            }
        });
    }

    [UnicodeDataFact]
    public void No_cut_falls_inside_a_cluster()
    {
        string[] cases = [.. UnicodeDataFactAttribute.ReadData("auxiliary/GraphemeBreakTest.txt")];

        Assert.Equal(766, cases.Length);
        Assert.All(cases, example =>
        {
            string text = "";
            HashSet<int> boundaries = [];
            foreach (string cluster in example.Split('÷'))
            {
                text += Decode(cluster.Replace('×', ' '));
                boundaries.Add(text.Length);
            }

            for (int width = 1; width <= 4; width++)
            {
                Assert.Subset(boundaries, Wrap.Lines(text, width).SelectMany(line => new[] { line.Start, line.Start + line.Text.Length }).ToHashSet());
            }
        });
    }

    [Theory]
    [InlineData("क्षक", "क्ष|क")]
    [InlineData("क\u093C्\u200Dषक", "क\u093C्\u200Dष|क")]
    [InlineData("क्\u200Cष", "क्\u200C|ष")]
    [InlineData("क\u093Cष", "क\u093C|ष")]
    [InlineData("क््ष", "क््ष")]
    [InlineData("\u0600ab", "\u0600a|b")]
    [InlineData("a्ष", "a्|ष")]
    [InlineData("्ष", "्|ष")]
    [InlineData("a\u1AEBb", "a\u1AEB|b")]
    [InlineData("\u1112\u1161\u1112", "\u1112\u1161|\u1112")]
    public void Clusters_follow_Unicode_17_whatever_the_runtime_knows(string text, string expected)
    {
        List<string> clusters = [];
        for (int index = 0; index < text.Length; index += clusters[^1].Length)
        {
            clusters.Add(text.Substring(index, GraphemeCluster.Read(text.AsSpan(index)).Length));
        }

        Assert.Equal(expected, string.Join('|', clusters));
    }

    [Fact]
    public void Widths_agree_with_Wcwidth_on_letters_digits_punctuation_and_accents()
    {
        Rune[] compared = [.. Enumerable.Range(' ', 0x32000).Where(Rune.IsValid).Select(value => new Rune(value))
            .Where(rune => Rune.IsLetterOrDigit(rune) || Rune.IsPunctuation(rune) || Rune.GetUnicodeCategory(rune) == UnicodeCategory.NonSpacingMark)];
        IEnumerable<string> differing = compared
            .Where(rune => TextWrap.CellWidth(rune.ToString()) != UnicodeCalculator.GetWidth(rune.Value))
            .Select(rune => $"{rune.Value:X4}");

        Assert.True(compared.Length > 100_000);

        // The three Hangul fillers are ignorable, so they take no cell here. U+1200 is an ordinary Ethiopic letter.
        TextAssert.Lines(["115F", "1200", "3164", "FFA0"], differing);
        Assert.Equal(1, TextWrap.CellWidth("\u1200"));
    }

    private static string Decode(string hex) =>
        string.Concat(hex.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(code => char.ConvertFromUtf32(Convert.ToInt32(code, 16))));
}
