namespace LogWrap.Reading;

/// <summary>The runtime's lines between frames, which have the same shape in each of its languages.</summary>
internal static class StackTraceMarkers
{
    /// <summary>What starts an inner exception. Ben.Demystifier puts it at the end of the line before.</summary>
    public const string Inner = " ---> ";

    /// <summary>What ends each of an aggregate's numbered exceptions.</summary>
    public const string EndOfNumbered = "<---";

    /// <summary>The length of the frame or mark that starts a line, if an inner exception follows; else 0.</summary>
    public static int LengthBeforeInner(ReadOnlySpan<char> line) =>
        line is [' ', ..] && line.IndexOf(Inner) is > 0 and int arrow
        && (FrameLine.TryParse(line[..arrow], out _, out _) || IsEndOfInner(line[..arrow]))
            ? arrow
            : 0;

    /// <summary>Such as <c>--- End of stack trace from previous location ---</c>.</summary>
    public static bool IsRethrow(ReadOnlySpan<char> line) =>
        line.StartsWith("--- ") && line.TrimEnd(' ').EndsWith("---");

    /// <summary>Such as <c>   --- End of inner exception stack trace ---</c>.</summary>
    public static bool IsEndOfInner(ReadOnlySpan<char> line) => line is [' ', ..] && IsRethrow(line.TrimStart(' '));
}
