namespace LogWrap.Reading;

/// <summary>Measures the quotes, brackets and stops that stay on one row with a URL or a source location.</summary>
internal static class Punctuation
{
    /// <summary>The maximum number of such characters on each side.</summary>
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
