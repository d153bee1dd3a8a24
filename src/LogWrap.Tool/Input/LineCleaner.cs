using System.Text;

namespace LogWrap.Tool.Input;

/// <summary>
/// Removes what a saved log's line may have besides its text: a byte-order mark, a trailing CR and colour escape
/// sequences. Other control characters are kept, and are later shown escaped.
/// </summary>
internal static class LineCleaner
{
    private const byte Escape = 0x1B;

    /// <summary>Returns the cleaned line, which is a slice of either the line or the scratch buffer.</summary>
    public static ReadOnlySpan<byte> Clean(ReadOnlySpan<byte> line, LineBuffer scratch)
    {
        line = line.StartsWith(Encoding.UTF8.Preamble) ? line[Encoding.UTF8.Preamble.Length..] : line;
        if (!line.Contains(Escape))
        {
            return line.TrimEnd((byte)'\r');
        }

        scratch.Clear();
        for (int start = line.IndexOf(Escape); start >= 0; start = line.IndexOf(Escape))
        {
            int length = RemovableSequenceLength(line[start..]);
            scratch.Append(line[..(length > 0 ? start : start + 1)]);
            line = line[(start + Math.Max(1, length))..];
        }

        scratch.Append(line);
        return scratch.Span.TrimEnd((byte)'\r');
    }

    // Matches colours, grep's "erase in line", and the keypad mode that .NET sets on a terminal before its first write.
    private static int RemovableSequenceLength(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> keypad = "\e[?1h\e="u8;
        if (!text.StartsWith("\e["u8) || text.StartsWith(keypad))
        {
            return text.StartsWith(keypad) ? keypad.Length : 0;
        }

        int parameters = text[2..].IndexOfAnyExceptInRange((byte)'0', (byte)';');
        bool isRemovable = parameters >= 0 && (text[2 + parameters] == 'm' || text[2] == 'K');
        return isRemovable ? parameters + 3 : 0;
    }
}
