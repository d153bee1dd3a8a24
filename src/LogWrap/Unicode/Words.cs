using System.Globalization;

namespace LogWrap.Unicode;

internal static class Words
{
    /// <summary>Whether a character is a letter, a digit, an underscore or a combining mark.</summary>
    public static bool IsWordCharacter(char c) => char.IsAscii(c)
        ? char.IsAsciiLetterOrDigit(c) || c == '_'
        : char.IsLetterOrDigit(c) || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark
            or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.EnclosingMark;

    /// <summary>Returns the index after the word characters that start at <paramref name="index"/>.</summary>
    public static int Skip(ReadOnlySpan<char> text, int index)
    {
        while (index < text.Length && IsWordCharacter(text[index]))
        {
            index++;
        }

        return index;
    }
}
