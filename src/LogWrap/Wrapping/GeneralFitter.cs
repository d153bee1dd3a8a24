using LogWrap.Unicode;

namespace LogWrap.Wrapping;

/// <summary>Fits one line of any text, a unit at a time. This is the definition of the wrapping rules.</summary>
internal static class GeneralFitter
{
    /// <param name="text">The whole text.</param>
    /// <param name="start">Where the line starts.</param>
    /// <param name="room">The cells that the line's text may take; at least 1.</param>
    /// <param name="options">The indents are not used.</param>
    /// <param name="noBreakUntil">The next line must start after this index, if it can.</param>
    /// <param name="vectorised">Whether runs of printable ASCII and of ideographs are taken whole.</param>
    public static LineFit Fit(ReadOnlySpan<char> text, int start, int room, WrapOptions options, int noBreakUntil, bool vectorised)
    {
        LineFit lastBreak = default;
        int end = start;      // After the last cluster and the escape sequences that touch it.
        int width = 0;        // The cells up to there.
        int afterSpace = -1;  // After the last whitespace, while no cluster has followed it.
        long column = 0;
        int previous = -1;    // Where the last two clusters start.
        int beforePrevious = -1;
        BreakTraits previousBreaks = BreakTraits.None;

        int index = start;
        while (index < text.Length)
        {
            TextUnit unit = TextUnit.Read(text, index, column);
            switch (unit.Kind)
            {
                case UnitKind.LineEnd:
                    return new LineFit(start, end, width, index + unit.Length, EndsSourceLine: true);
                case UnitKind.Escape:
                    index += unit.Length;
                    end = afterSpace < 0 ? index : end;
                    continue;
                case UnitKind.Whitespace:
                    column += unit.Width;
                    afterSpace = index += unit.Length;
                    continue;
            }

            bool spaced = afterSpace >= 0;
            int next = spaced ? afterSpace : end;
            if (previous >= 0 && next > noBreakUntil)
            {
                bool mayBreak = spaced
                    ? !options.SpaceMustFit || width < room || lastBreak.Next == 0
                    : width > 0 && (BreakRules.AllowsBreak(previousBreaks, unit.Breaks)
                        || (options.BreakOnHyphens && BreakRules.AllowsHyphenBreak(text, beforePrevious, previous, index)));
                if (mayBreak)
                {
                    lastBreak = new LineFit(start, end, width, next);
                }
            }

            if (column + unit.Width > room && (unit.Width > 0 || spaced))
            {
                if (lastBreak.Next > 0)
                {
                    return lastBreak;
                }

                if (previous < 0 && spaced)
                {
                    // Leading whitespace that leaves no room gives way.
                    start = afterSpace;
                    column = 0;
                }
                else if (previous >= 0 && options.LongWords != LongWords.Keep)
                {
                    var cut = new LineFit(start, end, width, next);
                    return options.LongWords == LongWords.Cut ? cut : MoveToPunctuation(text, cut, room);
                }
            }

            beforePrevious = spaced ? -1 : previous;
            previous = index;
            previousBreaks = unit.Breaks;
            afterSpace = -1;
            column += unit.Width;
            index += unit.Length;

            if (vectorised && text[previous] <= '~' && AsciiRun(text, index, room - column) is { Length: > 0 } run)
            {
                int space = run.LastIndexOf(' ');
                if (space >= 0 && index + space >= noBreakUntil)
                {
                    int kept = run[..space].TrimEnd(' ').Length;
                    lastBreak = new LineFit(start, index + kept, (int)column + kept, index + space + 1);
                }

                column += run.Length;
                index += run.Length;
                previous = index - 1;
                previousBreaks = CharTable.Lookup(run[^1]).Breaks;
            }
            else if (vectorised && unit.Breaks == BreakTraits.Ideographic)
            {
                int count = IdeographRun(text[index..], room - column);
                column += 2L * count;
                index += count;
            }

            end = index;
            width = (int)column;
        }

        return new LineFit(start, end, width, index, EndsSourceLine: true);
    }

    // The printable ASCII that fits, less a last character that may take a mark, and less trailing spaces.
    private static ReadOnlySpan<char> AsciiRun(ReadOnlySpan<char> text, int index, long room)
    {
        int end = AsciiFitter.RunEnd(text[..(index + (int)Math.Clamp(room, 0, text.Length - index))], index);
        if (end > index && EscapeSequence.Skip(text, end) is int next && next < text.Length && text[next] >= Cluster.FirstJoiner)
        {
            end--;
        }

        return text[index..end].TrimEnd(' ');
    }

    // The plain ideographs that fit and are followed by another. That one is read in full, and gives a later break than any of these.
    private static int IdeographRun(ReadOnlySpan<char> text, long room)
    {
        text = text[..(int)Math.Clamp(room / 2 + 1, 0, text.Length)];
        int count = 0;
        while (count < text.Length && CharTable.Lookup(text[count]) is { Width: 2, Breaks: BreakTraits.Ideographic, Role: ClusterRole.None })
        {
            count++;
        }

        return Math.Max(0, count - 1);
    }

    private static LineFit MoveToPunctuation(ReadOnlySpan<char> text, LineFit cut, int room)
    {
        LineFit best = cut;
        int column = 0;
        for (int index = cut.Start; index < cut.End;)
        {
            TextUnit unit = TextUnit.Read(text, index, column);
            bool isPunctuation = unit.Length == 1 && BreakRules.Punctuation.Contains(text[index]);
            column += unit.Width;
            index += unit.Length;
            if (isPunctuation && BreakRules.IsInSecondHalf(column, room))
            {
                int end = EscapeSequence.Skip(text, index);
                best = end == cut.End ? cut : new LineFit(cut.Start, end, column, end);
            }
        }

        return best;
    }
}
