namespace LogWrap.Ansi;

internal static class TerminalLine
{
    /// <summary>
    /// The text that a terminal shows for a line, which a progress bar has written over after a CR, or a spinner after
    /// backspaces. Escape sequences are dropped, and any other control is a space.
    /// </summary>
    /// <returns>A buffer that the caller disposes of.</returns>
    public static CharBuffer Visible(ReadOnlySpan<char> line)
    {
        line = line.TrimEnd('\r');
        var visible = new CharBuffer();
        for (int index = line.LastIndexOf('\r') + 1, cursor = 0; index < line.Length; index++)
        {
            char c = line[index];
            if (c == EscapeSequence.Escape && EscapeSequence.Length(line[index..]) is > 0 and int sequence)
            {
                index += sequence - 1;
            }
            else if (c == '\b')
            {
                cursor = Math.Max(0, cursor - 1);
            }
            else
            {
                visible.Extend(cursor == visible.Length ? 1 : 0);
                visible[cursor++] = char.IsControl(c) ? ' ' : c;
            }
        }

        return visible;
    }
}
