namespace LogWrap.Reading;

/// <summary>Recognises the marker lines in a stack trace by their dashes, which are never translated.</summary>
internal static class StackTraceMarkers
{
    /// <summary>The arrow before an inner exception. Ben.Demystifier appends it to the previous line.</summary>
    public const string Inner = " ---> ";

    /// <summary>The marker that ends each numbered inner exception of an aggregate.</summary>
    public const string EndOfNumbered = "<---";

    /// <summary>If a line has a frame or marker and then an inner exception, returns where they meet; else 0.</summary>
    public static int LengthBeforeInner(ReadOnlySpan<char> line) =>
        line is [' ', ..] && line.IndexOf(Inner) is > 0 and int arrow
        && (FrameLine.TryParse(line[..arrow], out _, out _) || IsEndOfInner(line[..arrow]))
            ? arrow
            : 0;

    /// <summary>Whether the line is like <c>--- End of stack trace from previous location ---</c>.</summary>
    public static bool IsRethrow(ReadOnlySpan<char> line) =>
        line.StartsWith("--- ") && line.TrimEnd(' ').EndsWith("---");

    /// <summary>Whether the line is like <c>   --- End of inner exception stack trace ---</c>.</summary>
    public static bool IsEndOfInner(ReadOnlySpan<char> line) => line is [' ', ..] && IsRethrow(line.TrimStart(' '));
}
