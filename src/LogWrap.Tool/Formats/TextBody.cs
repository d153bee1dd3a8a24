using System.Buffers;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Formats;

/// <summary>The text formats do not mark where a message ends and its exception starts, so this judges it.</summary>
internal static class TextBody
{
    private static readonly SearchValues<char> InTypeName =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789._+`");

    /// <summary>A message may hold a trace too, as EF Core's do, so the exception is the last one.</summary>
    public static void FindException(Entry entry)
    {
        ReadOnlySpan<char> body = entry.Body.Span;
        bool mayStart = true;
        for (int start = 0; body[start..].IndexOf('\n') is >= 0 and int length;)
        {
            start += length + 1;
            if (mayStart && NamesException(body[start..]))
            {
                entry.ExceptionStart = start;
                mayStart = false;
            }

            mayStart |= body[start..].StartsWith("   at ");
        }
    }

    private static bool NamesException(ReadOnlySpan<char> line)
    {
        int end = line.IndexOfAnyExcept(InTypeName) is >= 0 and int length ? length : line.Length;
        bool isTypeName = line[..end].Contains('.') && line[..end].Contains("Exception", StringComparison.Ordinal);
        return isTypeName && line[end..] is [] or [':' or '\n' or '[', ..] or [' ', '(', ..];
    }
}
