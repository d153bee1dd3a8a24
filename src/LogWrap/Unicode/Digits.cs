namespace LogWrap.Unicode;

internal static class Digits
{
    /// <summary>The index after the ASCII digits at <paramref name="index"/>, of which there may be none.</summary>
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
