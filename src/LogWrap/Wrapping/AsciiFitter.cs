using System.Runtime.CompilerServices;

namespace LogWrap.Wrapping;

/// <summary>
/// Fits a line of printable ASCII, where a character is a cell, with vectorised searches.
/// It declines whatever is unusual, and tests hold the rest equal to <see cref="GeneralFitter"/>.
/// </summary>
internal static class AsciiFitter
{
    /// <summary>The end of the run of printable ASCII that begins at <paramref name="start"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int RunEnd(ReadOnlySpan<char> text, int start)
    {
        int length = text[start..].IndexOfAnyExcept(PrintableAscii.Characters);
        return length < 0 ? text.Length : start + length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryFit(ReadOnlySpan<char> text, int start, int runEnd, int room, LongWords longWords, out LineFit fit)
    {
        fit = default;
        int end = runEnd;
        int next = runEnd;
        bool endsSourceLine = runEnd - start <= room;
        if (endsSourceLine)
        {
            if (runEnd < text.Length)
            {
                if (text[runEnd] is not ('\n' or '\r'))
                {
                    return false;
                }

                next += LineEnds.LengthAt(text, runEnd);
            }
        }
        else
        {
            int space = text.Slice(start, room + 1).LastIndexOf(' ');
            if (space < 0)
            {
                int cut = CutLength(text.Slice(start, room), longWords);
                fit = new LineFit(start, start + cut, cut, start + cut);
                return longWords != LongWords.Keep;
            }

            end = start + space;
            next = end + 1;
            while (next < runEnd && text[next] == ' ')
            {
                next++;
            }

            if (next == runEnd)
            {
                return false;
            }
        }

        while (end > start && text[end - 1] == ' ')
        {
            end--;
        }

        fit = new LineFit(start, end, end - start, next, endsSourceLine);
        return endsSourceLine || end > start;
    }

    /// <summary>Counts the lines without the enumerator's bookkeeping, or gives -1 unless <see cref="TryFit"/> takes them all.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Count(ReadOnlySpan<char> text, int firstRoom, int laterRoom, LongWords longWords)
    {
        if (!PrintableAscii.IsAll(text))
        {
            return -1;
        }

        int count = 0;
        for (int room = firstRoom; !text.IsEmpty; room = laterRoom, count++)
        {
            if (!TryFit(text, 0, text.Length, room, longWords, out LineFit line))
            {
                return -1;
            }

            text = text[line.Next..];
        }

        return count;
    }

    /// <summary>As <see cref="TryFit"/>, where a colour sequence ends the run: each one that is passed widens the window by its length.</summary>
    public static bool TryFitStyled(ReadOnlySpan<char> text, int start, int runEnd, int room, out LineFit fit)
    {
        int hidden = 0;
        while (runEnd - start - hidden <= room && EscapeSequence.StyleLength(text[runEnd..]) is > 0 and int length)
        {
            hidden += length;
            runEnd += length;
            runEnd = text[runEnd..] is [EscapeSequence.Escape, ..] ? runEnd : RunEnd(text, runEnd);
        }

        int window = (int)Math.Min((long)room + hidden, int.MaxValue);
        if (!TryFit(text, start, runEnd, window, LongWords.Keep, out fit) || EscapeSequence.TrimEndStyles(text[start..fit.End]) is [] or [.., ' '])
        {
            return false;
        }

        if (fit.EndsSourceLine)
        {
            fit = fit with { Width = fit.Width - hidden };
            return true;
        }

        fit = fit with { Width = room - EscapeSequence.LengthWithout(text[fit.End..(start + window)]) };
        return true;
    }

    private static int CutLength(ReadOnlySpan<char> line, LongWords longWords)
    {
        int afterPunctuation = longWords == LongWords.CutAtPunctuation ? line.LastIndexOfAny(BreakRules.Punctuation) + 1 : 0;
        return BreakRules.IsInSecondHalf(afterPunctuation, line.Length) ? afterPunctuation : line.Length;
    }
}
