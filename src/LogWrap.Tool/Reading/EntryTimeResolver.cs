using LogWrap.Tool.Entries;
using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Reading;

/// <summary>Sets each entry's <see cref="Entry.NearestTime"/>, using the entries before it in the same file.</summary>
/// <param name="zone">The zone of the times that have none.</param>
internal sealed class EntryTimeResolver(TimeZoneInfo zone)
{
    // Threads write their records slightly out of order, which must not look like the clock being set back.
    private static readonly TimeSpan MaxDisorder = TimeSpan.FromMinutes(1);

    private DateTimeOffset? _lastKnownTime;
    private DateTimeOffset? _previousEntryTime;
    private DateTimeOffset? _previousRecordTime;

    public void Date(Entry entry)
    {
        // A record never takes its date from a line that is no record, such as a start-up banner. A record that has
        // only a time of day takes none at all, because it may have been written weeks after the last dated record.
        bool isRecord = entry.Kind == EntryKind.Record;
        DateTimeOffset? recordTime = entry.TimeText is null ? _previousRecordTime : null;
        entry.NearestTime = OwnTime(entry) ?? (isRecord || entry.StandsAlone ? recordTime : _previousEntryTime);
        _previousEntryTime = entry.NearestTime;
        _previousRecordTime = isRecord ? entry.NearestTime : _previousRecordTime;
    }

    /// <summary>Keeps later entries from inheriting a time from the entries so far.</summary>
    public void Reset() => _previousEntryTime = _previousRecordTime = null;

    /// <summary>A local time in the repeated hour is its earlier instant, unless the file is past that.</summary>
    private DateTimeOffset? OwnTime(Entry entry)
    {
        if ((entry.NearestTime ?? entry.Time) is not DateTimeOffset time)
        {
            return null;
        }

        if (entry.HasLocalTime)
        {
            (DateTimeOffset earlier, DateTimeOffset later) = LocalTimes.InstantsOf(time.DateTime, zone);
            time = earlier + MaxDisorder < _lastKnownTime ? later : earlier;
            entry.Time = entry.Time is null ? null : time;
        }

        return _lastKnownTime = time;
    }
}
