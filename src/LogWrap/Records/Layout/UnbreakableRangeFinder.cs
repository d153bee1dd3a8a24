using LogWrap.Reading;
using LogWrap.Unicode;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>Finds the piece that a row's break would split. Rows must come in order.</summary>
/// <param name="from">Where the first row starts.</param>
internal struct UnbreakableRangeFinder(int from)
{
    private UrlFinder _urls;
    private SourceLocationFinder _locations = new(from);

    public bool TryFind(ReadOnlySpan<char> text, LineFit line, in RowOptions rules, out UnbreakableRange piece)
    {
        int near = Math.Max(line.Start, line.End - Punctuation.MaxLength - 1);
        _urls.StartAt(line.Start);
        _urls.SkipTo(text, near);
        if (_urls.Start < line.End && line.Next < _urls.End + Punctuation.MaxLength)
        {
            // Cut into links, a URL can still be clicked and copied.
            piece = default;
            bool becomesLinks = rules.MakesLinks && _urls.IsLinkable;
            return !becomesLinks && Keeps(text, line, rules, _urls.Start, _urls.End, _urls.IsAscii, out piece);
        }

        // What is too wide gives way to a shorter end of it. A path with spaces could spill over as any text.
        _locations.StartAt(line.Start);
        _locations.SkipTo(text, near);
        return Keeps(text, line, rules, _locations.FrameStart, _locations.End, canSpill: false, out piece)
            || Keeps(text, line, rules, _locations.Start, _locations.End, _locations.IsAscii, out piece)
            || Keeps(text, line, rules, _locations.NameStart, _locations.End, canSpill: false, out piece);
    }

    /// <summary>Whether the line's break splits a range that can be kept whole.</summary>
    private static bool Keeps(
        ReadOnlySpan<char> text, LineFit line, in RowOptions rules, int start, int end, bool canSpill, out UnbreakableRange piece)
    {
        piece = default;
        if (start < line.Start || start >= text.Length)
        {
            return false;
        }

        start -= Punctuation.OpeningLength(text[line.Start..start]);
        end += Punctuation.ClosingLength(text[end..]);
        bool endsInsideCluster = Cluster.JoinedAt(text, end) > 0;
        if (start >= line.End || end <= line.Next || endsInsideCluster)
        {
            return false;
        }

        // A huge piece is not measured again for every row.
        int width = rules.Width ?? int.MaxValue;
        int cells = end - start <= 4L * width ? Cells.Count(text[start..end]) : int.MaxValue;
        piece = new UnbreakableRange(start, end, cells <= width - Block.SmallIndent ? cells : int.MaxValue);
        return !piece.Overflows || (canSpill && rules.IsTerminal);
    }
}
