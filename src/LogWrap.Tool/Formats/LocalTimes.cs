namespace LogWrap.Tool.Formats;

/// <summary>Handles the hour that occurs twice in local time, when daylight saving time ends.</summary>
internal static class LocalTimes
{
    /// <summary>Returns the first and the last instant at which the local clock showed this date and time.</summary>
    public static (DateTimeOffset Earlier, DateTimeOffset Later) InstantsOf(DateTimeOffset time)
    {
        TimeZoneInfo zone = TimeZoneInfo.Local;
        if (!zone.IsAmbiguousTime(time.DateTime))
        {
            return (time, time);
        }

        TimeSpan[] offsets = zone.GetAmbiguousTimeOffsets(time.DateTime);
        return (new DateTimeOffset(time.DateTime, offsets.Max()), new DateTimeOffset(time.DateTime, offsets.Min()));
    }
}
