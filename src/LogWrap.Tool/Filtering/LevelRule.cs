using LogWrap.Reading;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Filtering;

/// <summary>One <c>--level</c> option: the minimum level that is shown for the categories in a namespace.</summary>
/// <param name="Namespace">The namespace, or an empty string for a rule that covers every record.</param>
/// <param name="MinimumLevel">The lowest level shown. <see cref="RecordLevel.None"/> hides every level.</param>
internal sealed record LevelRule(string Namespace, RecordLevel MinimumLevel)
{
    /// <summary>Whether a record passes the rule with the longest matching namespace. Later rules win ties.</summary>
    public static bool Allow(LevelRule[] rules, Entry record, RecordLevel? innerLevel)
    {
        LevelRule? best = null;
        int bestLength = 0;
        foreach (LevelRule rule in rules)
        {
            // The name that Pretty shows stands for the whole category.
            int length = rule.Covers(record.Category) ? rule.Namespace.Length
                : rule.IsShortNameOf(record.Category) ? record.Category.Length
                : -1;
            if (length >= bestLength)
            {
                (best, bestLength) = (rule, length);
            }
        }

        return best is null || record.Level is null || record.Level >= best.MinimumLevel
            || innerLevel >= best.MinimumLevel;
    }

    public static bool IsInNamespace(ReadOnlySpan<char> category, string name) =>
        category.StartsWith(name, StringComparison.OrdinalIgnoreCase)
        && category[name.Length..] is [] or ['.' or '+' or '`' or '<', ..];

    public bool AppliesTo(ReadOnlySpan<char> category) => Covers(category) || IsShortNameOf(category);

    private bool IsShortNameOf(ReadOnlySpan<char> category) =>
        CategoryName.Shorten(category.ToString()).Equals(Namespace, StringComparison.OrdinalIgnoreCase);

    private bool Covers(ReadOnlySpan<char> category) => Namespace.Length == 0 || IsInNamespace(category, Namespace);
}
