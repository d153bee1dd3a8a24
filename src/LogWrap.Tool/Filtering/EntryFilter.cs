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
    public SearchPattern[] Included { get; init; } = [];

    public SearchPattern[] Excluded { get; init; } = [];

    public ValueRule[] Values { get; init; } = [];

    /// <summary>The <c>--trace</c> flags. If there are any, a record must match at least one of them.</summary>
    public TraceRule[] Traces { get; init; } = [];

    /// <summary>Returns the values that are displayed with an entry, which <c>--grep</c> searches too.</summary>
    public Func<Entry, IEnumerable<string>>? DisplayedValues { get; init; }

    public DateTimeOffset? Since { get; init; }

    public DateTimeOffset? Until { get; init; }

    public bool Allows(Entry entry)
    {
        // A continuation (lines that arrived late) is filtered by the time, level and values of its record.
        Entry record = entry.ContinuedRecord ?? entry;
        bool isOutsideTimeRange = record.NearestTime < Since || record.NearestTime > Until;
        return PassesValueRules(record) && !isOutsideTimeRange && LevelRule.Allow(Levels, record, entry.InnerLevel)
            && (entry.PassesPatterns ?? PassesPatterns(entry));
    }

    /// <summary>Searches a record now, to spare <see cref="Allows"/> that work. Any thread may call this.</summary>
    public void SearchAhead(Entry record) => record.PassesPatterns = PassesPatterns(record);

    private bool PassesPatterns(Entry entry) =>
        (Included is [] || entry.ContinuedRecord is { IsMatch: true } || MatchesIncluded(entry))
        && (Excluded is [] || !Matches(Excluded, entry));

    private bool MatchesIncluded(Entry entry) =>
        Matches(Included, entry) || (DisplayedValues is not null && MatchesAny(Included, DisplayedValues(entry)));

    private static bool MatchesAny(SearchPattern[] patterns, IEnumerable<string> texts) =>
        texts.Any(text => SearchPattern.AnyMatches(patterns, text));

    private static bool Matches(SearchPattern[] patterns, Entry entry) =>
        SearchPattern.AnyMatches(patterns, entry.Message)
        || (!entry.Category.IsEmpty && SearchPattern.AnyMatches(patterns, entry.Category))
        || (!entry.Exception.IsEmpty && SearchPattern.AnyMatches(patterns, entry.Exception))
        || (entry.ContinuedRecord is not null && Matches(patterns, entry.ContinuedRecord));

    // Every rule sees every record, so that it can tell at the end whether its name ever occurred.
    private bool PassesValueRules(Entry record)
    {
        if (record.Kind != EntryKind.Record)
        {
            return true;
        }

        bool passes = Traces is [];
        foreach (TraceRule rule in Traces)
        {
            passes |= rule.Allows(record);
        }

        foreach (ValueRule rule in Values)
        {
            passes &= rule.Allows(record);
        }

        return passes;
    }
}
