using System.Text;

namespace LogWrap.Tool.Input;

/// <summary>Turns the pieces of a stream into UTF-8, by its byte-order mark, else by the declared encoding.</summary>
internal sealed class InputDecoder
{
    /// <summary>Enough bytes to tell any mark.</summary>
    public const int MaxPreambleLength = 4;

    // UTF-32's little-endian mark starts with UTF-16's, so it comes first.
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF8, Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.Unicode, Encoding.BigEndianUnicode,
    ];

    private readonly Decoder? _decoder;

    /// <param name="start">The stream's first bytes.</param>
    /// <param name="declared">What the user says that it is, if anything.</param>
    public InputDecoder(ReadOnlySpan<byte> start, Encoding? declared)
    {
        Encoding encoding = MarkedAs(start) ?? declared ?? start switch
        {
            // No other text has a zero beside each of its first two letters.
            [> 0, 0, > 0, 0, ..] => Encoding.Unicode,
            [0, > 0, 0, > 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        _decoder = encoding is UTF8Encoding ? null : encoding.GetDecoder();
    }

    /// <summary>Gives the same bytes if they already are UTF-8. The mark itself comes out as UTF-8's.</summary>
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

    private static Encoding? MarkedAs(ReadOnlySpan<byte> start)
    {
        foreach (Encoding encoding in Marked)
        {
            if (start.StartsWith(encoding.Preamble))
            {
                return encoding;
            }
        }

        return null;
    }
}
