using System.Text;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>Encodes text for a device, and reports each write as progress.</summary>
internal sealed class DeviceWriter(IConsoleDevice device, Action onProgress)
{
    // Longer text is cut into writes that show progress.
    private const int MaxWriteLength = 16 * 1024;

    private readonly byte[] _bytes = new byte[3 * MaxWriteLength];
    private (Encoding Encoding, Encoder Encoder)? _last;

    public void Write(ReadOnlySpan<char> text, StandardStream stream, Encoding encoding)
    {
        Encoder encoder = EncoderFor(encoding);
        while (!text.IsEmpty)
        {
            ReadOnlySpan<char> piece = FirstPiece(text);
            bool isLast = piece.Length == text.Length;
            encoder.Convert(piece, _bytes, flush: isLast, out int charsUsed, out int bytesUsed, out _);
            device.Write(stream, _bytes.AsSpan(0, bytesUsed));
            onProgress();
            text = text[charsUsed..];
        }
    }

    // At a line's end if it can be, since another writer may come between two writes.
    private static ReadOnlySpan<char> FirstPiece(ReadOnlySpan<char> text) =>
        text.Length <= MaxWriteLength ? text
        : text[..MaxWriteLength].LastIndexOf('\n') is >= 0 and int end ? text[..(end + 1)]
        : text[..MaxWriteLength];

    private Encoder EncoderFor(Encoding encoding)
    {
        if (_last is not { } last || last.Encoding != encoding)
        {
            // One character that cannot be encoded must not cost a whole batch.
            var lenient = (Encoding)encoding.Clone();
            if (lenient.EncoderFallback is EncoderExceptionFallback)
            {
                lenient.EncoderFallback = EncoderFallback.ReplacementFallback;
            }

            _last = last = (encoding, lenient.GetEncoder());
        }

        return last.Encoder;
    }
}
