using System.Buffers;

namespace LogWrap.Panes;

/// <summary>A snapshot of the records visible in a pane, so that they can be drawn outside its lock.</summary>
internal readonly struct PaneViewport : IDisposable
{
    private readonly StoredRecord[] _records;
    private readonly int _count;
    private readonly int _width;
    private readonly int _height;

    // The window row at which the first record starts: negative if its top is hidden, positive if blank rows precede
    // it.
    private readonly int _top;

    /// <summary>Walks back from the newest record, and measures only as many records as the view needs.</summary>
    public PaneViewport(RecordRingBuffer ring, int width, int height, int scrollBack)
    {
        long rows = 0;
        int walked = 0;
        while (walked < ring.Count && rows < (long)height + Math.Max(0, scrollBack))
        {
            rows += ring[walked++].Height(width);
        }

        ScrollBack = (int)Math.Max(0, Math.Min(scrollBack, rows - height));
        _top = (int)(height + (long)ScrollBack - rows);
        _width = width;
        _height = height;

        // Every record takes at least one row, so at most height records are visible.
        _records = ArrayPool<StoredRecord>.Shared.Rent(Math.Min(walked, height));
        for (long row = _top; walked > 0 && row < height && height > 0; row += ring[walked].Height(width))
        {
            _records[_count++] = ring[--walked];
        }
    }

    public int ScrollBack { get; }

    public int BlankRows => Math.Max(0, _top);

    /// <summary>
    /// Passes each visible row to the visitor. With <paramref name="movesToScrollback"/>, skips the records that are
    /// already in the terminal's scrollback, and marks the other records as being there.
    /// </summary>
    public void Visit<TState>(bool color, PaneRowVisitor<TState> visitor, TState state, bool movesToScrollback = false)
    {
        var painter = new VisibleRowPainter<TState>(_width, _height, _top, visitor, state);
        foreach (StoredRecord record in _records.AsSpan(0, _count))
        {
            // In the scrollback, the rest of a record whose top is hidden would seem part of the text above. It is kept
            // only if it is the newest record, which may say why the program ended.
            bool isCutOff = _top < 0 && record == _records[0] && _count > 1;
            if (movesToScrollback && (record.IsInScrollback || isCutOff))
            {
                painter.Skip(record);
            }
            else
            {
                painter.Visit(record, color);
                record.IsInScrollback |= movesToScrollback;
            }
        }
    }

    public void Dispose()
    {
        Array.Clear(_records, 0, _count);
        ArrayPool<StoredRecord>.Shared.Return(_records);
    }
}
