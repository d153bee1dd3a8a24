using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text.Json;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Json;

/// <summary>Finds where a JSON string, number or keyword ends. Bad JSON throws <see cref="JsonException"/>.</summary>
internal static class JsonScanner
{
    /// <summary>The length of the escape for one UTF-16 code unit, such as <c>\u00e9</c>.</summary>
    public const int UnitLength = 6;

    private static readonly SearchValues<byte> HexDigits = SearchValues.Create("0123456789abcdefABCDEF"u8);

    /// <summary>Returns the index after a number, <c>true</c>, <c>false</c> or <c>null</c>.</summary>
    public static int UnquotedEnd(ReadOnlySpan<byte> json, int start) => json[start..] switch
    {
        [(byte)'t', ..] => KeywordEnd(json, start, "true"u8),
        [(byte)'f', ..] => KeywordEnd(json, start, "false"u8),
        [(byte)'n', ..] => KeywordEnd(json, start, "null"u8),
        _ => NumberEnd(json, start),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static JsonRange ReadString(ReadOnlySpan<byte> json, int start)
    {
        bool isEscaped = false;
        int index = Expect(json, start, '"');
        while (true)
        {
            index = PlainTextEnd(json, index);
            if (!Has(json, index, '\\'))
            {
                return new JsonRange(start, Expect(json, index, '"') - start, isEscaped);
            }

            isEscaped = true;
            index += EscapeLength(json[index..]);
        }
    }

    public static bool Has(ReadOnlySpan<byte> json, int index, char expected) =>
        (uint)index < json.Length && json[index] == expected;

    /// <summary>Returns the next index if the expected character is at the given index, and otherwise throws.</summary>
    public static int Expect(ReadOnlySpan<byte> json, int index, char expected) =>
        Has(json, index, expected) ? index + 1 : throw new JsonException();

    // Vectorised by hand: most strings end within a vector or two, where a library call costs more than the search.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PlainTextEnd(ReadOnlySpan<byte> json, int index)
    {
        for (; json.Length - index >= Vector128<byte>.Count; index += Vector128<byte>.Count)
        {
            var bytes = Vector128.Create(json.Slice(index, Vector128<byte>.Count));
            Vector128<byte> stops = Vector128.Equals(bytes, Vector128.Create((byte)'"'))
                | Vector128.Equals(bytes, Vector128.Create((byte)'\\'))
                | Vector128.LessThan(bytes, Vector128.Create((byte)' '));
            uint found = stops.ExtractMostSignificantBits();
            if (found != 0)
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
        'u' when escape.Length >= UnitLength && !escape[2..UnitLength].ContainsAnyExcept(HexDigits) => UnitLength,
        _ => throw new JsonException(),
    };

    private static int KeywordEnd(ReadOnlySpan<byte> json, int start, ReadOnlySpan<byte> keyword) =>
        json[start..].StartsWith(keyword) ? start + keyword.Length : throw new JsonException();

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
        int end = Utf8Text.SkipDigits(json, start);
        return end > start ? end : throw new JsonException();
    }
}
