using LogWrap.Records;

namespace LogWrap.Panes;

/// <summary>
/// Paints the rows that fall inside a pane's window, and passes each row to a visitor. <paramref name="top"/> is the
/// window row at which the first record starts, and is negative if that record begins above the window.
/// </summary>
internal struct VisibleRowPainter<TState>(int width, int height, int top, PaneRowVisitor<TState> visitor, TState state)
    : IRowSink
{
    private RecordPainter _painter;
    private RecordLevel _level;
    private int _index = top;

    public void Visit(StoredRecord stored, bool color)
    {
        RowOptions options = stored.RowOptionsInPane(width) with { ShowsStyles = color };
        Record record = stored.RecordForPane(width);
        _painter = new RecordPainter(record, options, scratch: []);
        _level = stored.Level;
        try
        {
            RecordLayout.LayOut(record, options, ref this);
        }
        finally
        {
            _painter.Output.Dispose();
        }
    }

    public void Skip(StoredRecord stored) => _index += stored.Height(width);

    public void Add(in Row row)
    {
        if (_index < 0)
        {
            _painter.Skip(row);
        }
        else if (_index < height)
        {
            visitor(Paint(row), state);
        }

        _index++;
    }

    private PaneRow Paint(scoped in Row row)
    {
        if (row.Indent + row.Width > width)
        {
            // The row is a single grapheme cluster that is wider than the whole pane.
            _painter.Skip(row);
            return new PaneRow("…", _index, 1, _level);
        }

        _painter.Output.Length = 0;
        _painter.Paint(row);
        ReadOnlySpan<char> text = _painter.Output.Span;
        return new PaneRow(text, _index, text.IsEmpty ? 0 : row.Indent + row.Width, _level);
    }
}
