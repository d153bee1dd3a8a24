using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Reading;

/// <summary>
/// Puts finished entries into the order of their first lines. When containers' lines interleave, a text record can be
/// finished later than records that started after it, so it reserves its position when it starts.
/// </summary>
internal sealed class EntryReorderBuffer
{
    private const int MaxPendingEntries = 1000;
    private const long MaxPendingBytes = 2L * LimitedText.MaxLength;

    private readonly Dictionary<long, Entry> _held = [];
    private readonly Queue<Entry> _ready = [];
    private long _reserved;
    private long _pendingBytes;
    private DateTimeOffset? _lastTime;

    /// <summary>The first position whose entry has not been added. All later entries wait for that one.</summary>
    public long NextPosition { get; private set; }

    /// <summary>Whether so much is waiting that the record at <see cref="NextPosition"/> has to end now.</summary>
    public bool IsFull => Pending > MaxPendingEntries || (Pending > 0 && _pendingBytes > MaxPendingBytes);

    private long Pending => _reserved - NextPosition;

    public long Reserve() => _reserved++;

    /// <summary>Adds a finished entry, at a position that it has reserved or else after all the others.</summary>
    public void Add(Entry entry, long? position = null)
    {
        _held.Add(position ?? Reserve(), entry);
        while (_held.Remove(NextPosition, out Entry? next))
        {
            next.NearestTime ??= next.Time ?? _lastTime;
            _lastTime = next.NearestTime;
            _ready.Enqueue(next);
            NextPosition++;
        }
    }

    public Entry? Take() => _ready.TryDequeue(out Entry? entry) ? entry : null;

    /// <summary>Counts a line that has been read towards the limit on what may wait.</summary>
    public void CountLine(int length) => _pendingBytes = Pending > 1 ? _pendingBytes + length : 0;

    /// <summary>Keeps the next entry from inheriting the time of the entry before it.</summary>
    public void ForgetTime() => _lastTime = null;
}
