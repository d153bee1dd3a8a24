using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Filtering;

/// <summary>
/// The <c>--where</c> flags for one name. A record must have the name, and meet every comparison, except that one of
/// several <c>=</c> comparisons is enough.
/// </summary>
internal sealed class ValueRule(Comparison[] comparisons)
{
    private readonly string[] _operands = Array.ConvertAll(comparisons, comparison => comparison.Operand);
    private readonly Comparison[] _equalities = Array.FindAll(comparisons, comparison => comparison.IsEquality);
    private readonly Comparison[] _others = Array.FindAll(comparisons, comparison => !comparison.IsEquality);

    public string Name => comparisons[0].Name;

    /// <summary>Whether any record so far has had the name, with whatever value.</summary>
    public bool HasFoundName { get; private set; }

    /// <summary>The first value that a comparison could not order, such as a word where it needs a number.</summary>
    public string? UnorderedExample { get; private set; }

    public static ValueRule[] GroupByName(IEnumerable<Comparison> comparisons) =>
    [
        .. comparisons.GroupBy(comparison => comparison.Name, StringComparer.OrdinalIgnoreCase)
            .Select(group => new ValueRule([.. group])),
    ];

    public bool Allows(Entry record) =>
        ValueFinder.FindAll(record, Name, _operands) is [_, ..] values && Allows(values);

    private bool Allows(List<EntryValue> values)
    {
        HasFoundName = true;
        bool isMissing = values[^1].PlainText is "" or "-" or "null";
        if (UnorderedExample is null && !isMissing && !Array.TrueForAll(_others, other => other.CanCompare(values)))
        {
            UnorderedExample = values[^1].PlainText;
        }

        return (_equalities is [] || Array.Exists(_equalities, comparison => comparison.HoldsFor(values)))
            && Array.TrueForAll(_others, comparison => comparison.HoldsFor(values));
    }
}
