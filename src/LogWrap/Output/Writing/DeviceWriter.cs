using System.Text;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>Encodes text and writes it to a device, calling <paramref name="onProgress"/> after each write.</summary>
internal sealed class DeviceWriter(IConsoleDevice device, Action onProgress)
{
    // Longer text is split into several writes, so that a slow reader is still seen to make progress.
    private const int MaxWriteLength = 16 * 1024;

    private readonly byte[] _bytes = new byte[3 * MaxWriteLength];
    private (Encoding Encoding, Encoder Encoder)? _cached;

    public void Write(ReadOnlySpan<char> text, StandardStream stream, Encoding encoding)
    {
        Encoder encoder = EncoderFor(encoding);
        while (!text.IsEmpty)
        {
            ReadOnlySpan<char> chunk = FirstChunk(text);
            bool isLast = chunk.Length == text.Length;
            encoder.Convert(chunk, _bytes, flush: isLast, out int charsUsed, out int bytesUsed, out _);
            device.Write(stream, _bytes.AsSpan(0, bytesUsed));
            onProgress();
            text = text[charsUsed..];
        }
    }

    // Split at the end of a line if possible, because someone else's output may land between two writes.
    private static ReadOnlySpan<char> FirstChunk(ReadOnlySpan<char> text)
    {
        int length = Math.Min(text.Length, MaxWriteLength);
        int linesLength = length < text.Length ? text[..length].LastIndexOf('\n') + 1 : 0;
        return text[..(linesLength > 0 ? linesLength : length)];
    }

    private Encoder EncoderFor(Encoding encoding)
    {
        if (_cached is not { } cached || cached.Encoding != encoding)
        {
            // Replace a character that cannot be encoded, because an exception would lose the whole batch.
            var lenient = (Encoding)encoding.Clone();
            if (lenient.EncoderFallback is EncoderExceptionFallback)
            {
                lenient.EncoderFallback = EncoderFallback.ReplacementFallback;
            }

            _cached = cached = (encoding, lenient.GetEncoder());
        }

        return cached.Encoder;
    }
}
