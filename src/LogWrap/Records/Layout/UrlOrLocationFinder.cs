using LogWrap.Reading;
using LogWrap.Unicode;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>Finds the URL or source location that a row's break would split. Rows must be passed in order.</summary>
/// <param name="from">The index at which the first row starts.</param>
internal struct UrlOrLocationFinder(int from)
{
    private UrlFinder _urls;
    private SourceLocationFinder _locations = new(from);

    public bool TryFind(ReadOnlySpan<char> text, LineFit line, in RowOptions options, out UnbreakableRange range)
    {
        int near = Math.Max(line.Start, line.End - Punctuation.MaxLength - 1);
        _urls.StartAt(line.Start);
        _urls.SkipTo(text, near);
        if (_urls.Start < line.End && line.Next < _urls.End + Punctuation.MaxLength)
        {
            // A URL may be split if its parts become hyperlinks, because it can then still be clicked and copied.
            range = default;
            bool becomesLinks = options.MakesLinks && _urls.IsLinkable;
            return !becomesLinks && TryGetRange(text, line, options, _urls.Start, _urls.End, _urls.IsAscii, out range);
        }

        // Try the whole location, then the part after the path's last space, then only the file name and line number. A
        // path with spaces may not overflow the row, because the overflow could imitate any text at column 0.
        _locations.StartAt(line.Start);
        _locations.SkipTo(text, near);
        return TryGetRange(text, line, options, _locations.FrameStart, _locations.End, canOverflow: false, out range)
            || TryGetRange(text, line, options, _locations.Start, _locations.End, _locations.IsAscii, out range)
            || TryGetRange(text, line, options, _locations.NameStart, _locations.End, canOverflow: false, out range);
    }

    /// <summary>Whether the line's break splits a range that can be kept whole.</summary>
    private static bool TryGetRange(
        ReadOnlySpan<char> text, LineFit line, in RowOptions options, int start, int end, bool canOverflow,
        out UnbreakableRange range)
    {
        range = default;
        if (start < line.Start || start >= text.Length)
        {
            return false;
        }

        start -= Punctuation.OpeningLength(text[line.Start..start]);
        end += Punctuation.ClosingLength(text[end..]);
        bool endsInsideCluster = GraphemeCluster.JoinedLengthAt(text, end) > 0;
        if (start >= line.End || end <= line.Next || endsInsideCluster)
        {
            return false;
        }

        // Skip measuring a range that is far too long, because the cost would be paid again for every row.
        int width = options.Width ?? int.MaxValue;
        int cells = end - start <= 4L * width ? Cells.Count(text[start..end]) : int.MaxValue;
        range = new UnbreakableRange(start, end, cells <= width - Block.SmallIndent ? cells : int.MaxValue);
        return !range.Overflows || (canOverflow && options.IsTerminal);
    }
}
