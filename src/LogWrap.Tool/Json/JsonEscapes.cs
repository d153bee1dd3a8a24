using System.Buffers.Text;
using System.Text;
using System.Text.Json;

namespace LogWrap.Tool.Json;

/// <summary>Unescapes a string that <see cref="JsonScanner"/> has checked.</summary>
internal static class JsonEscapes
{
    /// <param name="text">What stands between the quotes.</param>
    /// <param name="buffer">Holds the result, which is never longer.</param>
    /// <exception cref="JsonException">It escapes half of a surrogate pair.</exception>
    public static ReadOnlySpan<byte> Unescape(ReadOnlySpan<byte> text, Span<byte> buffer)
    {
        int length = 0;
        while (text.IndexOf((byte)'\\') is >= 0 and int plain)
        {
            text[..plain].CopyTo(buffer[length..]);
            length += plain;
            length += Read(text[plain..], out int taken).EncodeToUtf8(buffer[length..]);
            text = text[(plain + taken)..];
        }

        text.CopyTo(buffer[length..]);
        return buffer[..(length + text.Length)];
    }

    private static Rune Read(ReadOnlySpan<byte> escape, out int length)
    {
        length = 2;
        return (char)escape[1] switch
        {
            'n' => new Rune('\n'),
            'r' => new Rune('\r'),
            't' => new Rune('\t'),
            'b' => new Rune('\b'),
            'f' => new Rune('\f'),
            'u' => ReadUnits(escape, out length),
            char itself => new Rune(itself),
        };
    }

    private static Rune ReadUnits(ReadOnlySpan<byte> escape, out int length)
    {
        char first = UnitOf(escape);
        length = char.IsSurrogate(first) ? 2 * JsonScanner.UnitLength : JsonScanner.UnitLength;
        if (Rune.TryCreate(first, out Rune rune))
        {
            return rune;
        }

        ReadOnlySpan<byte> next = escape[JsonScanner.UnitLength..];
        return next.StartsWith(@"\u"u8) && Rune.TryCreate(first, UnitOf(next), out rune)
            ? rune
            : throw new JsonException("Half of a surrogate pair is escaped.");
    }

    private static char UnitOf(ReadOnlySpan<byte> escape)
    {
        _ = Utf8Parser.TryParse(escape[2..JsonScanner.UnitLength], out ushort unit, out _, 'X');
        return (char)unit;
    }
}
