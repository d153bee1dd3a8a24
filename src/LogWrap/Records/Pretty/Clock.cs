using System.Globalization;

namespace LogWrap.Records;

/// <summary>Formats a time of day as <c>HH:mm:ss</c>, with any number of decimal places.</summary>
internal static class Clock
{
    public const int Length = 8;
    public const int MaxFractionDigits = 7;
    public const int MaxLength = Length + 1 + MaxFractionDigits;

    /// <returns>The start of the buffer, or an empty span if there is no time.</returns>
    public static ReadOnlySpan<char> Format(DateTimeOffset? time, int fractionDigits, Span<char> buffer)
    {
        // TimeSpan's constant ("c") format needs no parsing of a custom format. It leaves out a fraction of zero.
        ".0000000".CopyTo(buffer[Length..]);
        time?.TimeOfDay.TryFormat(buffer, out _, "c", CultureInfo.InvariantCulture);
        return time is null ? [] : buffer[..(fractionDigits > 0 ? Length + 1 + fractionDigits : Length)];
    }
}
