using LogWrap.Unicode;

namespace LogWrap.Ansi;

/// <summary>
/// Recognises complete CSI and OSC sequences. An unfinished one is a control character followed by text.
/// </summary>
internal static class EscapeSequence
{
    public const char Escape = '\e';
    public const string Reset = "\e[0m";

    /// <summary>The length of the sequence at the start of the text, or 0.</summary>
    public static int Length(ReadOnlySpan<char> text) => text switch
    {
        [Escape, '[', ..] => ControlSequenceLength(text),
        [Escape, ']', ..] => CommandLength(text),
        _ => 0,
    };

    /// <summary>The length of the colour (SGR) sequence at the start of the text, or 0.</summary>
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
    /// The length of what tools send along with colour, at the start of the text, or 0: grep's erase to the end of the
    /// row, and the return to the normal character set in terminfo's reset.
    /// </summary>
    public static int CompanionLength(ReadOnlySpan<char> text) => text switch
    {
        [Escape, '[', 'K', ..] or [Escape, '(', 'B', ..] => 3,
        [Escape, '[', '0', 'K', ..] => 4,
        ['\x0F', ..] => 1,
        _ => 0,
    };

    /// <summary>The length of what ends an OSC sequence, at the start of the text, or 0.</summary>
    public static int TerminatorLength(ReadOnlySpan<char> text) => text switch
    {
        ['\a', ..] => 1,
        [Escape, '\\', ..] => 2,
        _ => 0,
    };

    /// <summary>The first index from <paramref name="index"/> on that is not inside a sequence.</summary>
    public static int Skip(ReadOnlySpan<char> text, int index)
    {
        while (index < text.Length && text[index] == Escape && Length(text[index..]) is > 0 and int length)
        {
            index += length;
        }

        return index;
    }

    private static int ControlSequenceLength(ReadOnlySpan<char> text)
    {
        int final = SkipRange(text, SkipRange(text, 2, '0', '?'), ' ', '/');
        return final < text.Length && char.IsBetween(text[final], '@', '~') ? final + 1 : 0;
    }

    // Stopping at any control keeps a run of unfinished commands linear: no scan passes the next ESC.
    private static int CommandLength(ReadOnlySpan<char> text)
    {
        int end = 2;
        while (end < text.Length && !char.IsControl(text[end]) && !LineEnds.Is(text[end]))
        {
            end++;
        }

        return TerminatorLength(text[end..]) is > 0 and int terminator ? end + terminator : 0;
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
