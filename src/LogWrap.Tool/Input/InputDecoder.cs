using System.Buffers;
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

    // The 8-bit encoding that may alternate with UTF-16 in this file, or null if the encoding cannot change.
    private readonly Encoding? _narrow;
    private Encoding _encoding;
    private Decoder _decoder;
    private bool _isAtLineStart;

    /// <summary>Chooses the encoding from the stream's first bytes, and from the --encoding value, if any.</summary>
    public InputDecoder(ReadOnlySpan<byte> start, Encoding? fallback)
    {
        _encoding = DetectByPreamble(start) ?? fallback ?? start switch
        {
            // Only UTF-16 text has a zero byte beside each of its first two characters.
            [> 0, 0, > 0, 0, ..] => Encoding.Unicode,
            [0, > 0, 0, > 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        _decoder = _encoding.GetDecoder();
        ConvertedFrom = _encoding is UTF8Encoding ? null : _encoding;
        _narrow = IsUtf16 ? Encoding.UTF8 : _encoding is UTF8Encoding || _encoding.IsSingleByte ? _encoding : null;
    }

    /// <inheritdoc cref="IChunkReader.ConvertedFrom"/>
    public Encoding? ConvertedFrom { get; }

    private bool IsUtf16 => _encoding.CodePage == Encoding.Unicode.CodePage;

    /// <summary>Converts a chunk, or returns it unchanged if it is UTF-8. A byte-order mark is converted too.</summary>
    public ReadOnlySpan<byte> ToUtf8(ReadOnlySpan<byte> bytes, bool isLast)
    {
        ArrayBufferWriter<byte>? output = null;
        for (int start = FindSwitch(bytes); start >= 0; start = FindSwitch(bytes))
        {
            output ??= new ArrayBufferWriter<byte>();
            output.Write(Convert(bytes[..start], isLast: true));
            bytes = bytes[start..];
            _encoding = IsUtf16 ? _narrow! : Encoding.Unicode;
            _decoder = _encoding.GetDecoder();
            _isAtLineStart = false;
        }

        _isAtLineStart = bytes.EndsWith("\n\0"u8);
        ReadOnlySpan<byte> rest = Convert(bytes, isLast);
        output?.Write(rest);
        return output is null ? rest : output.WrittenSpan;
    }

    private int FindSwitch(ReadOnlySpan<byte> bytes) =>
        _narrow is null ? -1
        : IsUtf16 ? EncodingSwitch.FindUtf8(bytes, _isAtLineStart)
        : EncodingSwitch.FindUtf16(bytes);

    private ReadOnlySpan<byte> Convert(ReadOnlySpan<byte> bytes, bool isLast)
    {
        if (_encoding is UTF8Encoding)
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
