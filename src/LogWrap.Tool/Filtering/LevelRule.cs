using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Filtering;

/// <summary>The least level that is shown of a namespace.</summary>
/// <param name="Namespace">Empty for every record.</param>
/// <param name="MinimumLevel"><see cref="RecordLevel.None"/> hides them all.</param>
internal sealed record LevelRule(string Namespace, RecordLevel MinimumLevel)
{
    /// <summary>The longest namespace that covers the record decides, and of two alike the later.</summary>
    public static bool Allow(LevelRule[] rules, Entry record)
    {
        LevelRule? best = null;
        foreach (LevelRule rule in rules)
        {
            if (rule.Namespace.Length >= (best?.Namespace.Length ?? 0) && rule.Covers(record.Category))
            {
                best = rule;
            }
        }

        return best is null || record.Level is null || record.Level >= best.MinimumLevel;
    }

    private bool Covers(ReadOnlySpan<char> category) =>
        Namespace.Length == 0
        || (category.StartsWith(Namespace, StringComparison.OrdinalIgnoreCase)
            && category[Namespace.Length..] is [] or ['.' or '+' or '`' or '<', ..]);
}
