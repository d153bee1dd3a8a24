using System.Text;
using System.Text.Unicode;
using LogWrap.Records;

namespace LogWrap.Tool.Entries;

/// <summary>A growable text buffer. Text beyond LogWrap's maximum record length is dropped, and is counted.</summary>
/// <param name="initialCapacity">The size of the first allocation, so that typical text needs no resizing.</param>
internal sealed class LimitedText(int initialCapacity = 0) : ITextOutput
{
    public const int MaxLength = 16 * 1024 * 1024;

    private char[] _chars = [];

    public int Length { get; private set; }

    /// <summary>The number of characters that were dropped because the text was too long.</summary>
    public long LeftOut { get; private set; }

    public ReadOnlySpan<char> Span => _chars.AsSpan(0, Length);

    public Span<char> WritableSpan => _chars.AsSpan(0, Length);

    public void Append(ReadOnlySpan<char> text)
    {
        Span<char> destination = GetAppendSpan(text.Length);
        text[..destination.Length].CopyTo(destination);
        Length += destination.Length;
        LeftOut += text.Length - destination.Length;
    }

    public void Append(ReadOnlySpan<byte> utf8)
    {
        Utf8.ToUtf16(utf8, GetAppendSpan(utf8.Length), out int read, out int written);
        Length += written;
        LeftOut += read < utf8.Length ? Encoding.UTF8.GetCharCount(utf8[read..]) : 0;
    }

    /// <summary>Pads the text from an index onwards to the given length, with leading or trailing spaces.</summary>
    public void Pad(int start, int length, bool before)
    {
        int missing = GetAppendSpan(Math.Max(0, length - (Length - start))).Length;
        int gap = before ? start : Length;
        _chars.AsSpan(gap, Length - gap).CopyTo(_chars.AsSpan(gap + missing));
        _chars.AsSpan(gap, missing).Fill(' ');
        Length += missing;
    }

    public void Truncate(int length) => Length = length;

    /// <summary>Adds characters that were dropped before they reached this buffer to <see cref="LeftOut"/>.</summary>
    public void LeaveOut(long characters) => LeftOut += characters;

    public override string ToString() => new(Span);

    private Span<char> GetAppendSpan(int requested)
    {
        int count = LeftOut > 0 ? 0 : Math.Min(requested, MaxLength - Length);
        if (Length + count > _chars.Length)
        {
            int capacity = Math.Clamp(Math.Max(2 * _chars.Length, initialCapacity), Length + count, MaxLength);
            char[] larger = GC.AllocateUninitializedArray<char>(capacity);
            Span.CopyTo(larger);
            _chars = larger;
        }

        return _chars.AsSpan(Length, count);
    }
}
