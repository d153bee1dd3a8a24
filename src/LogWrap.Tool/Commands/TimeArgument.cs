using System.Globalization;
using System.Text;
using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Commands;

/// <summary>Parses the value of --since or --until.</summary>
internal static class TimeArgument
{
    private const int DateLength = 10;

    /// <summary>
    /// Parses a date (meaning its midnight), a date and time, or an age such as <c>1h30m</c>. A local time that occurs
    /// twice gives the wider range: the earlier instant for a start, and the later instant for an end.
    /// </summary>
    public static DateTimeOffset? Parse(string text, DateTimeOffset now, bool isEnd)
    {
        byte[] utf8 = Encoding.UTF8.GetBytes(text.Length == DateLength ? text + " 00:00" : text);
        bool startsWithYear = TimeScanner.StartsLike(utf8, "0000"u8);
        if (startsWithYear && TimeParser.TryRead(utf8, out DateTimeOffset time, out int length, out bool hasZone)
            && length == utf8.Length)
        {
            (DateTimeOffset earlier, DateTimeOffset later) = hasZone ? (time, time) : LocalTimes.InstantsOf(time);
            return isEnd ? later : earlier;
        }

        return SecondsOf(text) is long age && age < now.ToUnixTimeSeconds() ? now.AddSeconds(-age) : null;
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
