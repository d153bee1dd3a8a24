using System.Text;
using LogWrap.Panes;

namespace LogWrap.Output;

/// <summary>What waits to go above the pane, in order: whole lines of the program's output, and records.</summary>
internal sealed class Backlog
{
    private const int Limit = 1024 * 1024;

    // A stored record's objects take about as much memory as this many characters.
    private const int RecordOverhead = 200;

    private readonly object _gate = new();
    private readonly StringBuilder _partialLine = new();
    private List<Item> _items = [];
    private volatile int _length;
    private volatile bool _isOpen = true;

    public bool IsFull => _length > Limit;

    /// <summary>While it is closed, records are refused, and their loggers write them as ordinary output.</summary>
    public bool IsOpen
    {
        get => _isOpen;
        set
        {
            lock (_gate)
            {
                _isOpen = value;
            }
        }
    }

    public bool TryAdd(StoredRecord record)
    {
        lock (_gate)
        {
            if (_isOpen)
            {
                Add(new Item(null, record), record.Length + RecordOverhead);
            }

            return _isOpen;
        }
    }

    /// <summary>
    /// Adds program output. A line is held back until it ends, so that nothing is drawn into the middle of it.
    /// </summary>
    public void AddOutput(ReadOnlySpan<char> text)
    {
        lock (_gate)
        {
            int whole = text.LastIndexOf('\n') + 1;
            if (whole > 0 || _partialLine.Length + text.Length > Limit)
            {
                _partialLine.Append(whole > 0 ? text[..whole] : text).Append(whole > 0 ? "" : Environment.NewLine);
                Add(new Item(_partialLine.ToString(), null), _partialLine.Length);
                _partialLine.Clear();
                text = whole > 0 ? text[whole..] : default;
            }

            _partialLine.Append(text);
        }
    }

    /// <summary>
    /// Takes everything but the partial line, which is only copied unless <paramref name="takePartialLine"/> is set.
    /// </summary>
    public (List<Item> Items, string PartialLine) Take(bool takePartialLine)
    {
        lock (_gate)
        {
            (List<Item>, string) taken = (_items, _partialLine.ToString());
            _items = [];
            _length = 0;
            _partialLine.Length = takePartialLine ? 0 : _partialLine.Length;
            Monitor.PulseAll(_gate);
            return taken;
        }
    }

    public void WaitForRoom()
    {
        lock (_gate)
        {
            while (IsFull)
            {
                Monitor.Wait(_gate);
            }
        }
    }

    private void Add(Item item, int length)
    {
        _items.Add(item);
        _length = int.CreateSaturating((long)_length + length);
    }

    public readonly record struct Item(string? Lines, StoredRecord? Record);
}
