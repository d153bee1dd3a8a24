using LogWrap.Tool.Input;

namespace LogWrap.Tool.Formats;

/// <summary>Finds where a time ends, in the formats that logs have, without interpreting it.</summary>
internal static class TimeScanner
{
    private static readonly byte[][] Dates =
    [
        [.. "0000?00?00"u8], [.. "00?00?0000"u8], [.. "0?00?0000"u8], [.. "00?0?0000"u8], [.. "0?0?0000"u8],
        [.. "00?00?00"u8], [.. "00?aaa?0000"u8], [.. "00000000"u8], [.. "00?00"u8], [.. "aaa 00"u8],
    ];

    /// <summary>The length of the clock, with any date before it, that the text starts with; or 0.</summary>
    public static int Length(ReadOnlySpan<byte> text)
    {
        foreach (byte[] date in Matches(text, "00:00"u8) ? [] : Dates)
        {
            bool hasDate = Matches(text, date) && text[date.Length..] is [(byte)' ' or (byte)'T' or (byte)'_', ..];
            if (hasDate && ClockLength(text[(date.Length + 1)..]) is > 0 and int clock)
            {
                return date.Length + 1 + clock;
            }
        }

        return ClockLength(text);
    }

    /// <summary>Whether the text starts in a shape, where 0 is any digit, a any letter and ? any separator.</summary>
    public static bool Matches(ReadOnlySpan<byte> text, ReadOnlySpan<byte> shape)
    {
        if (text.Length < shape.Length)
        {
            return false;
        }

        for (int i = 0; i < shape.Length; i++)
        {
            char c = (char)text[i];
            bool fits = (char)shape[i] switch
            {
                '0' => char.IsAsciiDigit(c),
                'a' => char.IsAsciiLetter(c),
                '?' => c is '-' or '/' or '.' or ' ' or 'T' or '_',
                char exact => c == exact,
            };
            if (!fits)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The shape that other times in the same format match.</summary>
    public static void Of(ReadOnlySpan<byte> text, Span<byte> shape)
    {
        for (int i = 0; i < text.Length; i++)
        {
            char c = (char)text[i];
            shape[i] = char.IsAsciiDigit(c) ? (byte)'0' : char.IsAsciiLetter(c) ? (byte)'a' : text[i];
        }
    }

    public static int FractionLength(ReadOnlySpan<byte> text)
    {
        int end = Utf8Text.SkipDigits(text, 1);
        return end > 1 && text[0] is (byte)'.' or (byte)',' ? end : 0;
    }

    public static int ZoneLength(ReadOnlySpan<byte> text)
    {
        int space = text is [(byte)' ', ..] ? 1 : 0;
        text = text[space..];
        bool isSigned = text is [(byte)'+' or (byte)'-', ..];
        int length = text is [(byte)'Z', ..] ? 1
            : text.StartsWith("UTC"u8) || text.StartsWith("GMT"u8) ? 3
            : isSigned && Matches(text[1..], "00:00"u8) ? 6
            : isSigned && Matches(text[1..], "0000"u8) ? 5
            : isSigned && Matches(text[1..], "00"u8) ? 3
            : 0;
        bool endsWord = text[length..] is not [byte next, ..] || !char.IsAsciiLetterOrDigit((char)next);
        return length > 0 && (endsWord || space == 0) ? space + length : 0;
    }

    private static int ClockLength(ReadOnlySpan<byte> text)
    {
        int length = Matches(text, "00:00"u8) ? 5 : Matches(text, "0:00"u8) ? 4 : 0;
        if (length > 0)
        {
            length += Matches(text[length..], ":00"u8) ? 3 : 0;
            length += Matches(text[length..], ":000"u8) ? 4 : FractionLength(text[length..]);
            length += text[length..].StartsWith(" AM"u8) || text[length..].StartsWith(" PM"u8) ? 3 : 0;
            length += ZoneLength(text[length..]);
        }

        return length;
    }
}
