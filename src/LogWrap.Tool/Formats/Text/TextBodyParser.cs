using LogWrap.Tool.Entries;
using LogWrap.Viewer;

namespace LogWrap.Tool.Formats;

/// <summary>The text formats do not mark where a message ends and its exception starts, so this judges it.</summary>
internal static class TextBodyParser
{
    private const string FrameStart = "   at ";

    /// <summary>A message may hold a trace too, as EF Core's do, so the exception is the last one.</summary>
    /// <param name="entry">A whole record.</param>
    /// <param name="hasBars">Whether a bar may stand before the exception, as well as a space.</param>
    public static void FindException(Entry entry, bool hasBars)
    {
        Span<char> body = entry.Body.Writable;
        bool mayStart = true;
        for (int start = 0; body[start..].IndexOf('\n') is >= 0 and int length;)
        {
            // NLog, and a trace that was joined, start it on the line of what precedes it.
            ReadOnlySpan<char> next = body[(start + length + 1)..];
            bool precedesTrace = next.StartsWith(FrameStart) || next.StartsWith(LogText.InnerExceptionArrow);
            if (precedesTrace && InlineStart(body.Slice(start, length), hasBars) is > 0 and int inline)
            {
                length = inline - 1;
                body[start + length] = '\n';
            }

            start += length + 1;
            if (mayStart && NamesException(body[start..]))
            {
                entry.ExceptionStart = start;
                mayStart = false;
            }

            mayStart |= body[start..].StartsWith(FrameStart);
        }
    }

    /// <summary>
    /// Takes care of the fields that NLog puts after a record's last line, as in <c>|url: /a|action: Get</c>. Those two
    /// go if they are empty, and any are moved off a frame's line.
    /// </summary>
    public static void SeparateTrailer(Entry entry)
    {
        const string Empty = "|url: |action:";
        ReadOnlySpan<char> body = entry.Body.Span.TrimEnd(' ');
        int line = body.LastIndexOf('\n') + 1;
        if (body.EndsWith(Empty))
        {
            entry.Body.Truncate(body[..^Empty.Length].TrimEnd(' ').Length);
        }
        else if (body[line..].StartsWith(FrameStart) && TrailerStart(body[line..]) is int start)
        {
            entry.Body.Writable[line + start] = '\n';
        }
    }

    private static int? TrailerStart(ReadOnlySpan<char> line)
    {
        int? start = null;
        while (line.LastIndexOf('|') is >= 0 and int bar && IsField(line[(bar + 1)..]))
        {
            start = bar;
            line = line[..bar];
        }

        return start;
    }

    private static bool IsField(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('a', 'z') is > 0 and int name && text[name..] is [':'] or [':', ' ', ..];

    /// <summary>
    /// Finds where an exception starts in the middle of a line, or gives 0. A type with a namespace is preferred,
    /// because the message before the exception may name a type too, as in <c>Caught IOException: retrying</c>.
    /// </summary>
    private static int InlineStart(ReadOnlySpan<char> line, bool hasBars)
    {
        bool startsWithException =
            LogText.ExceptionType(line).Contains('.') || line.StartsWith(LogText.InnerExceptionArrow);
        if (startsWithException || !line.Contains("Exception", StringComparison.Ordinal))
        {
            return 0;
        }

        int? unqualified = NamesException(line) ? 0 : null;
        for (int start = 0; line[start..].IndexOfAny(' ', hasBars ? '|' : ' ') is >= 0 and int length;)
        {
            start += length + 1;
            ReadOnlySpan<char> type = LogText.ExceptionType(line[start..]);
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

    // A method's name can end in Exception too, as that of ThrowFormatException does.
    private static bool IsUnfinishedFrame(ReadOnlySpan<char> text) =>
        text.TrimStart(' ') is "at" || (text.StartsWith(FrameStart) && !LogText.ContinuesStackTrace(text));

    private static bool NamesException(ReadOnlySpan<char> lines) =>
        !LogText.ExceptionType(lines.IndexOf('\n') is >= 0 and int end ? lines[..end] : lines).IsEmpty;
}
