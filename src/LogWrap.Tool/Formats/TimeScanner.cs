using LogWrap.Tool.Input;

namespace LogWrap.Tool.Formats;

/// <summary>Finds where a timestamp ends, in the formats that logs commonly use, without parsing its value.</summary>
internal static class TimeScanner
{
    /// <summary>Returns the length of the leading time, such as <c>12:00</c> or <c>Dec 21 12:00:01</c>, or 0.</summary>
    public static int TimestampLength(ReadOnlySpan<byte> text)
    {
        int dateLength = DateScanner.Read(text, out _);
        int start = dateLength > 0 ? dateLength + 1 : 0;
        return start + TimeOfDayLength(text[start..]);
    }

    /// <summary>Whether the text starts with a pattern, in which 0 is any digit and a is any letter.</summary>
    public static bool StartsLike(ReadOnlySpan<byte> text, ReadOnlySpan<byte> pattern)
    {
        if (text.Length < pattern.Length)
        {
            return false;
        }

        // Patterns and lines often start with a date, so a difference is found sooner from the end.
        for (int i = pattern.Length - 1; i >= 0; i--)
        {
            char c = (char)text[i];
            bool fits = (char)pattern[i] switch
            {
                '0' => char.IsAsciiDigit(c),
                'a' => char.IsAsciiLetter(c),
                char exact => c == exact,
            };
            if (!fits)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether the text starts like an example, with any digits and letters in place of its own.</summary>
    public static bool StartsWithShapeOf(ReadOnlySpan<byte> text, ReadOnlySpan<byte> example)
    {
        int length = 0;
        while (length < Math.Min(text.Length, example.Length) && ShapeOf(text[length]) == ShapeOf(example[length]))
        {
            length++;
        }

        return length == example.Length;

        static int ShapeOf(byte c) => char.IsAsciiDigit((char)c) ? '0' : char.IsAsciiLetter((char)c) ? 'a' : c;
    }

    public static int FractionLength(ReadOnlySpan<byte> text)
    {
        int end = Utf8Text.SkipDigits(text, 1);
        return end > 1 && (text[0] is (byte)'.' or (byte)',' || (text[0] == ':' && end > 3)) ? end : 0;
    }

    public static int ZoneLength(ReadOnlySpan<byte> text)
    {
        int space = text is [(byte)' ', ..] ? 1 : 0;
        text = text[space..];
        bool isSigned = text is [(byte)'+' or (byte)'-', ..];
        int length = text is [(byte)'Z', ..] ? 1
            : text.StartsWith("UTC"u8) || text.StartsWith("GMT"u8) ? 3
            : isSigned && StartsLike(text[1..], "00:00"u8) ? 6
            : isSigned && StartsLike(text[1..], "0000"u8) ? 5
            : isSigned && StartsLike(text[1..], "00"u8) ? 3
            : 0;
        bool endsWord = text[length..] is not [byte next, ..] || !char.IsAsciiLetterOrDigit((char)next);
        return length > 0 && (endsWord || space == 0) ? space + length : 0;
    }

    /// <summary>Returns the length of a leading " AM", " pm" or " p.m.", or 0.</summary>
    public static int AmOrPmLength(ReadOnlySpan<byte> text) => text switch
    {
        [(byte)' ', (byte)'a' or (byte)'p', (byte)'.', (byte)'m', (byte)'.', ..] => " a.m.".Length,
        [_, _, _, byte next, ..] when char.IsAsciiLetter((char)next) => 0,
        [(byte)' ', (byte)'A' or (byte)'P', (byte)'M', ..] or [(byte)' ', (byte)'a' or (byte)'p', (byte)'m', ..] =>
            " AM".Length,
        _ => 0,
    };

    private static int TimeOfDayLength(ReadOnlySpan<byte> text)
    {
        int length = StartsLike(text, "00:00"u8) ? 5 : StartsLike(text, "0:00"u8) ? 4 : 0;
        if (length > 0)
        {
            length += StartsLike(text[length..], ":00"u8) ? 3 : 0;
            length += FractionLength(text[length..]);
            length += AmOrPmLength(text[length..]);
            length += ZoneLength(text[length..]);
        }

        return length;
    }
}
