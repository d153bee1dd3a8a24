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
        if (runEnd - start <= room)
        {
            // What follows the run may join the line, unless it ends it.
            int next = LineEnds.NextStart(text, runEnd);
            line = Trimmed(text, start, runEnd, next, endsSourceLine: true);
            return runEnd == text.Length || text[runEnd] is '\n' or '\r';
        }

        int space = text.Slice(start, room + 1).LastIndexOf(' ');
        bool mayNotBreak = start + space < noBreakUntil && space < room - 1;
        if (space < 0 || mayNotBreak)
        {
            int cut = CutLength(text.Slice(start, room), longWords);
            line = new LineFit(start, start + cut, cut, start + cut) { IsCut = true };
            return longWords != LongWords.Keep;
        }

        int nextWord = start + space + 1;
        while (nextWord < runEnd && text[nextWord] == ' ')
        {
            nextWord++;
        }

        line = Trimmed(text, start, start + space, nextWord, endsSourceLine: false);
        return nextWord < runEnd && nextWord > noBreakUntil && line.Width > 0;
    }

    private static LineFit Trimmed(ReadOnlySpan<char> text, int start, int end, int next, bool endsSourceLine)
    {
        int length = text[start..end].TrimEnd(' ').Length;
        return new LineFit(start, start + length, length, next, endsSourceLine);
    }

    private static int CutLength(ReadOnlySpan<char> line, LongWords longWords)
    {
        int length = longWords == LongWords.CutAtPunctuation ? line.LastIndexOfAny(BreakRules.Punctuation) + 1 : 0;
        return BreakRules.IsInSecondHalf(length, line.Length) ? length : line.Length;
    }
}
