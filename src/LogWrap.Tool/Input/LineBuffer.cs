namespace LogWrap.Tool.Input;

/// <summary>UTF-8 that comes in pieces. What is past its limit is only counted.</summary>
internal sealed class LineBuffer
{
    // Holds a record of the core's greatest length in any script, with room for its JSON.
    private const int Limit = 64 * 1024 * 1024;
    private const int MaxRetainedLength = 1024 * 1024;

    private byte[] _bytes = [];
    private int _length;

    public ReadOnlySpan<byte> Span => _bytes.AsSpan(0, _length);

    public bool IsEmpty => _length == 0;

    /// <summary>The characters that were not kept.</summary>
    public long LeftOut { get; private set; }

    public void Append(ReadOnlySpan<byte> piece, long leftOut = 0)
    {
        int kept = Math.Min(piece.Length, Limit - _length);
        if (_length + kept > _bytes.Length)
        {
            Array.Resize(ref _bytes, Math.Clamp(2 * _bytes.Length, _length + kept, Limit));
        }

        piece[..kept].CopyTo(_bytes.AsSpan(_length));
        _length += kept;
        LeftOut += leftOut + CountCharacters(piece[kept..]);
    }

    public void Clear()
    {
        _bytes = _bytes.Length > MaxRetainedLength ? [] : _bytes;
        _length = 0;
        LeftOut = 0;
    }

    // By their first bytes, since a piece may start or end inside one. Four bytes are two UTF-16 units.
    private static int CountCharacters(ReadOnlySpan<byte> bytes)
    {
        int count = 0;
        foreach (byte b in bytes)
        {
            count += b >= 0xF0 ? 2 : b is >= 0x80 and < 0xC0 ? 0 : 1;
        }

        return count;
    }
}
