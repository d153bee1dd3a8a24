namespace LogWrap.Unicode;

internal static class AsciiDigits
{
    /// <summary>Returns the index after any ASCII digits that start at <paramref name="index"/>.</summary>
    public static int Skip(ReadOnlySpan<char> text, int index)
    {
        while (index < text.Length && char.IsAsciiDigit(text[index]))
        {
            index++;
        }

        return index;
    }

    public static bool IsNumber(ReadOnlySpan<char> text) => !text.IsEmpty && Skip(text, 0) == text.Length;
}
