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
        int length = text[start..].IndexOfAnyExceptInRange(' ', '~');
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

    private static int CutLength(ReadOnlySpan<char> line, LongWords longWords)
    {
        int afterPunctuation = longWords == LongWords.CutAtPunctuation ? line.LastIndexOfAny(BreakRules.Punctuation) + 1 : 0;
        return BreakRules.IsInSecondHalf(afterPunctuation, line.Length) ? afterPunctuation : line.Length;
    }
}
