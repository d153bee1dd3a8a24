using System.Text;
using System.Text.Unicode;

namespace LogWrap.Tool.Entries;

/// <summary>Text that is reused from record to record. What is past the core's limit is only counted.</summary>
internal sealed class TextField
{
    public const int Limit = 16 * 1024 * 1024;

    private const int LargestKept = 64 * 1024;

    private char[] _chars = [];

    public int Length { get; private set; }

    public long LeftOut { get; private set; }

    public ReadOnlySpan<char> Span => _chars.AsSpan(0, Length);

    public void Append(ReadOnlySpan<char> text)
    {
        Span<char> room = RoomFor(text.Length);
        text[..room.Length].CopyTo(room);
        Length += room.Length;
        LeftOut += text.Length - room.Length;
    }

    public void Append(ReadOnlySpan<byte> utf8)
    {
        Utf8.ToUtf16(utf8, RoomFor(utf8.Length), out int read, out int written);
        Length += written;
        LeftOut += read < utf8.Length ? Encoding.UTF8.GetCharCount(utf8[read..]) : 0;
    }

    /// <summary>Pads the text from an index on with spaces, before or after it.</summary>
    public void Pad(int start, int length, bool before)
    {
        int missing = RoomFor(Math.Max(0, length - (Length - start))).Length;
        int gap = before ? start : Length;
        _chars.AsSpan(gap, Length - gap).CopyTo(_chars.AsSpan(gap + missing));
        _chars.AsSpan(gap, missing).Fill(' ');
        Length += missing;
    }

    /// <summary>Counts text that was cut before it came here.</summary>
    public void LeaveOut(long characters) => LeftOut += characters;

    public void Clear()
    {
        _chars = _chars.Length > LargestKept ? [] : _chars;
        Length = 0;
        LeftOut = 0;
    }

    public override string ToString() => new(Span);

    private Span<char> RoomFor(int wanted)
    {
        int count = LeftOut > 0 ? 0 : Math.Min(wanted, Limit - Length);
        if (Length + count > _chars.Length)
        {
            Array.Resize(ref _chars, Math.Clamp(2 * _chars.Length, Length + count, Limit));
        }

        return _chars.AsSpan(Length, count);
    }
}
