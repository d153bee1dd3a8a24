using System.Globalization;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Reading;

/// <summary>Where one file's entries stand among those of others. One with no time stays with the one before.</summary>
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
        else if (TimeOnly.TryParse(entry.TimeText, CultureInfo.InvariantCulture, out TimeOnly clock))
        {
            // Files with clocks and no dates are taken to start on the same day.
            bool hasPassedMidnight = _last - (_day + clock.ToTimeSpan()) > TimeSpan.FromHours(12);
            _day = hasPassedMidnight ? _day.AddDays(1) : _day;
            _last = _day + clock.ToTimeSpan();
        }

        return _last;
    }
}
