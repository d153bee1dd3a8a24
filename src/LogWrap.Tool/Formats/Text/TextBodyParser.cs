using LogWrap.Buffers;
using LogWrap.Reading;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Formats;

/// <summary>Finds where a record's message ends and its exception starts, which text formats do not mark.</summary>
internal static class TextBodyParser
{
    private const string FrameStart = "   at ";

    /// <summary>
    /// Sets where a complete record's exception starts. A message can contain a stack trace too, as EF Core's do, so
    /// the last exception is chosen. In a pipe-delimited format, an exception may follow a '|' as well as a space.
    /// </summary>
    public static void FindException(Entry entry, bool isPipeDelimited)
    {
        Span<char> body = entry.Body.WritableSpan;
        bool canStartException = true;
        for (int start = 0, length = body.IndexOf('\n'); length >= 0; length = body[start..].IndexOf('\n'))
        {
            // In NLog's output and in single-line records, the exception starts mid-line. Move it to its own line.
            ReadOnlySpan<char> next = body[(start + length + 1)..];
            bool precedesStackTrace = next.StartsWith(FrameStart) || next.StartsWith(StackTraceMarkers.Inner);
            int joined = precedesStackTrace && canStartException ? FindJoinedException(body.Slice(start, length)) : 0;
            int inline = precedesStackTrace ? FindInlineException(body.Slice(start, length), isPipeDelimited) : 0;
            if (joined > 0)
            {
                entry.ExceptionStart = start + joined;
                canStartException = false;
            }
            else if (inline > 0)
            {
                length = inline - 1;
                body[start + length] = '\n';
            }

            start += length + 1;
            if (canStartException && StartsWithExceptionType(body[start..]))
            {
                entry.ExceptionStart = start;
                canStartException = false;
            }

            canStartException |= body[start..].StartsWith(FrameStart);
        }
    }

    /// <summary>
    /// Handles the fields that NLog appends to a record's last line, such as <c>|url: /a|action: Get</c>. The url and
    /// action are removed if both are empty. Fields that follow a stack frame are moved to a line of their own.
    /// </summary>
    public static void SeparateNLogFields(Entry entry)
    {
        const string EmptyTrailer = "|url: |action:";
        ReadOnlySpan<char> body = entry.Body.Span.TrimEnd(' ');
        int line = body.LastIndexOf('\n') + 1;
        if (body.EndsWith(EmptyTrailer))
        {
            entry.Body.Truncate(body[..^EmptyTrailer.Length].TrimEnd(' ').Length);
        }
        else if (body[line..].StartsWith(FrameStart) && TrailerStart(body[line..]) is int start)
        {
            entry.Body.WritableSpan[line + start] = '\n';
        }
    }

    private static int? TrailerStart(ReadOnlySpan<char> line)
    {
        int? start = null;
        int bar = line.LastIndexOf('|');
        for (; bar >= 0 && IsTrailerField(line[(bar + 1)..]); bar = line.LastIndexOf('|'))
        {
            start = bar;
            line = line[..bar];
        }

        return start;
    }

    private static bool IsTrailerField(ReadOnlySpan<char> text)
    {
        int nameLength = text.IndexOfAnyExceptInRange('a', 'z');
        return nameLength > 0 && text[nameLength..] is [':'] or [':', ' ', ..];
    }

    /// <summary>
    /// Returns the index where an exception starts in the middle of a line, or 0. A type with a namespace is preferred,
    /// because the message before the exception may name a type too, as in <c>Caught IOException: retrying</c>.
    /// </summary>
    private static int FindInlineException(ReadOnlySpan<char> line, bool isPipeDelimited)
    {
        bool isInException = StackTraceText.ExceptionType(line).Contains('.')
            || line.StartsWith(StackTraceMarkers.Inner)
            || line.Contains(StackTraceMarkers.SeeNested, StringComparison.Ordinal);
        if (isInException || !line.Contains("Exception", StringComparison.Ordinal))
        {
            return 0;
        }

        int? unqualified = StartsWithExceptionType(line) ? 0 : null;
        char separator = isPipeDelimited ? '|' : ' ';
        int start = line.IndexOfAny(' ', separator) + 1;
        for (; start > 0; start = line.IndexFrom(start, ' ', separator) + 1)
        {
            ReadOnlySpan<char> type = StackTraceText.ExceptionType(line[start..]);
            if (type is "" or "Exception" || IsUnfinishedFrame(line[..(start - 1)]))
            {
                continue;
            }

            if (type.Contains('.'))
            {
                return start;
            }

            unqualified ??= start;
        }

        return unqualified ?? 0;
    }

    /// <summary>
    /// Returns the index of one of .NET's exceptions that directly follows the message's last word, as in
    /// <c>order 48151.System.IO.IOException: full</c>, or 0. A word that is a valid name as a whole is not split.
    /// </summary>
    private static int FindJoinedException(ReadOnlySpan<char> line)
    {
        int suffix = line.IndexOf("Exception");
        if (suffix < 0 || line.StartsWith(FrameStart) || line.StartsWith(StackTraceMarkers.Inner))
        {
            return 0;
        }

        int word = line[..suffix].LastIndexOfAny(' ', '|') + 1;
        int start = word + line[word..suffix].LastIndexOf("System.");
        bool isJoined = start > word && !char.IsLetter(line[start - 1])
            && !DottedName.IsQualified(StackTraceText.ExceptionType(line[word..]));
        return isJoined && StartsWithExceptionType(line[start..]) ? start : 0;
    }

    // Whether the text is only the start of a stack frame. A method such as ThrowFormatException may come next.
    private static bool IsUnfinishedFrame(ReadOnlySpan<char> text) =>
        text.TrimStart(' ') is "at" || (text.StartsWith(FrameStart) && !StackTraceText.Continues(text));

    private static bool StartsWithExceptionType(ReadOnlySpan<char> lines) =>
        !StackTraceText.ExceptionType(lines.Before(lines.IndexOf('\n'))).IsEmpty;
}
