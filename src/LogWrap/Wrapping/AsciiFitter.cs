using LogWrap.Unicode;

namespace LogWrap.Wrapping;

/// <summary>
/// The fast path for fitting a line of printable ASCII, where each character is one cell. It uses vectorised searches
/// and leaves unusual cases to <see cref="GeneralFitter"/>. Tests check that the two fitters agree.
/// </summary>
internal static class AsciiFitter
{
    /// <summary>Fits a line of text that is printable ASCII up to <paramref name="asciiEnd"/>.</summary>
    public static bool TryFit(
        ReadOnlySpan<char> text, int start, int asciiEnd, int room, LongWords longWords, int noBreakUntil,
        out LineFit line)
    {
        line = default;
        bool endsSourceLine = asciiEnd - start <= room;
        int end = asciiEnd;
        int next = asciiEnd;
        if (!endsSourceLine)
        {
            int space = text.Slice(start, room + 1).LastIndexOf(' ');

            // If noBreakUntil forbids a break at the space, the next word is cut instead, provided part of it fits.
            bool isBreakForbidden = start + space < noBreakUntil && space < room - 1;
            if (space < 0 || isBreakForbidden)
            {
                int cut = longWords == LongWords.CutAtPunctuation ? CutLength(text.Slice(start, room)) : room;
                line = new LineFit(start, start + cut, cut, start + cut) { IsCut = true };
                return longWords != LongWords.Keep;
            }

            end = start + space;
            next = end + 1;
            while (next < asciiEnd && text[next] == ' ')
            {
                next++;
            }
        }
        else if (asciiEnd < text.Length)
        {
            // Unless a line end follows the ASCII text, the text after it may belong on this line too.
            if (text[asciiEnd] is not ('\n' or '\r'))
            {
                return false;
            }

            next += LineEnds.LengthAt(text, asciiEnd);
        }

        while (end > start && text[end - 1] == ' ')
        {
            end--;
        }

        line = new LineFit(start, end, end - start, next, endsSourceLine);

        // The fast path rejects a break before possibly non-ASCII text, a forbidden break, and a line of only spaces.
        return endsSourceLine || (next < asciiEnd && next > noBreakUntil && end > start);
    }

    private static int CutLength(ReadOnlySpan<char> line)
    {
        int length = BreakRules.Punctuation.LastIndexIn(line) + 1;
        return BreakRules.IsInSecondHalf(length, line.Length) ? length : line.Length;
    }
}
