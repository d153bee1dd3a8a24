using LogWrap.Buffers;

namespace LogWrap.Reading;

/// <summary>Recognises the marker lines in a stack trace by their dashes, which are never translated.</summary>
internal static class StackTraceMarkers
{
    /// <summary>The arrow before an inner exception. Ben.Demystifier appends it to the previous line.</summary>
    public const string Inner = " ---> ";

    /// <summary>The marker that ends each numbered inner exception of an aggregate.</summary>
    public const string EndOfNumbered = "<---";

    /// <summary>What Quartz puts before a second copy of an inner exception. A <c>]</c> follows the copy.</summary>
    public const string SeeNested = "[See nested exception: ";

    /// <summary>
    /// If a line has a frame or a marker, and then an inner exception or another frame, returns the length of the first
    /// part. Otherwise returns 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int LengthBeforeJoinedLine(ReadOnlySpan<char> line)
    {
        line = line is [' ', ..] ? line[..Math.Min(line.Length, FrameLine.MaxLineLength)] : [];
        int indentation = line.Length - line.TrimStart(' ').Length;

        // Most frames end with their parameters or their location, which one short search shows.
        ReadOnlySpan<char> end = line[Math.Max(indentation, line.IndexOfAny(')', '-'))..];
        if (!end.ContainsAny('>', '[') && !end.Contains("    at ", StringComparison.Ordinal))
        {
            return 0;
        }

        foreach (string start in (ReadOnlySpan<string>)[Inner, " " + SeeNested, "    at "])
        {
            int length = line[indentation..].IndexOf(start);
            ReadOnlySpan<char> before = length > 0 ? line[..(indentation + length)] : [];
            if (!before.IsEmpty && (FrameLine.TryParse(before, out _, out _) || IsEndOfInner(before)))
            {
                return before.Length;
            }
        }

        return 0;
    }

    /// <summary>
    /// Returns the length of the text before an inner exception, or 0. .NET Framework and Mono write all the headers on
    /// one line, as in <c>A.BException: outer ---&gt; A.CException: inner</c>.
    /// </summary>
    public static int LengthBeforeInnerHeader(ReadOnlySpan<char> line)
    {
        for (int start = line.IndexOf(Inner); start >= 0; start = line.IndexFrom(start + 1, Inner))
        {
            ReadOnlySpan<char> rest = line[start..];
            if (start > 0 && ExceptionHeader.TryParse(rest, out ExceptionHeader header)
                && rest[..header.End].EndsWith("Exception"))
            {
                return line[..start].IsWhiteSpace() ? 0 : start;
            }
        }

        return 0;
    }

    /// <summary>Whether the line is like <c>--- End of stack trace from previous location ---</c>.</summary>
    public static bool IsRethrow(ReadOnlySpan<char> line) =>
        line.StartsWith("--- ") && line.TrimEnd(' ').EndsWith("---");

    /// <summary>Whether the line is like <c>   --- End of inner exception stack trace ---</c>.</summary>
    public static bool IsEndOfInner(ReadOnlySpan<char> line) => line is [' ', ..] && IsRethrow(line.TrimStart(' '));
}
