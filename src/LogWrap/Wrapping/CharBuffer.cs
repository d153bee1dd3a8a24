using System.Buffers;
using System.Runtime.CompilerServices;

namespace LogWrap.Wrapping;

/// <summary>A buffer that grows into the shared pool. Pass it by reference, and dispose of it on every path; it can then be used again.</summary>
/// <param name="scratch">Used until the text outgrows it, which spares a frequent user the pool's cost.</param>
internal struct CharBuffer(char[] scratch) : IDisposable
{
    private const int FirstCapacity = 1024;

    // The shared pool keeps an array of each size on the thread that returned it, so larger ones are left to the collector.
    private const int LargestPooled = 256 * 1024;

    private const string Spaces = "                ";

    private readonly char[] _scratch = scratch;
    private char[] _chars = scratch;

    public CharBuffer()
        : this([])
    {
    }

    public int Length { get; set; }

    public readonly ReadOnlySpan<char> Text
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_chars, 0, Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(char c) => Extend(1)[0] = c;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(scoped ReadOnlySpan<char> text)
    {
        if (text.Length == 1)
        {
            Append(text[0]);
        }
        else
        {
            text.CopyTo(Extend(text.Length));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AppendSpaces(int count)
    {
        // A copy of constant length is a single store, where Fill is a call.
        if (count <= Spaces.Length)
        {
            Spaces.AsSpan().CopyTo(Extend(Spaces.Length));
            Length -= Spaces.Length - count;
        }
        else
        {
            Extend(count).Fill(' ');
        }
    }

    /// <summary>Appends an indent, the text and a newline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AppendRow(int indent, ReadOnlySpan<char> text)
    {
        Span<char> row = Extend(indent + text.Length + Spaces.Length);
        Spaces.AsSpan().CopyTo(row);
        if (indent > Spaces.Length)
        {
            row[..indent].Fill(' ');
        }

        text.CopyTo(row[indent..]);
        Environment.NewLine.AsSpan().CopyTo(row[(indent + text.Length)..]);
        Length -= Spaces.Length - Environment.NewLine.Length;
    }

    /// <summary>Appends a number that is not negative.</summary>
    public void AppendNumber(int number)
    {
        // The numbers in escape sequences are too short for TryFormat's set-up to pay.
        if (number >= 10)
        {
            AppendNumber(number / 10);
        }

        Append((char)('0' + (uint)number % 10));
    }

    public void InsertSpaces(int index, int count)
    {
        Extend(count);
        _chars.AsSpan(index..(Length - count)).CopyTo(_chars.AsSpan(index + count));
        _chars.AsSpan(index, count).Fill(' ');
    }

    /// <summary>Passes the text on in one call, unless it is empty.</summary>
    public readonly void WriteTo(TextWriter writer)
    {
        if (Length > 0)
        {
            // The array overload is the one that writers override; the span overload copies by default.
            writer.Write(_chars, 0, Length);
        }
    }

    public void Dispose()
    {
        Length = 0;
        if (_chars != _scratch)
        {
            Replace(_scratch);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<char> Extend(int count)
    {
        int start = Length;
        if (count > _chars.Length - start)
        {
            Grow(count);
        }

        Length = start + count;
        return new Span<char>(_chars, start, count);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int count)
    {
        int capacity = Math.Max(checked(Length + count), (int)Math.Clamp(2L * _chars.Length, FirstCapacity, Array.MaxLength));
        char[] larger = capacity <= LargestPooled ? ArrayPool<char>.Shared.Rent(capacity) : GC.AllocateUninitializedArray<char>(capacity);
        Text.CopyTo(larger);
        Replace(larger);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Replace(char[] chars)
    {
        if (_chars != _scratch && _chars.Length <= LargestPooled)
        {
            ArrayPool<char>.Shared.Return(_chars);
        }

        _chars = chars;
    }
}
