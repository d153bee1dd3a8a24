namespace LogWrap.Records;

/// <summary>What the place where a record is shown asks of its rows.</summary>
/// <param name="Width">The most cells in a row, or null to only indent the record's own lines.</param>
/// <param name="LongWords">What happens to a word that is wider than a row.</param>
internal readonly record struct RowRules(int? Width, LongWords LongWords)
{
    /// <summary>Whether the styles that the record was composed with are painted.</summary>
    public bool ShowsStyles { get; init; } = true;

    /// <summary>Whether the pieces of a cut URL become links.</summary>
    public bool MakesLinks { get; init; }

    /// <summary>Whether the rows go into a pane, which none of them may overflow.</summary>
    public bool IsPane { get; init; }

    /// <summary>The rules for the options' target, at a width.</summary>
    public static RowRules For(in RecordOptions options, int? width) =>
        new(width, options.LongWords) { MakesLinks = options.Color && options.Target is { TakesLinks: true } };
}
