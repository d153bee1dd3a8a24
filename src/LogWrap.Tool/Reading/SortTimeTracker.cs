using System.Globalization;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Reading;

/// <summary>Computes the sort times for one file. An entry with no time gets the previous entry's.</summary>
/// <param name="layouts">Knows the first dated record, which may come after records that have only a time.</param>
internal sealed class SortTimeTracker(LayoutLearner layouts)
{
    private DateTimeOffset? _last;

    // Many records in a row have the same second, and parsing a time of day is slow.
    private string? _lastText;

    public DateTimeOffset? SortTimeOf(Entry entry)
    {
        if (entry.NearestTime is DateTimeOffset time)
        {
            _last = time;
        }
        else if (entry.TimeText != _lastText && !entry.HasAmbiguousDate
            && TimeOnly.TryParse(entry.TimeText, CultureInfo.InvariantCulture, out TimeOnly timeOfDay))
        {
            _last = _last is DateTimeOffset previous ? After(previous, timeOfDay)
                : layouts.FirstTime is DateTimeOffset next ? Before(next, timeOfDay)
                : DateTime.Today + timeOfDay.ToTimeSpan();
        }

        _lastText = entry.TimeText;
        return _last;
    }

    // Records may be slightly out of order. Only a much earlier time of day means that midnight has passed.
    private static DateTimeOffset After(DateTimeOffset previous, TimeOnly timeOfDay)
    {
        DateTime time = previous.Date + timeOfDay.ToTimeSpan();
        return previous - time > TimeSpan.FromHours(12) ? time.AddDays(1) : time;
    }

    // The time of day may be in another zone, so it is never allowed to be later than the record that follows it.
    private static DateTimeOffset Before(DateTimeOffset next, TimeOnly timeOfDay)
    {
        DateTime time = next.Date + timeOfDay.ToTimeSpan();
        return time - next > TimeSpan.FromHours(12) ? time.AddDays(-1) : time > next ? next : time;
    }
}
