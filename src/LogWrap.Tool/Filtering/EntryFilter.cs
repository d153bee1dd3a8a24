using System.Text.RegularExpressions;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Filtering;

/// <summary>
/// Which entries are shown. One has to pass each kind of filter. What is not understood is never hidden for what it
/// lacks, since it may be the line that matters.
/// </summary>
internal sealed record EntryFilter
{
    public LevelRule[] Levels { get; init; } = [];

    /// <summary>One of them has to match.</summary>
    public Regex[] Included { get; init; } = [];

    public Regex[] Excluded { get; init; } = [];

    public ValueRule[] Values { get; init; } = [];

    public DateTimeOffset? Since { get; init; }

    public DateTimeOffset? Until { get; init; }

    public bool Allows(Entry entry)
    {
        // The rest of a record goes where its start went.
        Entry record = entry.Start ?? entry;
        bool isOutOfTime = record.NearestTime < Since || record.NearestTime > Until;
        return !isOutOfTime && LevelRule.Allow(Levels, record) && HasValues(record)
            && (Included is [] || record.HasBeenShown || Matches(Included, entry))
            && (Excluded is [] || !Matches(Excluded, entry));
    }

    private static bool Matches(Regex[] patterns, Entry entry) =>
        SearchPatterns.AnyMatches(patterns, entry.Message)
        || (!entry.Category.IsEmpty && SearchPatterns.AnyMatches(patterns, entry.Category))
        || (!entry.Exception.IsEmpty && SearchPatterns.AnyMatches(patterns, entry.Exception))
        || (entry.Start is not null && Matches(patterns, entry.Start));

    private bool HasValues(Entry record)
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
