using System.Buffers;
using System.Text;

namespace LogWrap.Tool.Formats;

/// <summary>Reads the date at the start of a timestamp: <c>2026-3-4</c>, <c>21.12.2026</c> or <c>Dec 21</c>.</summary>
internal static class DateScanner
{
    private static readonly string[] Months =
    [
        "January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November",
        "December",
    ];

    private static readonly SearchValues<byte> GapBytes = SearchValues.Create(" \t|-[]"u8);
    private static readonly SearchValues<byte> FirstBytes = SearchValues.Create("0123456789ADFJMNOS"u8);

    /// <summary>Returns the index of the last character before the time of day that follows a date, or 0.</summary>
    /// <param name="text">The text.</param>
    /// <param name="date">The date, or null if it is invalid, or is ambiguous as <c>5/6/26</c> is.</param>
    public static int Read(ReadOnlySpan<byte> text, out DateOnly? date)
    {
        date = null;
        if (text is not [_, _, not (byte)':', ..] || !FirstBytes.Contains(text[0]))
        {
            return 0;
        }

        Span<DatePart> parts = stackalloc DatePart[3];
        for (int count = 1, index = 0; count <= parts.Length && ReadPart(text, index) is DatePart part; count++)
        {
            parts[count - 1] = part;
            bool isDate = count > 1 || part.Digits == "yyyyMMdd".Length;
            bool isAdjacent = isDate && PrecedesTime(text[part.End..], count == 3 && parts[1].Digits == 0);
            int gap = isAdjacent ? 1 : count == 3 ? WideGapLength(text[part.End..]) : 0;
            if (gap > 0)
            {
                date = ToDate(parts[..count], separator: text[parts[0].End]);
                return part.End + gap - 1;
            }

            index = part.End + SeparatorLength(text[part.End..]);
            if (index == part.End)
            {
                break;
            }
        }

        return 0;
    }

    /// <summary>Returns a date if it is valid. A year of two digits is in this century.</summary>
    private static DateOnly? Create(DatePart year, int month, int day) =>
        Create(year.Value + (year.Digits < 4 ? 2000 : 0), month, day);

    private static DateOnly? Create(int year, int month, int day)
    {
        // Years 1 and 9999 are rejected, because converting them to another time zone could overflow DateTime.
        bool isValid = year is > 1 and < 9999 && month is >= 1 and <= 12
            && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return isValid ? new DateOnly(year, month, day) : null;
    }

    // A layout may have the date and the time as two fields, as in "2026-12-21 | 12:00:01".
    private static int WideGapLength(ReadOnlySpan<byte> text)
    {
        int length = text[..Math.Min(text.Length, " | 0".Length)].IndexOfAnyExcept(GapBytes);
        bool isBalanced = length > 0 && text[..length].Count((byte)'[') == text[..length].Count((byte)']');
        return isBalanced && TimeScanner.StartsLike(text[length..], "00:00:00"u8) ? length : 0;
    }

    // Web servers write "21/Dec/2026:12:00:01".
    private static bool PrecedesTime(ReadOnlySpan<byte> text, bool hasMonthName) =>
        (text is [(byte)' ' or (byte)'T' or (byte)'_', ..] || (hasMonthName && text is [(byte)':', ..]))
        && (TimeScanner.StartsLike(text[1..], "00:00"u8) || TimeScanner.StartsLike(text[1..], "0:00"u8));

    // syslog pads a day with a space, as in "Mar  4".
    private static int SeparatorLength(ReadOnlySpan<byte> text) => text switch
    {
        [(byte)' ' or (byte)',', (byte)' ', ..] => 2,
        [(byte)' ' or (byte)'-' or (byte)'/' or (byte)'.' or (byte)'_', ..] => 1,
        _ => 0,
    };

    private static DatePart? ReadPart(ReadOnlySpan<byte> text, int start)
    {
        int end = start;
        int value = 0;
        for (; end < text.Length && char.IsAsciiDigit((char)text[end]) && end - start < "yyyyMMdd".Length; end++)
        {
            value = 10 * value + text[end] - '0';
        }

        return end - start is 1 or 2 or 4 or 8 ? new DatePart(value, end - start, end)
            : end == start ? ReadMonth(text, start)
            : null;
    }

    private static DatePart? ReadMonth(ReadOnlySpan<byte> text, int start)
    {
        int end = start;
        while (end < text.Length && char.IsAsciiLetter((char)text[end]))
        {
            end++;
        }

        ReadOnlySpan<byte> name = text[start..end];
        if (name.Length < 3 || name.Length > "September".Length)
        {
            return null;
        }

        for (int month = 0; month < Months.Length; month++)
        {
            string full = Months[month];
            if (name[0] == full[0] && Ascii.EqualsIgnoreCase(name, name.Length == 3 ? full.AsSpan(0, 3) : full))
            {
                return new DatePart(month + 1, Digits: 0, end);
            }
        }

        return null;
    }

    // In order, the arms read 20260304, 2026-3-4, "Mar 4 2026", "4 Mar 2026", "Mar 4", "4 Mar", 03-04, 12/21/26 and
    // 21.12.2026.
    private static DateOnly? ToDate(ReadOnlySpan<DatePart> parts, byte separator) => parts switch
    {
        [{ Value: int all }] => Create(all / 10_000, all / 100 % 100, all % 100),
        [{ Digits: 4 } year, DatePart month, DatePart day] => Create(year, month.Value, day.Value),
        [{ Digits: 0 } month, DatePart day, DatePart year] => Create(year, month.Value, day.Value),
        [DatePart day, { Digits: 0 } month, { Digits: 4 } year] => Create(year, month.Value, day.Value),
        [{ Digits: 0 } month, DatePart day] => MostRecent(month.Value, day.Value),
        [DatePart day, { Digits: 0 } month] => MostRecent(month.Value, day.Value),
        [DatePart month, DatePart day] when separator == '-' => MostRecent(month.Value, day.Value),
        [DatePart month, { Value: > 12 } day, DatePart year] => Create(year, month.Value, day.Value),
        [DatePart day, DatePart month, { Digits: 4 } year]
            when separator == '.' || day.Value > 12 || day.Value == month.Value =>
            Create(year, month.Value, day.Value),
        _ => null,
    };

    // A date with no year is the latest such date. Tomorrow counts, because the log may come from another time zone.
    private static DateOnly? MostRecent(int month, int day)
    {
        var tomorrow = DateOnly.FromDateTime(DateTime.Today.AddDays(1));
        return Create(tomorrow.Year, month, day) is DateOnly date && date <= tomorrow
            ? date
            : Create(tomorrow.Year - 1, month, day);
    }

    /// <summary>A number in a date. A month's name has no digits.</summary>
    private readonly record struct DatePart(int Value, int Digits, int End);
}
