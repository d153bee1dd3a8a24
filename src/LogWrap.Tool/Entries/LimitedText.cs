using System.Text;
using System.Text.Unicode;

namespace LogWrap.Tool.Entries;

/// <summary>Text that comes in pieces. What is past the core's limit is only counted.</summary>
/// <param name="firstCapacity">Spares text of a usual length from growing piece by piece.</param>
internal sealed class LimitedText(int firstCapacity = 0)
{
    public const int MaxLength = 16 * 1024 * 1024;

    private char[] _chars = [];

    public int Length { get; private set; }

    public long LeftOut { get; private set; }

    public ReadOnlySpan<char> Span => _chars.AsSpan(0, Length);

    public Span<char> Writable => _chars.AsSpan(0, Length);

    public ReadOnlyMemory<char> Memory => _chars.AsMemory(0, Length);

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

    public void Truncate(int length) => Length = length;

    /// <summary>Counts text that was cut before it came here.</summary>
    public void LeaveOut(long characters) => LeftOut += characters;

    public override string ToString() => new(Span);

    private Span<char> RoomFor(int wanted)
    {
        int count = LeftOut > 0 ? 0 : Math.Min(wanted, MaxLength - Length);
        if (Length + count > _chars.Length)
        {
            int capacity = Math.Clamp(Math.Max(2 * _chars.Length, firstCapacity), Length + count, MaxLength);
            char[] larger = GC.AllocateUninitializedArray<char>(capacity);
            Span.CopyTo(larger);
            _chars = larger;
        }

        return _chars.AsSpan(Length, count);
    }
}
