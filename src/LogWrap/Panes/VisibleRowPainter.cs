using LogWrap.Records;

namespace LogWrap.Panes;

/// <summary>Paints the rows that fall inside a pane's window, and passes each to a visitor.</summary>
/// <param name="width">The window's cells.</param>
/// <param name="height">The window's rows.</param>
/// <param name="top">The window's row at which the first record starts.</param>
/// <param name="visitor">What receives the rows.</param>
/// <param name="state">Passed to the visitor.</param>
internal struct VisibleRowPainter<TState>(int width, int height, int top, PaneRowVisitor<TState> visitor, TState state)
    : IRowSink
{
    private RecordPainter _painter;
    private RecordLevel _level;
    private int _index = top;

    public void Visit(StoredRecord stored, bool color)
    {
        RowOptions rules = stored.RulesInPane(width) with { ShowsStyles = color };
        Record record = stored.InPane(width);
        _painter = new RecordPainter(record, rules, scratch: []);
        _level = stored.Level;
        try
        {
            RecordLayout.LayOut(record, rules, ref this);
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
            // One cluster is wider than the whole pane.
            _painter.Skip(row);
            return new PaneRow("…", _index, 1, _level);
        }

        _painter.Output.Length = 0;
        _painter.Paint(row);
        ReadOnlySpan<char> text = _painter.Output.Span;
        return new PaneRow(text, _index, text.IsEmpty ? 0 : row.Indent + row.Width, _level);
    }
}
