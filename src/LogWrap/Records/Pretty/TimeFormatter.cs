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
    /// <returns>The start of the buffer, or an empty span if there is no time.</returns>
    public static ReadOnlySpan<char> Format(DateTimeOffset? time, int fractionDigits, Span<char> buffer)
    {
        // TimeSpan's constant ("c") format needs no parsing of a custom format. It leaves out a fraction of zero.
        ".0000000".CopyTo(buffer[Length..]);
        time?.TimeOfDay.TryFormat(buffer, out _, "c", CultureInfo.InvariantCulture);
        return time is null ? [] : buffer[..(fractionDigits > 0 ? Length + 1 + fractionDigits : Length)];
    }
}
