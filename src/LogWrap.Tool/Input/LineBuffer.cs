namespace LogWrap.Tool.Input;

/// <summary>A growable buffer of UTF-8. Text beyond the maximum length is dropped, and its length is counted.</summary>
internal sealed class LineBuffer
{
    // Large enough for the longest record that LogWrap shows, in any writing system, plus the JSON around it.
    private const int MaxLength = 64 * 1024 * 1024;
    private const int MaxRetainedLength = 1024 * 1024;

    private byte[] _bytes = [];
    private int _length;

    public ReadOnlySpan<byte> Span => _bytes.AsSpan(0, _length);

    public bool IsEmpty => _length == 0;

    /// <summary>The number of characters that were dropped because the text was too long.</summary>
    public long LeftOut { get; private set; }

    public void Append(ReadOnlySpan<byte> bytes, long leftOut = 0)
    {
        int kept = Math.Min(bytes.Length, MaxLength - _length);
        if (_length + kept > _bytes.Length)
        {
            Array.Resize(ref _bytes, Math.Clamp(2 * _bytes.Length, _length + kept, MaxLength));
        }

        bytes[..kept].CopyTo(_bytes.AsSpan(_length));
        _length += kept;
        LeftOut += leftOut + CountCharacters(bytes[kept..]);
    }

    public void Clear()
    {
        _bytes = _bytes.Length > MaxRetainedLength ? [] : _bytes;
        _length = 0;
        LeftOut = 0;
    }

    // Counts lead bytes, since the span may start or end inside a character. A 4-byte sequence is two UTF-16 chars.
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
