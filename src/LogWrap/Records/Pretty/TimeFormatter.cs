using System.Globalization;

namespace LogWrap.Records;

/// <summary>Formats the time of a record without allocating.</summary>
internal static class TimeFormatter
{
    public const int Length = 8;
    public const int MaxFractionDigits = 7;

    /// <summary>Formats a time in the current culture, in the buffer if it fits there.</summary>
    public static ReadOnlySpan<char> Format(DateTimeOffset time, string format, Span<char> buffer) =>
        time.TryFormat(buffer, out int length, format, CultureInfo.CurrentCulture)
            ? buffer[..length]
            : UserText.Format(time, format, CultureInfo.CurrentCulture);

    /// <summary>Formats a time as <c>HH:mm:ss</c>, with any number of decimal places.</summary>
    /// <returns>The start of the buffer.</returns>
    public static ReadOnlySpan<char> FormatClock(DateTimeOffset time, int fractionDigits, Span<char> buffer)
    {
        // The base library's formatting takes several times as long, because it has to parse a format.
        TimeSpan clock = time.TimeOfDay;
        "00:00:00.".CopyTo(buffer);
        WriteDigits(clock.Hours, buffer[..2]);
        WriteDigits(clock.Minutes, buffer[3..5]);
        WriteDigits(clock.Seconds, buffer[6..Length]);
        if (fractionDigits == 0)
        {
            return buffer[..Length];
        }

        WriteDigits((int)(clock.Ticks % TimeSpan.TicksPerSecond), buffer.Slice(Length + 1, MaxFractionDigits));
        return buffer[..(Length + 1 + fractionDigits)];
    }

    private static void WriteDigits(int number, Span<char> digits)
    {
        for (int index = digits.Length - 1; index >= 0; index--, number /= 10)
        {
            digits[index] = (char)('0' + number % 10);
        }
    }
}
