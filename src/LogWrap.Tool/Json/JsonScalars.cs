using System.Buffers;
using System.Numerics;
using System.Runtime.Intrinsics;
using System.Text.Json;

namespace LogWrap.Tool.Json;

/// <summary>Finds where a string, a number or a word ends, and throws <see cref="JsonException"/> at a fault.</summary>
internal static class JsonScalars
{
    private static readonly SearchValues<byte> HexDigits = SearchValues.Create("0123456789abcdefABCDEF"u8);

    public static int End(ReadOnlySpan<byte> json, int start) => json[start..] switch
    {
        [(byte)'"', ..] => StringEnd(json, start, out _),
        [(byte)'t', ..] => WordEnd(json, start, "true"u8),
        [(byte)'f', ..] => WordEnd(json, start, "false"u8),
        [(byte)'n', ..] => WordEnd(json, start, "null"u8),
        _ => NumberEnd(json, start),
    };

    public static int StringEnd(ReadOnlySpan<byte> json, int start, out bool isEscaped)
    {
        isEscaped = false;
        int index = PlainEnd(json, Past(json, start, '"'));
        while (Has(json, index, '\\'))
        {
            isEscaped = true;
            index = PlainEnd(json, index + EscapeLength(json[index..]));
        }

        return Past(json, index, '"');
    }

    public static bool Has(ReadOnlySpan<byte> json, int index, char mark) =>
        (uint)index < json.Length && json[index] == mark;

    /// <summary>The index after a mark that has to be there.</summary>
    public static int Past(ReadOnlySpan<byte> json, int index, char mark) =>
        Has(json, index, mark) ? index + 1 : throw new JsonException();

    // Most strings end within a vector or two, where the call of a library's search would cost more than the search.
    private static int PlainEnd(ReadOnlySpan<byte> json, int index)
    {
        for (; json.Length - index >= Vector128<byte>.Count; index += Vector128<byte>.Count)
        {
            var bytes = Vector128.Create(json.Slice(index, Vector128<byte>.Count));
            Vector128<byte> stops = Vector128.Equals(bytes, Vector128.Create((byte)'"'))
                | Vector128.Equals(bytes, Vector128.Create((byte)'\\'))
                | Vector128.LessThan(bytes, Vector128.Create((byte)' '));
            if (stops.ExtractMostSignificantBits() is not 0 and uint found)
            {
                return index + BitOperations.TrailingZeroCount(found);
            }
        }

        while (index < json.Length && (char)json[index] is not ('"' or '\\' or < ' '))
        {
            index++;
        }

        return index;
    }

    private static int EscapeLength(ReadOnlySpan<byte> escape) => (escape.Length < 2 ? '\0' : (char)escape[1]) switch
    {
        'n' or 'r' or 't' or 'b' or 'f' or '"' or '\\' or '/' => 2,
        'u' when escape.Length >= 6 && !escape[2..6].ContainsAnyExcept(HexDigits) => 6,
        _ => throw new JsonException(),
    };

    private static int WordEnd(ReadOnlySpan<byte> json, int start, ReadOnlySpan<byte> word) =>
        json[start..].StartsWith(word) ? start + word.Length : throw new JsonException();

    private static int NumberEnd(ReadOnlySpan<byte> json, int index)
    {
        index += Has(json, index, '-') ? 1 : 0;
        index = Has(json, index, '0') ? index + 1 : DigitsEnd(json, index);
        if (Has(json, index, '.'))
        {
            index = DigitsEnd(json, index + 1);
        }

        if (Has(json, index, 'e') || Has(json, index, 'E'))
        {
            bool isSigned = Has(json, index + 1, '+') || Has(json, index + 1, '-');
            index = DigitsEnd(json, index + (isSigned ? 2 : 1));
        }

        return index;
    }

    private static int DigitsEnd(ReadOnlySpan<byte> json, int start)
    {
        int end = start;
        while (end < json.Length && char.IsAsciiDigit((char)json[end]))
        {
            end++;
        }

        return end > start ? end : throw new JsonException();
    }
}
