using LogWrap.Ansi;
using LogWrap.Unicode;

namespace LogWrap.Wrapping;

/// <summary>Fits one line of any text, a <see cref="TextUnit"/> at a time. This defines the wrapping rules.</summary>
internal ref struct GeneralFitter(ReadOnlySpan<char> text, int start, int room, FitOptions options, int noBreakUntil)
{
    private const int None = -1;

    private readonly ReadOnlySpan<char> _text = text;
    private int _start = start;

    // The index of the next unit, and the column at which it is drawn.
    private int _index = start;
    private long _column;

    // The end of the last cluster (with any escape sequences directly after it), and the line's width up to there.
    private int _end = start;
    private int _width;

    // The index after the last whitespace, or None once a cluster has followed it.
    private int _afterSpace = None;

    // Where the last two clusters start.
    private int _previous = None;
    private int _beforePrevious = None;
    private BreakTraits _previousBreaks;
    private LineFit _lastBreak;

    private readonly bool HasCluster => _previous != None;

    private readonly bool FollowsSpace => _afterSpace != None;

    private readonly bool HasBreak => _lastBreak.Next > 0;

    /// <summary>The line that would result from a break before the next cluster.</summary>
    private readonly LineFit LineSoFar => new(_start, _end, _width, FollowsSpace ? _afterSpace : _end);

    /// <summary>Fits a line into <paramref name="room"/> cells, which must be at least 1.</summary>
    /// <remarks>If possible, the next line starts after the index <paramref name="noBreakUntil"/>.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)] // If inlined, callers would zero this struct for every line.
    public static LineFit Fit(ReadOnlySpan<char> text, int start, int room, FitOptions options, int noBreakUntil) =>
        new GeneralFitter(text, start, room, options, noBreakUntil).Fit();

    private LineFit Fit()
    {
        while (_index < _text.Length)
        {
            TextUnit unit = TextUnit.Read(_text, _index, _column);
            switch (unit.Kind)
            {
                case UnitKind.LineEnd:
                    return EndSourceLine(_index + unit.Length);
                case UnitKind.Escape:
                    SkipEscape(unit);
                    break;
                case UnitKind.Whitespace:
                    SkipWhitespace(unit);
                    break;
                default:
                    RecordBreakBefore(unit);
                    if (Overflows(unit) && TryEndLine(out LineFit line))
                    {
                        return line;
                    }

                    Take(unit);
                    break;
            }
        }

        return EndSourceLine(_index);
    }

    private readonly LineFit EndSourceLine(int next) => new(_start, _end, _width, next, EndsSourceLine: true);

    private void SkipEscape(TextUnit sequence)
    {
        _index += sequence.Length;
        _end = FollowsSpace ? _end : _index;
    }

    private void SkipWhitespace(TextUnit space)
    {
        _column += space.Width;
        _index += space.Length;
        _afterSpace = _index;
    }

    private void RecordBreakBefore(TextUnit cluster)
    {
        if (HasCluster && MayBreakBefore(cluster) && LineSoFar.Next > noBreakUntil)
        {
            _lastBreak = LineSoFar;
        }
    }

    private readonly bool MayBreakBefore(TextUnit cluster)
    {
        if (FollowsSpace)
        {
            return !options.SpaceMustFit || _width < room || !HasBreak;
        }

        bool followsHyphen = options.BreakOnHyphens
            && BreakRules.AllowsHyphenBreak(_text, _beforePrevious, _previous, _index);
        return _width > 0 && (followsHyphen || BreakRules.AllowsBreak(_previousBreaks, cluster.Breaks));
    }

    private readonly bool Overflows(TextUnit cluster) =>
        _column + cluster.Width > room && (cluster.Width > 0 || FollowsSpace);

    /// <summary>Ends a full line at its last break, or cuts the word that overflows.</summary>
    /// <returns>False if the line is still empty, or if <see cref="LongWords.Keep"/> forbids the cut.</returns>
    private bool TryEndLine(out LineFit line)
    {
        if (HasBreak)
        {
            line = _lastBreak;
            return true;
        }

        if (!HasCluster && FollowsSpace)
        {
            // Leading whitespace is dropped if it leaves no room for the first cluster.
            _start = _afterSpace;
            _column = 0;
        }

        bool cuts = HasCluster && options.LongWords != LongWords.Keep;
        LineFit cut = LineSoFar with { IsCut = !FollowsSpace };
        line = cuts && options.LongWords == LongWords.CutAtPunctuation ? MoveToPunctuation(cut) : cut;
        return cuts;
    }

    private readonly LineFit MoveToPunctuation(LineFit cut)
    {
        LineFit best = cut;
        int column = 0;
        for (int index = cut.Start; index < cut.End;)
        {
            TextUnit unit = TextUnit.Read(_text, index, column);
            bool isPunctuation = unit.Length == 1 && BreakRules.Punctuation.Contains(_text[index]);
            column += unit.Width;
            index += unit.Length;
            if (isPunctuation && BreakRules.IsInSecondHalf(column, room))
            {
                int end = EscapeSequence.Skip(_text, index);
                best = end == cut.End ? cut : cut with { End = end, Width = column, Next = end };
            }
        }

        return best;
    }

    private void Take(TextUnit cluster)
    {
        _beforePrevious = FollowsSpace ? None : _previous;
        _previous = _index;
        _previousBreaks = cluster.Breaks;
        _afterSpace = None;
        _column += cluster.Width;
        _index += cluster.Length;
        if (options.UsesFastPaths)
        {
            TakeSimpleRun();
        }

        _end = _index;
        _width = (int)_column;
    }

    /// <summary>Adds the <see cref="SimpleTextRun"/> that fits on the line, and records only its last break.</summary>
    private void TakeSimpleRun()
    {
        ReadOnlySpan<char> run = SimpleTextRun.Fitting(_text[_index..], room - _column, out int cells);
        if (run.IsEmpty)
        {
            return;
        }

        // A zero-width cluster cannot be a line by itself, so no break is allowed at column 0.
        int earliest = Math.Max(noBreakUntil + 1 - _index, _column > 0 ? 0 : 1);
        int next = SimpleTextRun.LastBreak(run, _previousBreaks, earliest, out int cellsAfter);
        if (next >= 0)
        {
            int end = run[..next].TrimEnd(' ').Length;
            int width = (int)_column + cells - cellsAfter - (next - end);
            _lastBreak = new LineFit(_start, _index + end, width, _index + next);
        }

        _column += cells;
        _index += run.Length;
        _previous = _index - 1;
        _previousBreaks = CharTable.Lookup(run[^1]).Breaks;
    }
}
