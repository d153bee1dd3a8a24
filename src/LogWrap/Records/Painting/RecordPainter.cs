using LogWrap.Ansi;
using LogWrap.Buffers;
using LogWrap.Reading;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>
/// Turns a record's rows into output by adding indents, styles and links. This is the stage after layout. Each row is
/// self-contained: the active style is opened after the row's indent, and closed at the row's end.
/// </summary>
/// <param name="record">The record. Its rows must be added in order.</param>
/// <param name="options">The options that the record was laid out with.</param>
/// <param name="scratch">The initial buffer for <see cref="Output"/>.</param>
/// <param name="limit">The output length after which further rows are left out.</param>
internal struct RecordPainter(Record record, in RowOptions options, char[] scratch, int limit = int.MaxValue)
    : IRowSink
{
    /// <summary>The painted text, which the caller must dispose of.</summary>
    public CharBuffer Output = new(scratch);

    private readonly bool _isWrapped = options.Width is not null;
    private readonly bool _makesLinks = options.Width is not null && options.MakesLinks;
    private readonly Style _noticeStyle =
        options.ShowsStyles && record.Marks.Length > 0 ? options.Palette[StyleRole.Note] : Style.None;

    private StyleCursor _styles = new(record, options.ShowsStyles, options.Palette);
    private TabExpander _tabs;
    private UrlFinder _urls;
    private int _linkId;

    // Text before this index is known to need no style and to hold no tab.
    private int _plainUntil = record.HasTabs || record.Marks.Length > 0 ? 0 : int.MaxValue;

    /// <summary>The text index of the first row that the limit left out, or null if no row was left out.</summary>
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

    /// <summary>Appends a row without its newline. A blank row is indented only in an unwrapped record.</summary>
    public void Paint(in Row row)
    {
        if (row.HiddenRows > 0)
        {
            AppendNotice(row);
        }
        else if (row.Start < row.End || !_isWrapped)
        {
            AppendLeavingStyleOpen(row);
            _styles.Close(ref Output);
        }
    }

    /// <summary>Skips a hidden row, including the style marks at its end, even if the next row starts there.</summary>
    public void Skip(in Row row) => _styles.SkipTo(row.End + 1);

    private readonly bool IsPlain(in Row row) =>
        row.Next < _plainUntil && row.Start < row.End && !row.KeepsLineEnd && !row.JoinsLines && !MayCutUrl(row);

    private readonly bool MayCutUrl(in Row row) =>
        _makesLinks && (row.IsCut || (_urls.Start < row.Start && row.Start < _urls.End));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddStyled(in Row row)
    {
        if (_isWrapped || row.Next < record.Text.Length || !_styles.HasMarkAfter(row.End))
        {
            Paint(row);
            AppendLineEnd(row);
            _plainUntil = _styles.IsDefault && !record.HasTabs && !record.HasVisibleSpaces ? _styles.NextMarkIndex : 0;
            return;
        }

        // Serilog's themes put the last reset after the newline. Unwrapped output keeps it there, as Serilog does.
        AppendLeavingStyleOpen(row);
        AppendLineEnd(row);
        AppendStyled(row.Next, row.Next, withEndMarks: true);
        _styles.Close(ref Output);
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

    private void AppendLeavingStyleOpen(in Row row)
    {
        // Whitespace that was dropped at a row break can contain style marks, which still apply.
        _styles.SkipTo(row.Start);
        int rowStart = Output.Length;
        Output.AppendSpaces(row.Indent);
        _styles.Open(ref Output);
        _tabs = new TabExpander(row.Start);
        int painted = row.JoinsLines ? AppendAllButLastLine(row)
            : MayCutUrl(row) ? AppendThroughLastCutUrl(row)
            : row.Start;
        AppendStyled(painted, row.End, withEndMarks: true);
        if (record.HasVisibleSpaces)
        {
            VisibleSpaceMarker.Restore(Output.Span[rowStart..]);
        }
    }

    private void AppendNotice(in Row row)
    {
        Output.AppendSpaces(row.Indent);
        Output.Append(_noticeStyle.Open);
        Output.Append(RowLimiter.NoticeFor(row.HiddenRows, row.Width, stackalloc char[RowLimiter.MaxNoticeLength]));
        Output.Append(_noticeStyle.Close);
    }

    /// <returns>The text index at which the row's last line starts.</returns>
    private int AppendAllButLastLine(in Row row)
    {
        ReadOnlySpan<char> text = record.Text[0, row.End];
        int start = row.Start;
        for (int length = LineEnds.IndexIn(text[start..]); length >= 0; length = LineEnds.IndexIn(text[start..]))
        {
            AppendStyled(start, start + text.Slice(start, length).TrimEnd(' ').Length, withEndMarks: true);
            start = LineEnds.NextStart(text, start + length);
            while (_styles.NextMarkIndex < start)
            {
                _styles.AppendNext(ref Output);
            }

            Output.AppendSpaces(MessageLineClassifier.PairGap);
        }

        return start;
    }

    /// <summary>Keeps a URL that is split across rows clickable, by linking each part to the whole URL.</summary>
    /// <returns>The text index up to which the row has been painted.</returns>
    private int AppendThroughLastCutUrl(in Row row)
    {
        ReadOnlySpan<char> text = record.Text.Span;
        int painted = row.Start;
        for (_urls.SkipTo(text, row.Start); _urls.Start < row.End; _urls.SkipTo(text, _urls.End))
        {
            bool continuesOnNextRow = _urls.End > row.End;
            if (_urls.IsLinkable && (continuesOnNextRow || _urls.Start < row.Start))
            {
                _linkId = _urls.Start < row.Start ? _linkId : Hyperlink.NextId();
                int start = Math.Max(_urls.Start, row.Start);
                AppendStyled(painted, start, withEndMarks: true);
                painted = Math.Min(_urls.End, row.End);
                Hyperlink.Open(_linkId, text[_urls.Start.._urls.End], ref Output);
                AppendStyled(start, painted, withEndMarks: continuesOnNextRow);
                Output.Append(Hyperlink.End);
            }

            if (continuesOnNextRow)
            {
                break;
            }
        }

        return painted;
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private void AppendStyled(int start, int end, bool withEndMarks)
    {
        int lastMarkIndex = withEndMarks ? end : end - 1;
        while (_styles.NextMarkIndex <= lastMarkIndex)
        {
            AppendText(start, _styles.NextMarkIndex);
            start = _styles.NextMarkIndex;
            _styles.AppendNext(ref Output);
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
