using System.Buffers;
using System.Text;

namespace LogWrap.Tool.Printing;

/// <summary>Holds the encoded output of a batch of records until the earlier batches have been written.</summary>
internal sealed class OutputBuffer(Encoding encoding) : TextWriter
{
    private const int MaxRetainedLength = 1024 * 1024;

    private ArrayBufferWriter<byte> _bytes = new();

    public override Encoding Encoding => encoding;

    public override void Write(char value) => Write([value], 0, 1);

    // Each record is written in a single call, so a surrogate pair is never split between calls.
    public override void Write(char[] buffer, int index, int count) =>
        _bytes.Advance(encoding.GetBytes(buffer.AsSpan(index, count), GetSpanFor(buffer.AsSpan(index, count))));

    public void CopyTo(OutputBuffer other) => other._bytes.Write(_bytes.WrittenSpan);

    public override string ToString() => encoding.GetString(_bytes.WrittenSpan);

    public void WriteAndClear(StandardOutput output)
    {
        output.Write(_bytes.WrittenSpan);
        _bytes.ResetWrittenCount();
        _bytes = _bytes.Capacity > MaxRetainedLength ? new() : _bytes;
    }

    // An exact byte count takes an extra pass over the text, which is worthwhile only for a huge record.
    private Span<byte> GetSpanFor(ReadOnlySpan<char> text) => _bytes.GetSpan(
        text.Length > MaxRetainedLength ? encoding.GetByteCount(text) : encoding.GetMaxByteCount(text.Length));
}
