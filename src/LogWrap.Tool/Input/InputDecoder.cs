using System.Text;

namespace LogWrap.Tool.Input;

/// <summary>Converts a stream's chunks to UTF-8. A byte-order mark overrides the encoding that the user gave.</summary>
internal sealed class InputDecoder
{
    /// <summary>The number of bytes needed to recognise any byte-order mark.</summary>
    public const int MaxPreambleLength = 4;

    // UTF-32 is tested before UTF-16, because its little-endian byte-order mark starts with UTF-16's mark.
    private static readonly Encoding[] UnicodeEncodings =
    [
        Encoding.UTF8, Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.Unicode, Encoding.BigEndianUnicode,
    ];

    private readonly Decoder? _decoder;

    /// <summary>Chooses the encoding from the stream's first bytes, and from the --encoding value, if any.</summary>
    public InputDecoder(ReadOnlySpan<byte> start, Encoding? fallback)
    {
        Encoding encoding = DetectByPreamble(start) ?? fallback ?? start switch
        {
            // Only UTF-16 text has a zero byte beside each of its first two characters.
            [> 0, 0, > 0, 0, ..] => Encoding.Unicode,
            [0, > 0, 0, > 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        _decoder = encoding is UTF8Encoding ? null : encoding.GetDecoder();
    }

    /// <summary>Converts a chunk, or returns it unchanged if it is UTF-8. A byte-order mark is converted too.</summary>
    public ReadOnlySpan<byte> ToUtf8(ReadOnlySpan<byte> bytes, bool isLast)
    {
        if (_decoder is null)
        {
            return bytes;
        }

        char[] chars = new char[_decoder.GetCharCount(bytes, isLast)];
        _decoder.GetChars(bytes, chars, isLast);
        return Encoding.UTF8.GetBytes(chars);
    }

    private static Encoding? DetectByPreamble(ReadOnlySpan<byte> start)
    {
        foreach (Encoding encoding in UnicodeEncodings)
        {
            if (start.StartsWith(encoding.Preamble))
            {
                return encoding;
            }
        }

        return null;
    }
}
