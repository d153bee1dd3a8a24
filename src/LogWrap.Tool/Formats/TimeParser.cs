using System.Buffers.Text;
using System.Text;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Formats;

/// <summary>Parses timestamps. A time with a zone is converted to local time, so all sources are comparable.</summary>
internal static class TimeParser
{
    private const int DateLength = 10;
    private const int SecondsEnd = 19;

    /// <summary>
    /// Sets an entry's time from its record's timestamp. Only a timestamp that starts with the year is parsed; others
    /// are kept as text. A time already set from a container's prefix is replaced only by a parsed time with a zone.
    /// </summary>
    public static void SetEntryTime(Entry entry, ReadOnlySpan<byte> text)
    {
        text = text.Trim(" []"u8);
        bool isRead = TryRead(text, out DateTimeOffset time, out int length, out bool hasZone) && length == text.Length;
        if (isRead && (hasZone || entry.Time is null))
        {
            (entry.Time, entry.HasLocalTime) = (time, !hasZone);
        }
        else if (entry.Time is null && !text.IsEmpty)
        {
            entry.TimeText = Encoding.UTF8.GetString(text);
        }
    }

    /// <summary>Sets an entry's time from Unix seconds or milliseconds. Any other number is kept as text.</summary>
    public static void SetNumber(Entry entry, ReadOnlySpan<byte> text)
    {
        _ = Utf8Parser.TryParse(text, out double number, out _);
        double milliseconds = number < 1e11 ? 1000 * number : number;
        if (milliseconds is > 1e12 and < 1e13)
        {
            entry.Time = DateTimeOffset.UnixEpoch.AddMilliseconds(milliseconds).ToLocalTime();
        }
        else
        {
            SetEntryTime(entry, text);
        }
    }

    /// <summary>Parses an RFC 3339 time, such as <c>2026-12-20T04:54:17.123Z</c>, at the start of the text.</summary>
    public static bool TryReadRfc3339(ReadOnlySpan<byte> text, out DateTimeOffset time, out int length) =>
        TryRead(text, out time, out length, out bool hasZone) && hasZone && text[DateLength] == 'T';

    /// <summary>Parses a year-first date and time, such as <c>2026-12-20 04:54</c>, at the start of the text.</summary>
    public static bool TryRead(ReadOnlySpan<byte> text, out DateTimeOffset time, out int length, out bool hasZone)
    {
        (time, length, hasZone) = (default, 0, false);
        if (!TimeScanner.StartsLike(text, "0000?00?00?00:00"u8)
            || !TryReadDateTime(text, out DateTime value, out length))
        {
            return false;
        }

        int zone = TimeScanner.ZoneLength(text[length..]);
        TimeSpan offset = zone > 0 ? OffsetOf(text.Slice(length, zone)) : TimeZoneInfo.Local.GetUtcOffset(value);
        if (offset.Duration() > TimeSpan.FromHours(14))
        {
            return false;
        }

        (time, length, hasZone) = (new DateTimeOffset(value, offset), length + zone, zone > 0);
        time = hasZone ? time.ToLocalTime() : time;
        return true;
    }

    private static bool TryReadDateTime(ReadOnlySpan<byte> text, out DateTime value, out int length)
    {
        bool hasSeconds = TimeScanner.StartsLike(text[(SecondsEnd - 3)..], ":00"u8);
        (int year, int month, int day) = (ToInt(text[..4]), ToInt(text[5..7]), ToInt(text[8..DateLength]));
        (int hour, int minute) = (ToInt(text[11..13]), ToInt(text[14..16]));
        int second = hasSeconds ? ToInt(text[17..SecondsEnd]) : 0;
        int fractionLength = hasSeconds ? TimeScanner.FractionLength(text[SecondsEnd..]) : 0;
        length = hasSeconds ? SecondsEnd + fractionLength : SecondsEnd - 3;

        // Years 1 and 9999 are rejected, because converting them to another time zone could overflow DateTime.
        bool isValid = year is > 1 and < 9999 && month is >= 1 and <= 12 && hour < 24 && minute < 60 && second < 60
            && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        value = isValid ? new DateTime(year, month, day, hour, minute, second) : default;
        value = fractionLength > 0 ? value.AddTicks(FractionToTicks(text[(SecondsEnd + 1)..length])) : value;
        return isValid;
    }

    private static TimeSpan OffsetOf(ReadOnlySpan<byte> zone)
    {
        zone = zone.TrimStart((byte)' ');
        return zone[0] is not ((byte)'+' or (byte)'-')
            ? TimeSpan.Zero
            : new TimeSpan(ToInt(zone[1..3]), zone.Length > 3 ? ToInt(zone[^2..]) : 0, 0) * (zone[0] == '-' ? -1 : 1);
    }

    private static int FractionToTicks(ReadOnlySpan<byte> fraction)
    {
        const int Digits = 7;
        int ticks = 0;
        for (int index = 0; index < Digits; index++)
        {
            ticks = 10 * ticks + (index < fraction.Length ? fraction[index] - '0' : 0);
        }

        return ticks;
    }

    private static int ToInt(ReadOnlySpan<byte> digits)
    {
        int number = 0;
        foreach (byte digit in digits)
        {
            number = 10 * number + digit - '0';
        }

        return number;
    }
}
