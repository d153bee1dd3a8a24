using System.Globalization;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Reading;

/// <summary>Computes the --merge sort times for one file. An entry with no time gets the previous entry's.</summary>
internal sealed class MergeTimeTracker
{
    private DateTimeOffset _last = DateTimeOffset.MinValue;
    private DateTime _day = DateTime.Today;

    public bool HasTimes => _last != DateTimeOffset.MinValue;

    public DateTimeOffset SortTimeOf(Entry entry)
    {
        if (entry.NearestTime is DateTimeOffset time)
        {
            _last = time;
        }
        else if (!entry.HasAmbiguousDate
            && TimeOnly.TryParse(entry.TimeText, CultureInfo.InvariantCulture, out TimeOnly timeOfDay))
        {
            // Files that have times of day but no dates are all assumed to start today.
            bool hasPassedMidnight = _last - (_day + timeOfDay.ToTimeSpan()) > TimeSpan.FromHours(12);
            _day = hasPassedMidnight ? _day.AddDays(1) : _day;
            _last = _day + timeOfDay.ToTimeSpan();
        }

        return _last;
    }
}
