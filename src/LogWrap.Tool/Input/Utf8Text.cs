namespace LogWrap.Tool.Input;

internal delegate bool Utf8Predicate(ReadOnlySpan<byte> text);

/// <summary>Helpers for parsing spans of UTF-8.</summary>
internal static class Utf8Text
{
    /// <summary>Returns the index after the ASCII digits that start at <paramref name="index"/>.</summary>
    public static int SkipDigits(ReadOnlySpan<byte> text, int index)
    {
        while (index < text.Length && char.IsAsciiDigit((char)text[index]))
        {
            index++;
        }

        return index;
    }

    /// <summary>Removes one space from the start of the text, if it starts with a space.</summary>
    public static ReadOnlySpan<byte> AfterSpace(ReadOnlySpan<byte> text) => text is [(byte)' ', ..] ? text[1..] : text;
}
