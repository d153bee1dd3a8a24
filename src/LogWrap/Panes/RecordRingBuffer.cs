namespace LogWrap.Panes;

/// <summary>Holds recent records, up to a maximum count and total length. The newest is always kept.</summary>
internal sealed class RecordRingBuffer(int capacity, int maxCharacters)
{
    private StoredRecord?[] _slots = new StoredRecord?[Math.Min(capacity, 64)];
    private int _oldest;
    private long _characters;

    public int Count { get; private set; }

    /// <summary>Gets a record by its age, where 0 is the newest.</summary>
    public StoredRecord this[int age] => _slots[Slot(Count - 1 - age)]!;

    public void Add(StoredRecord record)
    {
        _characters += record.Length;
        while (Count == capacity || (Count > 0 && _characters > maxCharacters))
        {
            RemoveOldest();
        }

        if (Count == _slots.Length)
        {
            var larger = new StoredRecord?[Math.Min(capacity, 2L * Count)];
            _slots.AsSpan(_oldest).CopyTo(larger);
            _slots.AsSpan(0, _oldest).CopyTo(larger.AsSpan(Count - _oldest));
            (_slots, _oldest) = (larger, 0);
        }

        _slots[Slot(Count++)] = record;
    }

    public void Clear()
    {
        Array.Clear(_slots);
        _characters = _oldest = Count = 0;
    }

    private void RemoveOldest()
    {
        _characters -= _slots[_oldest]!.Length;
        _slots[_oldest] = null;
        _oldest = Slot(1);
        Count--;
    }

    private int Slot(int offset) => (int)(((uint)_oldest + (uint)offset) % (uint)_slots.Length);
}
