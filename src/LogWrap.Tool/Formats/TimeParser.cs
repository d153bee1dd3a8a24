using System.Buffers.Text;
using System.Text;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Formats;

/// <summary>Parses timestamps. A time with a zone is converted to local time, so all sources are comparable.</summary>
internal static class TimeParser
{
    /// <summary>Sets an entry's time. A timestamp with no date, or with an ambiguous date, is kept as text.</summary>
    public static void SetEntryTime(Entry entry, ReadOnlySpan<byte> text)
    {
        text = text.Trim(" []"u8);
        if (TryReadWhole(text, out DateTimeOffset time, out bool hasZone))
        {
            (entry.Time, entry.HasLocalTime) = (time, !hasZone);
        }
        else if (!text.IsEmpty)
        {
            entry.TimeText = Encoding.UTF8.GetString(text);
            entry.HasAmbiguousDate = DateScanner.Read(text, out DateOnly? date) > 0 && date is null;
        }
    }

    /// <summary>Parses text that is one timestamp, or a number of seconds, or smaller units, since 1970.</summary>
    public static bool TryReadWhole(ReadOnlySpan<byte> text, out DateTimeOffset time, out bool hasZone)
    {
        if (TryRead(text, out time, out int length, out hasZone))
        {
            return length == text.Length;
        }

        // Each unit is a thousand times the last, so only one of them gives a time between 2001 and 2286.
        bool isNumber = Utf8Parser.TryParse(text, out double number, out length) && length == text.Length;
        double milliseconds = number switch
        {
            < 1e11 => number * 1e3,
            < 1e14 => number,
            < 1e17 => number / 1e3,
            _ => number / 1e6,
        };
        hasZone = isNumber && milliseconds is > 1e12 and < 1e13;
        time = hasZone ? DateTimeOffset.UnixEpoch.AddMilliseconds(milliseconds).ToLocalTime() : default;
        return hasZone;
    }

    /// <summary>Parses a date and time, such as <c>2026-12-20 04:54</c>, at the start of the text.</summary>
    public static bool TryRead(ReadOnlySpan<byte> text, out DateTimeOffset time, out int length, out bool hasZone)
    {
        (time, hasZone) = (default, false);
        length = DateScanner.Read(text, out DateOnly? date) + 1;
        if (date is null || ReadTimeOfDay(text, ref length) is not TimeOnly timeOfDay)
        {
            return false;
        }

        DateTime value = date.Value.ToDateTime(timeOfDay);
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

    /// <summary>Parses the time of day that starts at an index with <c>H:mm</c>, and moves the index past it.</summary>
    private static TimeOnly? ReadTimeOfDay(ReadOnlySpan<byte> text, ref int index)
    {
        int colon = text[index + 1] == ':' ? index + 1 : index + 2;
        (int hour, int minute) = (ToInt(text[index..colon]), ToInt(text.Slice(colon + 1, 2)));
        index = colon + ":mm".Length;
        bool hasSeconds = TimeScanner.StartsLike(text[index..], ":00"u8);
        int second = hasSeconds ? ToInt(text.Slice(index + 1, 2)) : 0;
        index += hasSeconds ? ":ss".Length : 0;
        int fraction = hasSeconds ? TimeScanner.FractionLength(text[index..]) : 0;
        int ticks = fraction > 0 ? FractionToTicks(text.Slice(index + 1, fraction - 1)) : 0;
        index += fraction;
        int suffix = TimeScanner.AmOrPmLength(text[index..]);
        if (suffix > 0)
        {
            hour = hour <= 12 ? hour % 12 + (text[index + 1] is (byte)'P' or (byte)'p' ? 12 : 0) : hour;
            index += suffix;
        }

        bool isValid = hour < 24 && minute < 60 && second < 60;
        return isValid ? new TimeOnly(hour, minute, second).Add(TimeSpan.FromTicks(ticks)) : null;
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
