using System.Buffers.Text;
using System.Text;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Formats;

/// <summary>
/// Reads times. One that names its zone is turned into local time, so that all sources can be compared.
/// </summary>
internal static class TimeParser
{
    private const int DateLength = 10;
    private const int SecondsEnd = 19;

    /// <summary>
    /// Gives an entry its record's time, in any format. Only one that starts with the year is interpreted. One with no
    /// zone gives way to that of a container's prefix, whose zone is known.
    /// </summary>
    public static void Set(Entry entry, ReadOnlySpan<byte> text)
    {
        text = text.Trim(" []"u8);
        bool isRead = TryRead(text, out DateTimeOffset time, out int length, out bool hasZone) && length == text.Length;
        if (isRead && (hasZone || entry.Time is null))
        {
            entry.Time = time;
        }
        else if (entry.Time is null && !text.IsEmpty)
        {
            entry.TimeText = Encoding.UTF8.GetString(text);
        }
    }

    /// <summary>Gives an entry a time that is a number, if that counts seconds or milliseconds since 1970.</summary>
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
            Set(entry, text);
        }
    }

    /// <summary>Reads the time that the text starts with, such as <c>2026-12-20T04:54:17.123456789Z</c>.</summary>
    public static bool TryReadRfc3339(ReadOnlySpan<byte> text, out DateTimeOffset time, out int length) =>
        TryRead(text, out time, out length, out bool hasZone) && hasZone && text[DateLength] == 'T';

    /// <summary>Reads the date and time that the text starts with, if it starts with the year.</summary>
    public static bool TryRead(ReadOnlySpan<byte> text, out DateTimeOffset time, out int length, out bool hasZone)
    {
        (time, length, hasZone) = (default, 0, false);
        if (!TimeScanner.Matches(text, "0000?00?00?00:00"u8) || !TryReadClock(text, out DateTime clock, out length))
        {
            return false;
        }

        int zone = TimeScanner.ZoneLength(text[length..]);
        TimeSpan offset = zone > 0 ? OffsetOf(text.Slice(length, zone)) : TimeZoneInfo.Local.GetUtcOffset(clock);
        if (offset.Duration() > TimeSpan.FromHours(14))
        {
            return false;
        }

        (time, length, hasZone) = (new DateTimeOffset(clock, offset), length + zone, zone > 0);
        time = hasZone ? time.ToLocalTime() : time;
        return true;
    }

    private static bool TryReadClock(ReadOnlySpan<byte> text, out DateTime clock, out int length)
    {
        bool hasSeconds = TimeScanner.Matches(text[(SecondsEnd - 3)..], ":00"u8);
        (int year, int month, int day) = (Number(text[..4]), Number(text[5..7]), Number(text[8..DateLength]));
        (int hour, int minute) = (Number(text[11..13]), Number(text[14..16]));
        int second = hasSeconds ? Number(text[17..SecondsEnd]) : 0;
        int fraction = hasSeconds ? TimeScanner.FractionLength(text[SecondsEnd..]) : 0;
        length = hasSeconds ? SecondsEnd + fraction : SecondsEnd - 3;

        // The first and last years cannot be moved to every zone.
        bool isValid = year is > 1 and < 9999 && month is >= 1 and <= 12 && hour < 24 && minute < 60 && second < 60
            && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        clock = isValid ? new DateTime(year, month, day, hour, minute, second) : default;
        clock = fraction > 0 ? clock.AddTicks(Ticks(text[(SecondsEnd + 1)..length])) : clock;
        return isValid;
    }

    private static TimeSpan OffsetOf(ReadOnlySpan<byte> zone)
    {
        zone = zone.TrimStart((byte)' ');
        return zone[0] is not ((byte)'+' or (byte)'-')
            ? TimeSpan.Zero
            : new TimeSpan(Number(zone[1..3]), zone.Length > 3 ? Number(zone[^2..]) : 0, 0) * (zone[0] == '-' ? -1 : 1);
    }

    private static int Ticks(ReadOnlySpan<byte> fraction)
    {
        const int Digits = 7;
        int ticks = 0;
        for (int index = 0; index < Digits; index++)
        {
            ticks = 10 * ticks + (index < fraction.Length ? fraction[index] - '0' : 0);
        }

        return ticks;
    }

    private static int Number(ReadOnlySpan<byte> digits)
    {
        int number = 0;
        foreach (byte digit in digits)
        {
            number = 10 * number + digit - '0';
        }

        return number;
    }
}
