using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Reading;

/// <summary>
/// Puts finished entries into the order of their first lines. When containers' lines interleave, a text record can be
/// finished later than records that started after it, so it reserves its position when it starts. Entries are dated
/// once they are in order.
/// </summary>
internal sealed class EntryReorderBuffer(EntryTimeResolver dater)
{
    private const int MaxPendingEntries = 1000;
    private const long MaxPendingBytes = 2L * LimitedText.MaxLength;

    private readonly Dictionary<long, Entry> _waiting = [];
    private readonly Queue<Entry> _ready = [];
    private long _reserved;
    private long _pendingBytes;

    /// <summary>The first position whose entry has not been added yet. All later entries wait for that entry.</summary>
    public long NextPosition { get; private set; }

    /// <summary>Whether the backlog is full, so that the record at <see cref="NextPosition"/> must end now.</summary>
    public bool IsFull => Pending > MaxPendingEntries || (Pending > 0 && _pendingBytes > MaxPendingBytes);

    private long Pending => _reserved - NextPosition;

    public long Reserve() => _reserved++;

    /// <summary>Adds a finished entry at its reserved position or, with no position, after all other entries.</summary>
    public void Add(Entry entry, long? position = null)
    {
        long place = position ?? Reserve();
        if (place > NextPosition)
        {
            _waiting.Add(place, entry);
            return;
        }

        for (Entry? next = entry; next is not null; _waiting.Remove(NextPosition, out next))
        {
            dater.Date(next);
            _ready.Enqueue(next);
            NextPosition++;
        }
    }

    public Entry? Take() => _ready.TryDequeue(out Entry? entry) ? entry : null;

    /// <summary>Counts an input line's bytes towards the maximum size of the backlog.</summary>
    public void CountLine(int length) => _pendingBytes = Pending > 1 ? _pendingBytes + length : 0;
}
