using System.Runtime.CompilerServices;
using LogWrap.Ansi;
using LogWrap.Buffers;
using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>
/// The third stage: puts the indents, styles and links into a record's rows. Each row stands alone: it opens the style
/// in force after its indent, and closes it at its end.
/// </summary>
/// <param name="record">The record whose rows are given, in order.</param>
/// <param name="rules">Those that it was laid out by.</param>
/// <param name="scratch">What <see cref="Output"/> starts in.</param>
/// <param name="limit">The length of output past which rows are left out.</param>
internal struct RecordPainter(Record record, RowOptions rules, char[] scratch, int limit = int.MaxValue) : IRowSink
{
    /// <summary>What has been painted. The caller disposes of it.</summary>
    public CharBuffer Output = new(scratch);

    private readonly bool _isWrapped = rules.Width is not null;
    private readonly bool _makesLinks = rules.Width is not null && rules.MakesLinks;
    private StyleCursor _styles = new(record, rules.ShowsStyles);
    private TabExpander _tabs;
    private UrlFinder _urls;
    private int _linkId;

    // Text before this index is known to need no style and to hold no tab.
    private int _plainUntil = record.HasTabs || record.Marks.Length > 0 ? 0 : int.MaxValue;

    /// <summary>Where the first row that was left out starts.</summary>
    public int? CutAt { get; private set; }

    /// <summary>Appends a row and its line end.</summary>
    public void Add(in Row row)
    {
        if (Output.Length > limit)
        {
            CutAt ??= row.Start;
        }
        else if (IsPlain(row))
        {
            Output.AppendRow(row.Indent, record.Text[row.Start, row.End]);
        }
        else
        {
            AddStyled(row);
        }
    }

    /// <summary>Appends a row without its line end. A blank one gets no indent, unless it is not wrapped.</summary>
    public void Paint(in Row row)
    {
        if (row.Start < row.End || !_isWrapped)
        {
            AppendUnclosed(row);
            _styles.Close(ref Output);
        }
    }

    /// <summary>
    /// Passes a row that is not shown. The styles at its end are its own, even if the next starts there.
    /// </summary>
    public void Skip(in Row row) => _styles.SkipTo(row.End + 1);

    private readonly bool IsPlain(in Row row) =>
        row.Next < _plainUntil && row.Start < row.End && !row.KeepsLineEnd && !MayCutUrl(row);

    private readonly bool MayCutUrl(in Row row) =>
        _makesLinks && (row.IsCut || (_urls.Start < row.Start && row.Start < _urls.End));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddStyled(in Row row)
    {
        if (_isWrapped || row.Next < record.Text.Length || !_styles.HasMarkAfter(row.End))
        {
            Paint(row);
            AppendLineEnd(row);
            _plainUntil = _styles.IsDefault && !record.HasTabs && !record.HasVisibleSpaces ? _styles.NextMarked : 0;
            return;
        }

        // Themes put their last reset after the newline. Unwrapped it stays there, as in the stock sink's output.
        AppendUnclosed(row);
        AppendLineEnd(row);
        AppendStyled(row.Next, row.Next, withEndMarks: true);
        _styles.Close(ref Output);
        _styles.Reset();
    }

    private void AppendLineEnd(in Row row)
    {
        if (row.KeepsLineEnd)
        {
            Output.Append(record.Text, row.End, row.Next);
        }
        else
        {
            Output.Append(Environment.NewLine);
        }
    }

    private void AppendUnclosed(in Row row)
    {
        // Whitespace that was dropped at a break can hold styles.
        _styles.SkipTo(row.Start);
        int rowStart = Output.Length;
        Output.AppendSpaces(row.Indent);
        _styles.Open(ref Output);
        _tabs = new TabExpander(row.Start);
        int painted = MayCutUrl(row) ? AppendThroughLastCutUrl(row) : row.Start;
        AppendStyled(painted, row.End, withEndMarks: true);
        if (record.HasVisibleSpaces)
        {
            VisibleSpaceMarker.Restore(Output.Span[rowStart..]);
        }
    }

    /// <summary>Keeps a cut URL clickable, by making each piece a link to the whole address as it is shown.</summary>
    /// <returns>How far the row has been painted.</returns>
    private int AppendThroughLastCutUrl(in Row row)
    {
        ReadOnlySpan<char> text = record.Text.Span;
        int painted = row.Start;
        for (_urls.SkipTo(text, row.Start); _urls.Start < row.End; _urls.SkipTo(text, _urls.End))
        {
            bool goesOn = _urls.End > row.End;
            if (_urls.IsLinkable && (goesOn || _urls.Start < row.Start))
            {
                _linkId = _urls.Start < row.Start ? _linkId : Hyperlink.NextId();
                int start = Math.Max(_urls.Start, row.Start);
                AppendStyled(painted, start, withEndMarks: true);
                painted = Math.Min(_urls.End, row.End);
                Hyperlink.Open(_linkId, text[_urls.Start.._urls.End], ref Output);
                AppendStyled(start, painted, withEndMarks: goesOn);
                Output.Append(Hyperlink.End);
            }

            if (goesOn)
            {
                break;
            }
        }

        return painted;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AppendStyled(int start, int end, bool withEndMarks)
    {
        int lastMarked = withEndMarks ? end : end - 1;
        while (_styles.NextMarked is int marked && marked <= lastMarked)
        {
            AppendText(start, marked);
            _styles.AppendNext(ref Output);
            start = marked;
        }

        AppendText(start, end);
    }

    private void AppendText(int start, int end)
    {
        if (_isWrapped && record.HasTabs)
        {
            _tabs.Append(record.Text.Span, start, end, ref Output);
        }
        else if (start < end)
        {
            Output.Append(record.Text, start, end);
        }
    }
}
