using System.Text;
using LogWrap.Unicode;

namespace LogWrap.Wrapping;

/// <summary>Decides whether a line may break between two grapheme clusters that no whitespace separates.</summary>
internal static class BreakRules
{
    /// <summary>The characters after which <see cref="LongWords.CutAtPunctuation"/> cuts.</summary>
    public const string PunctuationMarks = @"/\.,;:&?=-";

    public static readonly AsciiSet Punctuation = new(PunctuationMarks);

    public static bool AllowsBreak(BreakTraits before, BreakTraits after)
    {
        bool touchesIdeograph = ((before | after) & BreakTraits.Ideographic) != 0;
        bool isForbidden = (before & BreakTraits.NotAfter) != 0 || (after & BreakTraits.NotBefore) != 0;
        return (before & BreakTraits.AlwaysAfter) != 0 || (touchesIdeograph && !isForbidden);
    }

    /// <summary>Whether a line may break after the cluster at <paramref name="hyphen"/>.</summary>
    /// <remarks>The indexes are the starts of three adjacent clusters. The first is -1 if there is none.</remarks>
    public static bool AllowsHyphenBreak(ReadOnlySpan<char> text, int before, int hyphen, int after) =>
        text[hyphen] switch
        {
            '\u00AD' => true,
            '-' or '\u2010' => before >= 0 && StartsWithLetter(text[before..]) && StartsWithLetter(text[after..]),
            _ => false,
        };

    public static bool IsInSecondHalf(int cellsUsed, int room) => cellsUsed > room / 2;

    private static bool StartsWithLetter(ReadOnlySpan<char> text)
    {
        Rune.DecodeFromUtf16(text, out Rune first, out _);
        return Rune.IsLetter(first);
    }
}
