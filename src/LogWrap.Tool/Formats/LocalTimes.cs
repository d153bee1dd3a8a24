namespace LogWrap.Tool.Formats;

/// <summary>Interprets a time that has no zone. One hour occurs twice when daylight saving time ends.</summary>
internal static class LocalTimes
{
    /// <summary>Returns the first and the last instant at which a zone's clocks showed a time, as local time.</summary>
    public static (DateTimeOffset Earlier, DateTimeOffset Later) InstantsOf(DateTime clock, TimeZoneInfo zone)
    {
        if (!zone.IsAmbiguousTime(clock))
        {
            DateTimeOffset only = InstantAt(zone.GetUtcOffset(clock));
            return (only, only);
        }

        TimeSpan[] offsets = zone.GetAmbiguousTimeOffsets(clock);
        return (InstantAt(offsets.Max()), InstantAt(offsets.Min()));

        DateTimeOffset InstantAt(TimeSpan offset) =>
            zone == TimeZoneInfo.Local ? new(clock, offset) : new DateTimeOffset(clock, offset).ToLocalTime();
    }
}
