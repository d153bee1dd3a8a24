namespace LogWrap.Reading;

/// <summary>Measures the punctuation around a URL or a source location, which stays on the same row.</summary>
internal static class Punctuation
{
    /// <summary>The maximum number of punctuation characters that are counted on each side.</summary>
    public const int MaxLength = 3;

    public static int OpeningLength(ReadOnlySpan<char> before)
    {
        before = before[Math.Max(0, before.Length - MaxLength)..];
        return before.Length - before.TrimEnd("\"'([{<").Length;
    }

    public static int ClosingLength(ReadOnlySpan<char> after)
    {
        after = after[..Math.Min(MaxLength, after.Length)];
        return after.Length - after.TrimStart("\"')]}>.,;:!?").Length;
    }
}
