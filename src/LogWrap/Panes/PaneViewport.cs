using System.Buffers;

namespace LogWrap.Panes;

/// <summary>The records that show in one view of a pane, held so that they can be drawn outside its lock.</summary>
internal readonly struct PaneViewport : IDisposable
{
    private readonly StoredRecord[] _records;
    private readonly int _count;
    private readonly int _width;
    private readonly int _height;

    // The window's row at which the first record starts: negative if its top is hidden, positive below blank rows.
    private readonly int _top;

    /// <summary>Walks back from the newest record, measuring no more than it passes.</summary>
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

        // Every record has a row, so no more of them show than there are rows.
        _records = ArrayPool<StoredRecord>.Shared.Rent(Math.Min(walked, height));
        for (long row = _top; walked > 0 && row < height && height > 0; row += ring[walked].Height(width))
        {
            _records[_count++] = ring[--walked];
        }
    }

    public int ScrollBack { get; }

    public int BlankRows => Math.Max(0, _top);

    /// <param name="color">Whether rows keep their styles.</param>
    /// <param name="visitor">What receives the rows.</param>
    /// <param name="state">Passed to the visitor.</param>
    /// <param name="movesToScrollback">Whether to pass over the records that are there, and mark the rest.</param>
    public void Visit<TState>(bool color, PaneRowVisitor<TState> visitor, TState state, bool movesToScrollback = false)
    {
        var rows = new VisibleRowPainter<TState>(_width, _height, _top, visitor, state);
        foreach (StoredRecord record in _records.AsSpan(0, _count))
        {
            // The rest of one whose top is hidden would read as a part of what is above it there.
            if (movesToScrollback && (record.IsInScrollback || (_top < 0 && record == _records[0])))
            {
                rows.Skip(record);
            }
            else
            {
                rows.Visit(record, color);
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
