using System.Buffers;
using System.Text;
using LogWrap.Unicode;

namespace LogWrap.Wrapping;

/// <summary>Where a line may end between two clusters with no whitespace between them.</summary>
internal static class BreakRules
{
    /// <summary>The characters after which <see cref="LongWords.CutAtPunctuation"/> cuts.</summary>
    public const string PunctuationMarks = @"/\.,;:&?=-";

    public static readonly SearchValues<char> Punctuation = SearchValues.Create(PunctuationMarks);

    public static bool AllowsBreak(BreakTraits before, BreakTraits after)
    {
        bool touchesIdeograph = ((before | after) & BreakTraits.Ideographic) != 0;
        bool isForbidden = (before & BreakTraits.NotAfter) != 0 || (after & BreakTraits.NotBefore) != 0;
        return (before & BreakTraits.AlwaysAfter) != 0 || (touchesIdeograph && !isForbidden);
    }

    /// <summary>
    /// Whether a line may end before the last of three clusters, given by where they start; the first is -1 if absent.
    /// </summary>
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
