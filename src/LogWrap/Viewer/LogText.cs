using System.Text;
using LogWrap.Buffers;
using LogWrap.Reading;
using LogWrap.Records;

namespace LogWrap.Viewer;

/// <summary>Classifies lines of text for the logwrap tool, so that it can find where records start and end.</summary>
internal static class LogText
{
    public const string InnerExceptionArrow = StackTraceMarkers.Inner;
    public const string NestedExceptionStart = StackTraceMarkers.SeeNested;
    public const int TraceTagLength = TraceTag.DigitCount;
    public const string TraceIdAlphabet = TraceTag.IdAlphabet;

    private static readonly string[] CrashPrefixes =
    [
        .. ExceptionHeader.UnhandledPrefixes,
        "Process terminated.", "Stack overflow.", "Fatal error.", "Out of memory.",
    ];

    /// <summary>Returns the exception type that a line starts with, or an empty span.</summary>
    public static ReadOnlySpan<char> ExceptionType(ReadOnlySpan<char> line) =>
        ExceptionHeader.TryParse(line, out ExceptionHeader header) && header.Start == 0 ? line[..header.End] : [];

    /// <summary>Quickly rules out most lines of UTF-8, before they are decoded for the exact test.</summary>
    public static bool MayStartStackTrace(ReadOnlySpan<byte> line) =>
        line.IndexOf("xception"u8) >= 0 || line.TrimStart((byte)' ').StartsWith("--->"u8)
        || (line.Contains((byte)'(') && line is not [.., (byte)';' or (byte)','] && line.Contains((byte)')'));

    public static bool StartsStackTrace(ReadOnlySpan<char> line) =>
        ExceptionHeader.TryParse(line, out _) || (FrameLine.TryParse(line, out _, out bool isCertain) && isCertain);

    public static bool ContinuesStackTrace(ReadOnlySpan<char> line) =>
        FrameLine.TryParse(line, out _, out _) || StackTraceMarkers.IsRethrow(line.TrimStart(' '))
        || (ExceptionHeader.TryParse(line, out ExceptionHeader header) && header.IsInner)
        || line.EndsWith(StackTraceMarkers.EndOfNumbered) || StackTraceMarkers.LengthBeforeJoinedLine(line) > 0;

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

    public static bool IsTypeName(ReadOnlySpan<char> category) => CategoryName.IsTypeName(category);

    /// <summary>Whether Pretty shows a category under this name, in any case.</summary>
    public static bool IsShownAs(ReadOnlySpan<char> category, string name)
    {
        var scratch = new CharBuffer();
        bool isSame = CategoryName.Shorten(category, ref scratch).Equals(name, StringComparison.OrdinalIgnoreCase);
        scratch.Dispose();
        return isSame;
    }

    public static bool StartsSql(ReadOnlySpan<char> line) =>
        SqlStatements.StartsStatement(line[..SqlTokenizer.PlainWordLength(line)], line, before: []);

    public static bool ContinuesSql(ReadOnlySpan<char> previous, ReadOnlySpan<char> line) =>
        SqlStatements.Continues(previous, line);
}
