using LogWrap.Unicode;

namespace LogWrap.Ansi;

/// <summary>
/// Recognises complete CSI (<c>ESC [</c>) and OSC (<c>ESC ]</c>) escape sequences. An incomplete sequence is treated as
/// a control character followed by ordinary text.
/// </summary>
internal static class EscapeSequence
{
    public const char Escape = '\e';
    public const string Reset = "\e[0m";

    /// <summary>Returns the length of the escape sequence at the start of the text, or 0.</summary>
    public static int Length(ReadOnlySpan<char> text) => text switch
    {
        [Escape, '[', ..] => CsiLength(text),
        [Escape, ']', ..] => OscLength(text),
        _ => 0,
    };

    /// <summary>Returns the length of the colour or style (SGR) sequence at the start of the text, or 0.</summary>
    public static int StyleLength(ReadOnlySpan<char> text)
    {
        if (text is not [Escape, '[', ..])
        {
            return 0;
        }

        int end = SkipRange(text, 2, '0', ';');
        return end < text.Length && text[end] == 'm' ? end + 1 : 0;
    }

    /// <summary>
    /// Returns the length of a code that tools send along with colours, if the text starts with one, or 0. The codes
    /// are grep's "erase to end of line", and the "select normal character set" in terminfo's reset.
    /// </summary>
    public static int CompanionLength(ReadOnlySpan<char> text) => text switch
    {
        [Escape, '[', 'K', ..] or [Escape, '(', 'B', ..] => 3,
        [Escape, '[', '0', 'K', ..] => 4,
        ['\x0F', ..] => 1,
        _ => 0,
    };

    /// <summary>Returns the length of the OSC terminator at the start of the text, or 0.</summary>
    public static int TerminatorLength(ReadOnlySpan<char> text) => text switch
    {
        ['\a', ..] => 1,
        [Escape, '\\', ..] => 2,
        _ => 0,
    };

    /// <summary>Returns the index after any escape sequences that start at <paramref name="index"/>.</summary>
    public static int Skip(ReadOnlySpan<char> text, int index)
    {
        while (index < text.Length && text[index] == Escape)
        {
            int length = Length(text[index..]);
            if (length == 0)
            {
                break;
            }

            index += length;
        }

        return index;
    }

    private static int CsiLength(ReadOnlySpan<char> text)
    {
        int final = SkipRange(text, SkipRange(text, 2, '0', '?'), ' ', '/');
        return final < text.Length && char.IsBetween(text[final], '@', '~') ? final + 1 : 0;
    }

    // The scan stops at any control character, including the next ESC, so many incomplete sequences take linear time.
    private static int OscLength(ReadOnlySpan<char> text)
    {
        int end = 2;
        while (end < text.Length && !char.IsControl(text[end]) && !LineEnds.Is(text[end]))
        {
            end++;
        }

        int terminator = TerminatorLength(text[end..]);
        return terminator > 0 ? end + terminator : 0;
    }

    private static int SkipRange(ReadOnlySpan<char> text, int index, char low, char high)
    {
        while ((uint)index < (uint)text.Length && char.IsBetween(text[index], low, high))
        {
            index++;
        }

        return index;
    }
}
