using System.Globalization;

namespace LogWrap.Unicode;

internal static class WordCharacters
{
    /// <summary>Whether a character is a letter, a digit, an underscore or a combining mark.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsWordCharacter(char c) =>
        char.IsAscii(c) ? char.IsAsciiLetterOrDigit(c) || c == '_' : IsLetterOrMark(c);

    /// <summary>Returns the index after the word characters that start at <paramref name="index"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Skip(ReadOnlySpan<char> text, int index)
    {
        while (index < text.Length && IsWordCharacter(text[index]))
        {
            index++;
        }

        return index;
    }

    private static bool IsLetterOrMark(char c) =>
        char.IsLetterOrDigit(c) || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark
            or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.EnclosingMark;
}
