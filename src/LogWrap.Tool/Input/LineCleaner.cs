using System.Text;

namespace LogWrap.Tool.Input;

/// <summary>
/// Takes out what saving a log adds to a line: a byte-order mark, a CR and colours. Other controls stay, to be shown
/// escaped.
/// </summary>
internal static class LineCleaner
{
    private const byte Escape = 0x1B;

    /// <param name="line">The line.</param>
    /// <param name="scratch">Holds the result, if that is not a part of the line.</param>
    public static ReadOnlySpan<byte> Clean(ReadOnlySpan<byte> line, LineBuffer scratch)
    {
        line = line.StartsWith(Encoding.UTF8.Preamble) ? line[Encoding.UTF8.Preamble.Length..] : line;
        if (!line.Contains(Escape))
        {
            return line.TrimEnd((byte)'\r');
        }

        scratch.Clear();
        while (line.IndexOf(Escape) is >= 0 and int start)
        {
            int length = SequenceLength(line[start..]);
            scratch.Append(line[..(length > 0 ? start : start + 1)]);
            line = line[(start + Math.Max(1, length))..];
        }

        scratch.Append(line);
        return scratch.Span.TrimEnd((byte)'\r');
    }

    // Besides colours: grep's erase, and the keypad mode that .NET sets on a terminal before its first write.
    private static int SequenceLength(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> keypad = "\e[?1h\e="u8;
        if (!text.StartsWith("\e["u8) || text.StartsWith(keypad))
        {
            return text.StartsWith(keypad) ? keypad.Length : 0;
        }

        int parameters = text[2..].IndexOfAnyExceptInRange((byte)'0', (byte)';');
        bool isIdle = parameters >= 0 && (text[2 + parameters] == 'm' || text[2] == 'K');
        return isIdle ? parameters + 3 : 0;
    }
}
