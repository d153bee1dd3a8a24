using System.Text.RegularExpressions;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Filtering;

/// <summary>
/// Decides which entries are shown. An entry must pass every kind of filter. A line in an unknown format is never
/// hidden for lacking a level, a time or a value, since it may be the line that matters.
/// </summary>
internal sealed record EntryFilter
{
    public LevelRule[] Levels { get; init; } = [];

    /// <summary>The <c>--grep</c> patterns. If there are any, an entry must match at least one of them.</summary>
    public Regex[] Included { get; init; } = [];

    public Regex[] Excluded { get; init; } = [];

    public ValueRule[] Values { get; init; } = [];

    public DateTimeOffset? Since { get; init; }

    public DateTimeOffset? Until { get; init; }

    public bool Allows(Entry entry)
    {
        // A continuation (lines that arrived late) is filtered by the time, level and values of its record.
        Entry record = entry.ContinuedRecord ?? entry;
        bool isOutsideTimeRange = record.NearestTime < Since || record.NearestTime > Until;
        return !isOutsideTimeRange && LevelRule.Allow(Levels, record, entry.InnerLevel) && PassesValueRules(record)
            && (Included is [] || record.HasBeenShown || Matches(Included, entry))
            && (Excluded is [] || !Matches(Excluded, entry));
    }

    private static bool Matches(Regex[] patterns, Entry entry) =>
        SearchPatterns.AnyMatches(patterns, entry.Message)
        || (!entry.Category.IsEmpty && SearchPatterns.AnyMatches(patterns, entry.Category))
        || (!entry.Exception.IsEmpty && SearchPatterns.AnyMatches(patterns, entry.Exception))
        || (entry.ContinuedRecord is not null && Matches(patterns, entry.ContinuedRecord));

    private bool PassesValueRules(Entry record)
    {
        foreach (ValueRule rule in record.Kind == EntryKind.Record ? Values : [])
        {
            if (!rule.Allows(record))
            {
                return false;
            }
        }

        return true;
    }
}
