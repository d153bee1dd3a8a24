using System.Globalization;
using System.Text;
using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Commands;

/// <summary>Parses the value of --since or --until.</summary>
internal static class TimeArgument
{
    private const int DateLength = 10;

    /// <summary>
    /// Parses a date (meaning its midnight), a time with or without a date, or an age such as <c>1h30m</c>. A local
    /// time that occurs twice gives the wider range: the earlier instant for a start, and the later one for an end.
    /// </summary>
    public static DateTimeOffset? Parse(string text, DateTimeOffset now, bool isEnd)
    {
        string dated = WithDate(text, now);
        byte[] utf8 = Encoding.UTF8.GetBytes(dated.Length == DateLength ? dated + " 00:00" : dated);
        bool startsWithYear = TimeScanner.StartsLike(utf8, "0000"u8);
        if (startsWithYear && TimeParser.TryRead(utf8, out DateTimeOffset time, out int length, out bool hasZone)
            && length == utf8.Length)
        {
            (DateTimeOffset earlier, DateTimeOffset later) =
                hasZone ? (time, time) : LocalTimes.InstantsOf(time.DateTime, TimeZoneInfo.Local);
            return isEnd ? later : earlier;
        }

        return SecondsOf(text) is long age && age < now.ToUnixTimeSeconds() ? now.AddSeconds(-age) : null;
    }

    /// <summary>Replaces <c>today</c> or <c>yesterday</c> with its date, and puts today's before a bare time.</summary>
    private static string WithDate(string text, DateTimeOffset now)
    {
        string today = now.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        string yesterday = now.AddDays(-1).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        bool startsWithClock = text is [_, ':', ..] or [_, _, ':', ..];
        return startsWithClock
            ? $"{today} {text}"
            : text.Replace("today", today, StringComparison.OrdinalIgnoreCase)
                .Replace("yesterday", yesterday, StringComparison.OrdinalIgnoreCase);
    }

    private static long? SecondsOf(ReadOnlySpan<char> age)
    {
        long seconds = 0;
        do
        {
            int digits = age.IndexOfAnyExceptInRange('0', '9');
            if (digits <= 0 || !int.TryParse(age[..digits], CultureInfo.InvariantCulture, out int count)
                || SecondsOf(age[digits]) is not long unit)
            {
                return null;
            }

            seconds += count * unit;
            age = age[(digits + 1)..];
        }
        while (!age.IsEmpty);
        return seconds;
    }

    private static long? SecondsOf(char unit) => unit switch
    {
        's' => 1,
        'm' => 60,
        'h' => 60 * 60,
        'd' => 24 * 60 * 60,
        'w' => 7 * 24 * 60 * 60,
        _ => null,
    };
}
