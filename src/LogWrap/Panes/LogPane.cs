using System.Buffers;
using LogWrap.Panes;
using LogWrap.Records;
using LogWrap.Terminals;

namespace LogWrap;

/// <summary>
/// Recent log records, drawn into a window of any size that fills from the bottom. Records are kept
/// unwrapped, so a change of width reflows them. All members are thread-safe.
/// </summary>
public sealed class LogPane
{
    private readonly RecordRingBuffer _ring;

    /// <summary>Creates an empty pane. The oldest records are removed when either limit is exceeded.</summary>
    /// <param name="capacity">The maximum number of records to keep.</param>
    /// <param name="maxCharacters">The maximum number of characters to keep. The newest record is always kept.</param>
    /// <exception cref="ArgumentOutOfRangeException">A limit is below 1.</exception>
    public LogPane(int capacity = 1000, int maxCharacters = 16 * 1024 * 1024)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(capacity);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxCharacters);
        _ring = new RecordRingBuffer(capacity, maxCharacters);
    }

    /// <summary>
    /// Raised after a change, on the thread that made the change, so a handler should only request a redraw. Exceptions
    /// from handlers are ignored, so that they cannot fail a log call.
    /// </summary>
    public event EventHandler? Changed;

    private event Action<StoredRecord>? Added;

    /// <summary>Adds text as an informational record, escaped and with later rows indented by 2.</summary>
    /// <param name="text">The text. Empty text adds nothing.</param>
    public void Add(ReadOnlySpan<char> text) => Add(text, RecordLevel.Information);

    /// <summary>Adds text as a record. Control characters are escaped, and later rows are indented by 2.</summary>
    /// <param name="text">The text. Empty text adds nothing.</param>
    /// <param name="level">The record's level.</param>
    public void Add(ReadOnlySpan<char> text, RecordLevel level)
    {
        using var record = RecordBuilder.Rent(new RecordOptions { LongWords = LongWords.CutAtPunctuation });
        record.AppendText(text);
        record.AppendLine();
        if (!text.IsEmpty)
        {
            Add(record, level);
        }
    }

    /// <summary>Adds a copy of a composed record.</summary>
    /// <param name="record">The record. The caller still has to dispose of it.</param>
    /// <param name="level">The record's level.</param>
    /// <exception cref="ArgumentException">The record was rented with a <see cref="RecordOptions.Target"/>.</exception>
    public void Add(RecordBuilder record, RecordLevel level)
    {
        ArgumentNullException.ThrowIfNull(record);
        if (record.Options.Target is not null)
        {
            throw new ArgumentException("A record with a Target is meant for it, not for a pane.", nameof(record));
        }

        if (StoredRecord.Of(record, level) is not { } stored)
        {
            return;
        }

        Action<StoredRecord>? added;
        lock (_ring)
        {
            _ring.Add(stored);
            added = Added;
        }

        added?.Invoke(stored);
        RaiseChanged();
    }

    /// <summary>Removes every record.</summary>
    public void Clear()
    {
        lock (_ring)
        {
            _ring.Clear();
        }

        RaiseChanged();
    }

    /// <summary>Returns the exact number of rows that all the records take at the given width.</summary>
    /// <param name="width">The window's width, in terminal cells.</param>
    /// <exception cref="ArgumentOutOfRangeException">The width is below 1.</exception>
    public int Height(int width)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        long rows = 0;
        lock (_ring)
        {
            for (int age = 0; age < _ring.Count; age++)
            {
                rows += _ring[age].Height(width);
            }
        }

        return int.CreateSaturating(rows);
    }

    /// <summary>
    /// Writes exactly <paramref name="height"/> rows, each ended by a newline. If the records do not fill the window,
    /// blank rows come first.
    /// </summary>
    /// <param name="writer">The writer that receives the rows.</param>
    /// <param name="width">The window's width, in terminal cells.</param>
    /// <param name="height">The window's height, in rows.</param>
    /// <param name="scrollBack">How many rows to scroll back from the newest, clamped to the rows available.</param>
    /// <exception cref="ArgumentOutOfRangeException">The width is below 1, or the height is negative.</exception>
    public void Write(TextWriter writer, int width, int height, int scrollBack = 0)
    {
        ArgumentNullException.ThrowIfNull(writer);
        using PaneViewport viewport = GetViewport(width, height, scrollBack);
        for (int row = 0; row < viewport.BlankRows; row++)
        {
            writer.WriteLine();
        }

        viewport.Visit(color: true, WriteRow, writer);
    }

    /// <summary>
    /// Passes each visible row to a visitor, top to bottom, without allocating. Blank rows above the first record are
    /// skipped.
    /// </summary>
    /// <typeparam name="TState">The type of <paramref name="state"/>.</typeparam>
    /// <param name="width">The window's width, in terminal cells.</param>
    /// <param name="height">The window's height, in rows.</param>
    /// <param name="visitor">The callback that receives the rows. No lock is held while it runs.</param>
    /// <param name="state">Passed to the visitor.</param>
    /// <param name="scrollBack">How many rows to scroll back from the newest, clamped to the rows available.</param>
    /// <param name="color">Whether rows keep their colours. Each row sets and resets its own colours.</param>
    /// <returns><paramref name="scrollBack"/> after clamping.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The width is below 1, or the height is negative.</exception>
    public int VisitRows<TState>(
        int width, int height, PaneRowVisitor<TState> visitor, TState state, int scrollBack = 0, bool color = false)
    {
        ArgumentNullException.ThrowIfNull(visitor);
        using PaneViewport viewport = GetViewport(width, height, scrollBack);
        viewport.Visit(color, visitor, state);
        return viewport.ScrollBack;
    }

    /// <summary>Adds a record without raising <see cref="Changed"/> or notifying subscribers.</summary>
    internal void Store(StoredRecord record)
    {
        lock (_ring)
        {
            _ring.Add(record);
        }
    }

    /// <summary>Passes every record to a listener once: first the existing records, then each new record.</summary>
    internal void Subscribe(Action<StoredRecord> listener)
    {
        StoredRecord[] existing;
        lock (_ring)
        {
            existing = [.. Enumerable.Range(0, _ring.Count).Select(index => _ring[_ring.Count - 1 - index])];
            Added += listener;
        }

        Array.ForEach(existing, listener);
    }

    internal void Unsubscribe(Action<StoredRecord> listener) => Added -= listener;

    internal PaneViewport GetViewport(int width, int height, int scrollBack)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegative(height);
        lock (_ring)
        {
            return new PaneViewport(_ring, width, height, scrollBack);
        }
    }

    private static void WriteRow(PaneRow row, TextWriter writer)
    {
        char[] text = ArrayPool<char>.Shared.Rent(row.Text.Length);
        row.Text.CopyTo(text);
        int length = LegacyEncoding.Fit(text.AsSpan(0, row.Text.Length), LegacyEncoding.EncodingOf(writer));
        writer.WriteLine(text, 0, length);
        ArrayPool<char>.Shared.Return(text);
    }

    private void RaiseChanged()
    {
        try
        {
            Changed?.Invoke(this, EventArgs.Empty);
        }
        catch (Exception)
        {
            // A handler can fail, for example if its window has just closed. That must not break the program's logging.
        }
    }
}
