using LogWrap.Ansi;
using LogWrap.Unicode;

namespace LogWrap.Wrapping;

/// <summary>
/// The fast path for a run of simple characters: spaces, and visible characters that are each a whole grapheme cluster,
/// as most are in any script. The run is measured first, and then searched backwards for a break.
/// </summary>
internal static class SimpleTextRun
{
    /// <summary>Returns as many simple characters as fit from the start of the text, without trailing spaces.</summary>
    public static ReadOnlySpan<char> Fitting(ReadOnlySpan<char> text, long room, out int cells)
    {
        int length = PrintableAscii.RunEnd(text[..(int)Math.Clamp(room, 0, text.Length)], 0);
        int used = length;
        for (; length < text.Length; length++)
        {
            int width = WidthOf(text[length]);
            if (width == 0 || width > room - used)
            {
                break;
            }

            used += width;
        }

        // A combining mark may join the last character, which is then left for the caller to read as a cluster.
        int next = EscapeSequence.Skip(text, length);
        bool mayPrecedeMark =
            next < text.Length && text[next] >= GraphemeCluster.FirstJoiner && WidthOf(text[next]) == 0;
        if (mayPrecedeMark && length > 0)
        {
            used -= WidthOf(text[--length]);
        }

        ReadOnlySpan<char> run = text[..length].TrimEnd(' ');
        cells = used - (length - run.Length);
        return run;
    }

    /// <summary>
    /// Returns the last index in the run, from <paramref name="earliest"/> on, at which a new line may start, or -1.
    /// <paramref name="before"/> describes the cluster before the run, which is never a space.
    /// <paramref name="cellsAfter"/> is the width of the run from the returned index on.
    /// </summary>
    public static int LastBreak(ReadOnlySpan<char> run, BreakTraits before, int earliest, out int cellsAfter)
    {
        // A line never breaks inside an ASCII word, and its characters are one cell each, so the word can be skipped.
        int index = run.Length - 1;
        while (index > 0 && run[index] <= '~' && char.IsBetween(run[index - 1], '!', '~'))
        {
            index--;
        }

        cellsAfter = run.Length - 1 - index;
        CharTraits after = CharTable.Lookup(run[index]);
        for (; index >= earliest; index--)
        {
            CharTraits previous = index > 0 ? CharTable.Lookup(run[index - 1]) : new(0, before, ClusterRole.None);
            cellsAfter += after.Width;
            if ((previous.Breaks & BreakTraits.Space) != 0 || BreakRules.AllowsBreak(previous.Breaks, after.Breaks))
            {
                return index;
            }

            after = previous;
        }

        return -1;
    }

    /// <summary>Returns the width of a simple character, or 0 for any other character.</summary>
    private static int WidthOf(char c)
    {
        if (char.IsBetween(c, ' ', '~'))
        {
            return 1;
        }

        CharTraits traits = CharTable.Lookup(c);
        bool isSimple = traits.Role < ClusterRole.SequencePart && (traits.Breaks & BreakTraits.Space) == 0;
        return isSimple && c > ' ' && !char.IsSurrogate(c) && !LineEnds.Is(c) ? traits.Width : 0;
    }
}
