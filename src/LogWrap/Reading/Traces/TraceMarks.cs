namespace LogWrap.Reading;

/// <summary>The runtime's lines between frames, which have the same shape in each of its languages.</summary>
internal static class TraceMarks
{
    /// <summary>What ends each of an aggregate's numbered exceptions.</summary>
    public const string EndOfNumbered = "<---";

    /// <summary>Such as <c>--- End of stack trace from previous location ---</c>.</summary>
    public static bool IsRethrow(ReadOnlySpan<char> line) =>
        line.StartsWith("--- ") && line.TrimEnd(' ').EndsWith("---");

    /// <summary>Such as <c>   --- End of inner exception stack trace ---</c>.</summary>
    public static bool IsEndOfInner(ReadOnlySpan<char> line) => line is [' ', ..] && IsRethrow(line.TrimStart(' '));
}
