using System.Buffers;
using System.Text;

namespace LogWrap.Tool.Printing;

/// <summary>Some records' output, encoded, while it waits for its turn to be written.</summary>
internal sealed class OutputBuffer(Encoding encoding) : TextWriter
{
    private const int MaxRetainedLength = 1024 * 1024;

    private ArrayBufferWriter<byte> _bytes = new();

    public override Encoding Encoding => encoding;

    public override void Write(char value) => Write([value], 0, 1);

    // A record comes in one call, so no surrogate pair is split.
    public override void Write(char[] buffer, int index, int count) =>
        _bytes.Advance(encoding.GetBytes(buffer.AsSpan(index, count), RoomFor(buffer.AsSpan(index, count))));

    public void WriteAndClear(Stream output)
    {
        output.Write(_bytes.WrittenSpan);
        _bytes.ResetWrittenCount();
        _bytes = _bytes.Capacity > MaxRetainedLength ? new() : _bytes;
    }

    // Counting is a pass of its own, which only a huge record is worth.
    private Span<byte> RoomFor(ReadOnlySpan<char> text) => _bytes.GetSpan(
        text.Length > MaxRetainedLength ? encoding.GetByteCount(text) : encoding.GetMaxByteCount(text.Length));
}
