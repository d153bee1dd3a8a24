using System.Buffers;
using LogWrap.Reading;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Formats;

/// <summary>The text formats do not mark where a message ends and its exception starts, so this judges it.</summary>
internal static class TextBody
{
    private const string FrameStart = "   at ";

    private static readonly SearchValues<char> InTypeName =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789._+`");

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
            bool precedesTrace = next.StartsWith(FrameStart) || next.StartsWith(TraceMarks.Inner);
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

    /// <summary>Where an exception starts in a line that does not start with one; or 0.</summary>
    private static int InlineStart(ReadOnlySpan<char> line, bool hasBars)
    {
        if (NamesException(line) || line.StartsWith(TraceMarks.Inner))
        {
            return 0;
        }

        for (int start = 0; line[start..].IndexOfAny(' ', hasBars ? '|' : ' ') is >= 0 and int length;)
        {
            start += length + 1;
            if (NamesException(line[start..]) && line[..start].TrimStart(' ') is not "at ")
            {
                return start;
            }
        }

        return 0;
    }

    private static bool NamesException(ReadOnlySpan<char> line)
    {
        int end = line.IndexOfAnyExcept(InTypeName) is >= 0 and int length ? length : line.Length;
        bool isTypeName = line[..end].Contains('.') && line[..end].Contains("Exception", StringComparison.Ordinal);
        return isTypeName && line[end..] is [] or [':' or '\n' or '[', ..] or [' ', '(', ..];
    }
}
