using LogWrap.Unicode;

namespace LogWrap.Wrapping;

/// <summary>
/// The one shortcut: fits a line of printable ASCII, where a character is a cell, with vectorised searches.
/// It declines whatever is unusual, and tests hold the rest equal to <see cref="GeneralFitter"/>.
/// </summary>
internal static class AsciiFitter
{
    /// <summary>Fits the line at <paramref name="start"/>, which is ASCII up to <paramref name="runEnd"/>.</summary>
    public static bool TryFit(
        ReadOnlySpan<char> text, int start, int runEnd, int room, LongWords longWords, int noBreakUntil,
        out LineFit line)
    {
        line = default;
        bool endsSourceLine = runEnd - start <= room;
        int end = runEnd;
        int next = runEnd;
        if (!endsSourceLine)
        {
            int space = text.Slice(start, room + 1).LastIndexOf(' ');

            // A forbidden break cuts the word after it, if some of that word fits.
            bool mayNotBreak = start + space < noBreakUntil && space < room - 1;
            if (space < 0 || mayNotBreak)
            {
                int cut = longWords == LongWords.CutAtPunctuation ? CutLength(text.Slice(start, room)) : room;
                line = new LineFit(start, start + cut, cut, start + cut) { IsCut = true };
                return longWords != LongWords.Keep;
            }

            end = start + space;
            next = end + 1;
            while (next < runEnd && text[next] == ' ')
            {
                next++;
            }
        }
        else if (runEnd < text.Length)
        {
            // What follows the run may join the line, unless it ends it.
            if (text[runEnd] is not ('\n' or '\r'))
            {
                return false;
            }

            next += LineEnds.LengthAt(text, runEnd);
        }

        while (end > start && text[end - 1] == ' ')
        {
            end--;
        }

        line = new LineFit(start, end, end - start, next, endsSourceLine);

        // Declined are a break before what is not known to be ASCII, a forbidden one, and a line of only spaces.
        return endsSourceLine || (next < runEnd && next > noBreakUntil && end > start);
    }

    private static int CutLength(ReadOnlySpan<char> line)
    {
        int length = line.LastIndexOfAny(BreakRules.Punctuation) + 1;
        return BreakRules.IsInSecondHalf(length, line.Length) ? length : line.Length;
    }
}
