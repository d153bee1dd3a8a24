using System.Text.RegularExpressions;
using LogWrap.Records;

namespace LogWrap.Tests.Records;

/// <summary>What holds for any highlighted text. The property tests and the fuzzer run these.</summary>
internal static partial class HighlightInvariants
{
    public static void AddsOnlyStyles(string text, int width)
    {
        var options = new RecordOptions { Width = width, LongWords = LongWords.CutAtPunctuation };
        string colored = Compose.Pretty("S", text, options with { Color = true });
        TextAssert.Same(Compose.Pretty("S", text, options), Sgr.Strip(colored));

        // One short code a sequence is all that Microsoft's legacy parser takes out of the text.
        Assert.DoesNotContain('\e', ShortCode().Replace(colored, ""));
        Assert.All(TextAssert.SplitRows(colored), row => Assert.Empty(OpenAtEnd(row)));
    }

    private static HashSet<string> OpenAtEnd(string row)
    {
        HashSet<string> open = [];
        foreach (string code in ShortCode().Matches(row).Select(match => match.Groups[1].Value))
        {
            string kind = code is "1" or "2" or "22" ? "weight" : code[..1];
            if (code == "0")
            {
                open.Clear();
            }
            else
            {
                _ = code is "22" or "39" or "49" ? open.Remove(kind) : open.Add(kind);
            }
        }

        return open;
    }

    [GeneratedRegex(@"\e\[(\d\d?)m")]
    private static partial Regex ShortCode();
}
