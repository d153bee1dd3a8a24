using System.Buffers;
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
            bool precedesTrace = next.StartsWith(FrameStart) || next.StartsWith(" ---> ");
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
    /// Takes care of the fields that NLog puts after a record's last line, as in <c>|url: /a|action: Get</c>. They go
    /// if all are empty, and off a frame's line otherwise.
    /// </summary>
    public static void SeparateTrailer(Entry entry)
    {
        ReadOnlySpan<char> body = entry.Body.Span;
        int line = body.LastIndexOf('\n') + 1;
        int start = body.Length;
        bool isEmpty = true;
        while (body[line..start].LastIndexOf('|') is >= 0 and int bar
            && ValueLength(body[(line + bar + 1)..start]) is int length)
        {
            isEmpty &= length == 0;
            start = line + bar;
        }

        if (start < body.Length && isEmpty)
        {
            entry.Body.Truncate(body[..start].TrimEnd(' ').Length);
        }
        else if (start < body.Length && body[line..].StartsWith(FrameStart))
        {
            entry.Body.Writable[start] = '\n';
        }
    }

    /// <returns>The length of the value in <c>name: value</c>, or null if the text is no such field.</returns>
    private static int? ValueLength(ReadOnlySpan<char> field) =>
        field.IndexOfAnyExceptInRange('a', 'z') is > 0 and int name && field[name..] is [':'] or [':', ' ', ..]
            ? field[(name + 1)..].Trim().Length
            : null;

    /// <summary>Where an exception starts in a line that does not start with one; or 0.</summary>
    private static int InlineStart(ReadOnlySpan<char> line, bool hasBars)
    {
        if (NamesException(line) || line.StartsWith(" ---> "))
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
