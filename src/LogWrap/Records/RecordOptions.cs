using LogWrap.Terminals;

namespace LogWrap.Records;

/// <summary>How one log record is escaped and laid out.</summary>
public readonly record struct RecordOptions
{
    /// <summary>Where the record will be written, or null if it goes to a pane, which wraps it later.</summary>
    public OutputTarget? Target { get; init; }

    /// <summary>The maximum width of a row in cells, or null to use the target's width.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 1.</exception>
    public int? Width
    {
        get;
        init => field = value is null or > 0
            ? value
            : throw new ArgumentOutOfRangeException(
                nameof(Width), value, $"Width must be at least 1, but was {value}.");
    }

    /// <summary>When to wrap the record. Inside a pane, a record is always wrapped.</summary>
    public WrapMode Wrap { get; init; }

    /// <summary>
    /// Whether a wrapped record is shown in the Pretty layout, with stack traces folded, values expanded and text
    /// highlighted. See <see cref="RecordBuilder.TryStartPretty"/>.
    /// </summary>
    public bool Pretty { get; init; }

    /// <summary>Whether stack traces are shortened while wrapping, with a count of the frames left out.</summary>
    public bool FoldExceptions { get; init; }

    /// <summary>
    /// Whether Pretty leaves out the frames that one of the last 20 records for the same <see cref="Target"/> showed
    /// in full. Set this only if every record for that target is written once, and to the same place.
    /// </summary>
    public bool FoldRepeatedExceptions { get; init; }

    /// <summary>How many decimal places the seconds of Pretty's time have, from 0 to 7.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not from 0 to 7.</exception>
    public int TimeFractionDigits
    {
        get;
        init => field = value is >= 0 and <= TimeFormatter.MaxFractionDigits
            ? value
            : throw new ArgumentOutOfRangeException(
                nameof(TimeFractionDigits), value, $"TimeFractionDigits must be from 0 to 7, but was {value}.");
    }

    /// <summary>The namespaces whose stack frames are folded, or null for .NET and common libraries.</summary>
    public IReadOnlyList<string>? FoldedNamespaces { get; init; }

    /// <summary>Whether a value in braces or brackets that does not fit a row gets a row for each member.</summary>
    public bool ExpandValues { get; init; }

    /// <summary>Whether a record that is one JSON object is written unwrapped, so that it still parses.</summary>
    public bool KeepJsonWhole { get; init; }

    /// <summary>What happens to a word that is wider than a row.</summary>
    public LongWords LongWords { get; init; }

    /// <summary>Whether styles, links and colours allowed by <see cref="AllowMessageColors"/> are written.</summary>
    public bool Color { get; init; }

    /// <summary>Whether colour escape sequences in logged text are treated as colours, and not escaped.</summary>
    public bool AllowMessageColors { get; init; }

    /// <summary>
    /// Whether the record is shown by the logwrap tool. The tool uses Pretty even where nothing is wrapped, highlights
    /// every layout, and wraps <c>Now listening on</c>, because no program waits for that line there.
    /// </summary>
    internal bool IsInTool { get; init; }

    /// <summary>The search whose matches are highlighted, if any.</summary>
    internal MatchFinder? Search { get; init; }

    internal PrettySettings Settings
    {
        get => field ?? PrettySettings.Default;
        init;
    }

    internal bool Folds => Pretty ? Settings.FoldsStackTraces : FoldExceptions;

    internal bool Expands => Pretty ? Settings.LaysOutValues : ExpandValues;
}
