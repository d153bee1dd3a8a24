namespace LogWrap.Ansi;

/// <summary>Works out how a line of raw console output would look on a terminal.</summary>
internal static class TerminalLine
{
    /// <summary>
    /// Returns the text that a terminal would show for a line, after any overwriting by CR (as in a progress bar) or
    /// backspace (as in a spinner). Escape sequences are dropped, and other control characters become spaces.
    /// </summary>
    /// <returns>A buffer that the caller must dispose of.</returns>
    public static CharBuffer Visible(ReadOnlySpan<char> line)
    {
        line = line.TrimEnd('\r');
        var visible = new CharBuffer();
        for (int index = line.LastIndexOf('\r') + 1, cursor = 0; index < line.Length; index++)
        {
            char c = line[index];
            int sequence = EscapeSequence.Length(line[index..]);
            if (sequence > 0)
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
