using LogWrap.Terminals;

namespace LogWrap.Records;

/// <summary>How one log record is escaped and laid out.</summary>
public readonly record struct RecordOptions
{
    /// <summary>
    /// What the record will be written to. Null for a record that goes to a pane, which wraps it later.
    /// </summary>
    public OutputTarget? Target { get; init; }

    /// <summary>The most cells in a row, or null to leave that to the target.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 1.</exception>
    public int? Width
    {
        get;
        init => field = value is null or > 0
            ? value
            : throw new ArgumentOutOfRangeException(
                nameof(Width), value, $"Width must be at least 1, but was {value}.");
    }

    /// <summary>When the record is wrapped. Inside a pane it always is.</summary>
    public WrapMode Wrap { get; init; }

    /// <summary>
    /// Whether a record that is wrapped is shown in the Pretty layout, folded, expanded and highlighted. See
    /// <see cref="RecordBuilder.TryStartPretty"/>.
    /// </summary>
    public bool Pretty { get; init; }

    /// <summary>Whether stack traces are shortened while wrapping, with a count of the frames left out.</summary>
    public bool FoldExceptions { get; init; }

    /// <summary>The namespaces whose frames are folded. Null is those of .NET and of common libraries.</summary>
    public IReadOnlyList<string>? FoldedNamespaces { get; init; }

    /// <summary>Whether a value in braces or brackets that does not fit a row gets a row for each member.</summary>
    public bool ExpandValues { get; init; }

    /// <summary>Whether a record that is one JSON object is written unwrapped, so that it still parses.</summary>
    public bool KeepJsonWhole { get; init; }

    /// <summary>What happens to a word that is wider than a row.</summary>
    public LongWords LongWords { get; init; }

    /// <summary>
    /// Whether styles, links and the colours that <see cref="AllowMessageColors"/> admits are written.
    /// </summary>
    public bool Color { get; init; }

    /// <summary>
    /// Whether colour sequences in users' text count as colour. Otherwise they are escaped like any control.
    /// </summary>
    public bool AllowMessageColors { get; init; }

    internal bool Folds => FoldExceptions || Pretty;

    internal bool Expands => ExpandValues || Pretty;
}
