using System.Buffers;

namespace LogWrap.Buffers;

/// <summary>
/// A list that grows into the shared pool. Pass it by reference, and dispose of it on every path; it can then be
/// used again.
/// </summary>
/// <param name="scratch">Used until the items outgrow it, which spares a frequent user the pool's cost.</param>
internal struct PooledBuffer<T>(T[] scratch) : IDisposable
    where T : struct
{
    private const int FirstCapacity = 1024;

    // The shared pool keeps an array of each size on the returning thread, so larger ones are left to the collector.
    private const int MaxPooledLength = 256 * 1024;

    private readonly T[] _scratch = scratch;
    private T[] _items = scratch;

    public PooledBuffer()
        : this([])
    {
    }

    public int Length { get; set; }

    public readonly Span<T> Span => new(_items, 0, Length);

    /// <summary>The items, and the room after them.</summary>
    public readonly T[] Array => _items;

    public readonly ref T this[int index] => ref _items[index];

    public readonly ReadOnlySpan<T> this[int start, int end] => new(_items, start, end - start);

    /// <summary>Makes a copy that uses nothing of the pool, and so needs no disposing of.</summary>
    public readonly PooledBuffer<T> Copy() => new(Span.ToArray()) { Length = Length };

    public void Append(T item) => Extend(1)[0] = item;

    public void Append(scoped ReadOnlySpan<T> items)
    {
        // Copying is a call, which a newline or a bracket is not worth.
        if (items.Length == 1)
        {
            Append(items[0]);
        }
        else
        {
            items.CopyTo(Extend(items.Length));
        }
    }

    /// <summary>Appends a part of another buffer.</summary>
    public void Append(in PooledBuffer<T> source, int start, int end)
    {
        // A copy of constant length is a single move, and what it takes too much is given back.
        const int Short = 16;
        int count = end - start;
        T[] from = source._items;
        if (count <= Short && (ulong)(uint)start + Short <= (uint)from.Length)
        {
            new ReadOnlySpan<T>(from, start, Short).CopyTo(Extend(Short));
            Length -= Short - count;
        }
        else
        {
            source._items.AsSpan(start, count).CopyTo(Extend(count));
        }
    }

    /// <summary>Adds room at the end, for the caller to fill.</summary>
    public Span<T> Extend(int count)
    {
        // This is the span's own bounds check, so that the JIT makes it once.
        T[] items = _items;
        int start = Length;
        if ((ulong)(uint)start + (uint)count > (uint)items.Length)
        {
            return Grow(count);
        }

        Length = start + count;
        return new Span<T>(items, start, count);
    }

    /// <summary>Adds room at an index, for the caller to fill.</summary>
    public Span<T> Insert(int index, int count)
    {
        Extend(count);
        Span[index..^count].CopyTo(Span[(index + count)..]);
        return Span.Slice(index, count);
    }

    public void Dispose()
    {
        Length = 0;
        if (_items != _scratch)
        {
            Replace(_scratch);
        }
    }

    private Span<T> Grow(int count)
    {
        int doubled = (int)Math.Clamp(2L * _items.Length, FirstCapacity, System.Array.MaxLength);
        int capacity = Math.Max(checked(Length + count), doubled);
        T[] larger = capacity <= MaxPooledLength
            ? ArrayPool<T>.Shared.Rent(capacity)
            : GC.AllocateUninitializedArray<T>(capacity);
        Span.CopyTo(larger);
        Replace(larger);
        Length += count;
        return Span[^count..];
    }

    private void Replace(T[] items)
    {
        if (_items != _scratch && _items.Length <= MaxPooledLength)
        {
            ArrayPool<T>.Shared.Return(_items);
        }

        _items = items;
    }
}
