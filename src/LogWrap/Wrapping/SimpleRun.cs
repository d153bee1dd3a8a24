using LogWrap.Ansi;
using LogWrap.Unicode;

namespace LogWrap.Wrapping;

/// <summary>
/// Spaces, and visible characters that are each a cluster, as most of any script's are. A run of them can be measured
/// first and searched for a break afterwards, from its end.
/// </summary>
internal static class SimpleRun
{
    /// <summary>The run at the start of the text that fits, less trailing spaces.</summary>
    public static ReadOnlySpan<char> Fitting(ReadOnlySpan<char> text, long room, out int cells)
    {
        int length = PrintableAscii.RunEnd(text[..(int)Math.Clamp(room, 0, text.Length)], 0);
        int used = length;
        while (length < text.Length && WidthOf(text[length]) is > 0 and int width && width <= room - used)
        {
            used += width;
            length++;
        }

        int next = EscapeSequence.Skip(text, length);
        bool mayTakeMark = next < text.Length && text[next] >= Cluster.FirstJoiner && WidthOf(text[next]) == 0;
        if (mayTakeMark && length > 0)
        {
            used -= WidthOf(text[--length]);
        }

        ReadOnlySpan<char> run = text[..length].TrimEnd(' ');
        cells = used - (length - run.Length);
        return run;
    }

    /// <summary>The last index in a run at which a line may start, or -1.</summary>
    /// <param name="run">The run.</param>
    /// <param name="before">Those of the cluster before it, which is no space.</param>
    /// <param name="earliest">The least index that will do.</param>
    /// <param name="cellsAfter">The cells from that index on.</param>
    public static int LastBreak(ReadOnlySpan<char> run, BreakTraits before, int earliest, out int cellsAfter)
    {
        // No line ends inside a word of ASCII, whose characters take a cell each.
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

    /// <summary>Gives 0 for a character that is not simple.</summary>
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
