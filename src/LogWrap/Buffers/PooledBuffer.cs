using System.Buffers;

namespace LogWrap.Buffers;

/// <summary>
/// A growable list that rents its arrays from <see cref="ArrayPool{T}.Shared"/>. Pass it by reference, and dispose of
/// it on every code path. A disposed buffer is empty and can be used again.
/// </summary>
/// <param name="scratch">The initial array. It saves frequent callers from renting while their items fit.</param>
internal struct PooledBuffer<T>(T[] scratch) : IDisposable
    where T : struct
{
    private const int FirstCapacity = 1024;

    // The pool keeps an array of each size on the returning thread, so larger arrays are left to the garbage collector.
    private const int MaxPooledLength = 256 * 1024;

    private readonly T[] _scratch = scratch;
    private T[] _items = scratch;

    public PooledBuffer()
        : this([])
    {
    }

    public int Length { get; set; }

    public readonly Span<T> Span => new(_items, 0, Length);

    /// <summary>The underlying array: the items, followed by the unused capacity.</summary>
    public readonly T[] Array => _items;

    public readonly ref T this[int index] => ref _items[index];

    public readonly ReadOnlySpan<T> this[int start, int end] => new(_items, start, end - start);

    /// <summary>Returns a copy that has no pooled array, and so does not need to be disposed of.</summary>
    public readonly PooledBuffer<T> Copy() => new(Span.ToArray()) { Length = Length };

    public void Append(T item) => Extend(1)[0] = item;

    public void Append(scoped ReadOnlySpan<T> items)
    {
        // CopyTo is a method call, which is not worth its cost for a single item such as a newline or a bracket.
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
        // Copying a constant length compiles to a single move. The surplus items are removed afterwards.
        const int ShortLength = 16;
        int count = end - start;
        T[] from = source._items;
        if (count <= ShortLength && (ulong)(uint)start + ShortLength <= (uint)from.Length)
        {
            new ReadOnlySpan<T>(from, start, ShortLength).CopyTo(Extend(ShortLength));
            Length -= ShortLength - count;
        }
        else
        {
            source._items.AsSpan(start, count).CopyTo(Extend(count));
        }
    }

    /// <summary>Adds items at the end, and returns them for the caller to fill.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Extend(int count)
    {
        // This condition matches the Span constructor's bounds check, so the JIT emits the check only once.
        T[] items = _items;
        int start = Length;
        if ((ulong)(uint)start + (uint)count > (uint)items.Length)
        {
            return Grow(count);
        }

        Length = start + count;
        return new Span<T>(items, start, count);
    }

    /// <summary>Inserts items at an index, and returns them for the caller to fill.</summary>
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
