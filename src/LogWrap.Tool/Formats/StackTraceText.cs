using System.Text;
using LogWrap.Reading;

namespace LogWrap.Tool.Formats;

/// <summary>Recognises the lines of a stack trace, to find where records start and end.</summary>
internal static class StackTraceText
{
    private static readonly string[] CrashPrefixes =
    [
        .. ExceptionHeader.UnhandledPrefixes,
        "Process terminated.", "Stack overflow.", "Fatal error.", "Out of memory.",
    ];

    /// <summary>Returns the exception type that a line starts with, or an empty span.</summary>
    public static ReadOnlySpan<char> ExceptionType(ReadOnlySpan<char> line) =>
        ExceptionHeader.TryParse(line, out ExceptionHeader header) && header.Start == 0 ? line[..header.End] : [];

    /// <summary>Quickly rules out most lines of UTF-8, before they are decoded for the exact test.</summary>
    public static bool MayStart(ReadOnlySpan<byte> line) =>
        line.IndexOf("xception"u8) >= 0 || line.TrimStart((byte)' ').StartsWith("--->"u8)
        || (line.Contains((byte)'(') && line is not [.., (byte)';' or (byte)','] && line.Contains((byte)')'));

    public static bool Starts(ReadOnlySpan<char> line) =>
        ExceptionHeader.TryParse(line, out _) || (FrameLine.TryParse(line, out _, out bool isCertain) && isCertain);

    public static bool Continues(ReadOnlySpan<char> line) =>
        FrameLine.TryParse(line, out _, out _) || StackTraceMarkers.IsRethrow(line.TrimStart(' '))
        || (ExceptionHeader.TryParse(line, out ExceptionHeader header) && header.IsInner)
        || line.EndsWith(StackTraceMarkers.EndOfNumbered) || StackTraceMarkers.LengthBeforeJoinedLine(line) > 0;

    public static bool IsPartOfStackTrace(ReadOnlySpan<byte> line)
    {
        bool mayBe = line is [(byte)' ' or (byte)'-', ..] || line.IndexOf("xception"u8) >= 0;
        string text = mayBe ? Encoding.UTF8.GetString(line) : "";
        return Starts(text) || Continues(text);
    }

    /// <summary>Whether a line of UTF-8 is the first line that the runtime prints when a program crashes.</summary>
    public static bool StartsCrashReport(ReadOnlySpan<byte> line)
    {
        foreach (string prefix in CrashPrefixes)
        {
            if (line.Length >= prefix.Length && Ascii.Equals(line[..prefix.Length], prefix))
            {
                return true;
            }
        }

        return false;
    }
}
