using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace LogWrap.Wrapping;

/// <summary>A growing buffer from the shared pool. Pass it by reference, and dispose of it on every path.</summary>
internal struct CharBuffer() : IDisposable
{
    private const int FirstCapacity = 1024;

    // The shared pool keeps an array of each size on the thread that returned it, so larger ones are left to the collector.
    private const int LargestPooled = 256 * 1024;

    private char[] _chars = [];

    public int Length { get; set; }

    public readonly ReadOnlySpan<char> Text => _chars.AsSpan(0, Length);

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
    public void AppendSpaces(int count) => Extend(count).Fill(' ');

    public void AppendNumber(int number)
    {
        Span<char> digits = stackalloc char[11];
        number.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
        Append(digits[..length]);
    }

    public void InsertSpaces(int index, int count)
    {
        Extend(count);
        _chars.AsSpan(index..(Length - count)).CopyTo(_chars.AsSpan(index + count));
        _chars.AsSpan(index, count).Fill(' ');
    }

    /// <summary>Empties the buffer into one call of the writer.</summary>
    public void MoveTo(TextWriter writer)
    {
        if (Length > 0)
        {
            // The array overload is the one that writers override; the span overload copies by default.
            writer.Write(_chars, 0, Length);
            Length = 0;
        }
    }

    public void Dispose()
    {
        Release(_chars);
        _chars = [];
        Length = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<char> Extend(int count)
    {
        int start = Length;
        if (count > _chars.Length - start)
        {
            Grow(count);
        }

        Length = start + count;
        return _chars.AsSpan(start, count);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int count)
    {
        int capacity = Math.Max(checked(Length + count), (int)Math.Clamp(2L * _chars.Length, FirstCapacity, Array.MaxLength));
        char[] larger = capacity <= LargestPooled ? ArrayPool<char>.Shared.Rent(capacity) : GC.AllocateUninitializedArray<char>(capacity);
        Text.CopyTo(larger);
        Release(_chars);
        _chars = larger;
    }

    private static void Release(char[] chars)
    {
        if (chars.Length is > 0 and <= LargestPooled)
        {
            ArrayPool<char>.Shared.Return(chars);
        }
    }
}
