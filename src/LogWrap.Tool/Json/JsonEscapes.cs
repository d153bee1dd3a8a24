using System.Buffers.Text;
using System.Text;

namespace LogWrap.Tool.Json;

/// <summary>Unescapes a JSON string that <see cref="JsonScanner"/> has already validated.</summary>
internal static class JsonEscapes
{
    /// <summary>Unescapes the text between a string's quotes. A buffer as long as the text is always enough.</summary>
    public static ReadOnlySpan<byte> Unescape(ReadOnlySpan<byte> text, Span<byte> buffer)
    {
        int length = 0;
        for (int backslash = text.IndexOf((byte)'\\'); backslash >= 0; backslash = text.IndexOf((byte)'\\'))
        {
            text[..backslash].CopyTo(buffer[length..]);
            length += backslash;
            length += ReadEscape(text[backslash..], out int escapeLength).EncodeToUtf8(buffer[length..]);
            text = text[(backslash + escapeLength)..];
        }

        text.CopyTo(buffer[length..]);
        return buffer[..(length + text.Length)];
    }

    private static Rune ReadEscape(ReadOnlySpan<byte> escape, out int length)
    {
        length = 2;
        return (char)escape[1] switch
        {
            'n' => new Rune('\n'),
            'r' => new Rune('\r'),
            't' => new Rune('\t'),
            'b' => new Rune('\b'),
            'f' => new Rune('\f'),
            'u' => ReadUnicodeEscape(escape, out length),
            char literal => new Rune(literal),
        };
    }

    private static Rune ReadUnicodeEscape(ReadOnlySpan<byte> escape, out int length)
    {
        char first = ParseCodeUnit(escape);
        ReadOnlySpan<byte> next = escape[JsonScanner.UnitLength..];
        bool isPair = next.StartsWith(@"\u"u8) && char.IsSurrogatePair(first, ParseCodeUnit(next));
        length = isPair ? 2 * JsonScanner.UnitLength : JsonScanner.UnitLength;

        // A logger that truncates a message can leave half of a surrogate pair.
        return isPair ? new Rune(first, ParseCodeUnit(next))
            : Rune.TryCreate(first, out Rune rune) ? rune
            : Rune.ReplacementChar;
    }

    private static char ParseCodeUnit(ReadOnlySpan<byte> escape)
    {
        _ = Utf8Parser.TryParse(escape[2..JsonScanner.UnitLength], out ushort unit, out _, 'X');
        return (char)unit;
    }
}
