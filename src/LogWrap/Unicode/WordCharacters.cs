using System.Buffers;
using System.Globalization;

namespace LogWrap.Unicode;

internal static class WordCharacters
{
    private static readonly SearchValues<char> AsciiCharacters =
        SearchValues.Create("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz");

    /// <summary>Whether a character is a letter, a digit, an underscore or a combining mark.</summary>
    public static bool IsWordCharacter(char c) => char.IsAscii(c)
        ? char.IsAsciiLetterOrDigit(c) || c == '_'
        : char.IsLetterOrDigit(c) || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark
            or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.EnclosingMark;

    /// <summary>Returns the index after the word characters that start at <paramref name="index"/>.</summary>
    public static int Skip(ReadOnlySpan<char> text, int index)
    {
        // The search is vectorised, and stops only at the word's end or at a character that is not ASCII.
        int length = text[index..].IndexOfAnyExcept(AsciiCharacters);
        for (; length >= 0; length = text[index..].IndexOfAnyExcept(AsciiCharacters))
        {
            index += length;
            if (char.IsAscii(text[index]) || !IsWordCharacter(text[index]))
            {
                return index;
            }

            index++;
        }

        return text.Length;
    }
}
