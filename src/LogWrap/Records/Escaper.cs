using System.Buffers;
using LogWrap.Wrapping;

namespace LogWrap.Records;

internal enum StyleHandling
{
    Escape,
    Keep,
    Drop,
}

/// <summary>Shows the characters that could drive a terminal, or reorder its text, as <c>\u001B</c> and the like.</summary>
internal static class Escaper
{
    private const int EscapedLength = 6;

    // The controls but tab, LF and CR, and the bidi embeddings, overrides and isolates.
    private static readonly SearchValues<char> Unsafe = SearchValues.Create(
        [.. Range('\0', '\b'), '\v', '\f', .. Range('\u000E', '\u001F'), .. Range('\u007F', '\u009F'), .. Range('\u202A', '\u202E'), .. Range('\u2066', '\u2069')]);

    /// <summary>Appends as much of the text as keeps the buffer within <paramref name="limit"/>.</summary>
    /// <returns>The characters of the text that were taken.</returns>
    public static int Append(ReadOnlySpan<char> text, StyleHandling styles, int limit, ref CharBuffer output)
    {
        int index = 0;
        while (index < text.Length)
        {
            int safeEnd = text[index..].IndexOfAny(Unsafe) is >= 0 and int length ? index + length : text.Length;
            int room = limit - output.Length;
            if (safeEnd - index > room)
            {
                int end = room > 0 && char.IsHighSurrogate(text[index + room - 1]) ? index + room - 1 : index + room;
                output.Append(text[index..end]);
                return end;
            }

            output.Append(text[index..safeEnd]);
            index = safeEnd;
            if (index == text.Length)
            {
                break;
            }

            int style = styles == StyleHandling.Escape ? 0 : EscapeSequence.StyleLength(text[index..]);
            int kept = style == 0 ? EscapedLength : styles == StyleHandling.Keep ? style : 0;
            if (kept > limit - output.Length)
            {
                break;
            }

            if (style == 0)
            {
                AppendEscaped(text[index++], ref output);
            }
            else
            {
                output.Append(text.Slice(index, kept));
                index += style;
            }
        }

        return index;
    }

    private static IEnumerable<char> Range(char first, char last) => Enumerable.Range(first, last - first + 1).Select(code => (char)code);

    private static void AppendEscaped(char c, ref CharBuffer output)
    {
        output.Append(@"\u");
        for (int shift = 12; shift >= 0; shift -= 4)
        {
            output.Append("0123456789ABCDEF"[c >> shift & 0xF]);
        }
    }
}
