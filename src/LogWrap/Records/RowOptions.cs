using System.Text;
using LogWrap.Terminals;

namespace LogWrap.Records;

/// <summary>What the place where a record is shown asks of its rows.</summary>
/// <param name="Width">The most cells in a row, or null to only indent the record's own lines.</param>
/// <param name="LongWords">What happens to a word that is wider than a row.</param>
internal readonly record struct RowOptions(int? Width, LongWords LongWords)
{
    /// <summary>Whether the styles that the record was composed with are painted.</summary>
    public bool ShowsStyles { get; init; } = true;

    /// <summary>Whether the pieces of a cut URL become links.</summary>
    public bool MakesLinks { get; init; }

    /// <summary>
    /// Whether the rows reach a terminal, which folds one that is too wide and still knows it for one.
    /// </summary>
    public bool IsTerminal { get; init; }

    /// <summary>Whether the rows go into a pane, which none of them may overflow.</summary>
    public bool IsPane { get; init; }

    public bool ExpandsValues { get; init; }

    /// <summary>Whether a line that other programs wait for is never broken.</summary>
    public bool KeepsServerReadyLines { get; init; }

    /// <summary>What the rows will be encoded in, if that is known.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Whether the record is JSON, in which only CR and LF end a line.</summary>
    public bool IsJson { get; init; }

    /// <summary>
    /// A row's indent. On a console, staying off column 0 comes before fitting a cluster into the row.
    /// </summary>
    public int AvoidColumnZero(int wanted, int fitted) => fitted == 0 && wanted > 0 && !IsPane ? 1 : fitted;

    /// <summary>The width for a target, or for none, at the size that it has now.</summary>
    public static int? WidthFor(in RecordOptions options, OutputTarget? target) =>
        target is not null ? target.Width(options.Width, options.Wrap)
        : options.Wrap == WrapMode.Never ? null
        : options.Width;

    /// <summary>What the Pretty layout has room for at such a width.</summary>
    public static PrettyVariant VariantFor(in RecordOptions options, OutputTarget? target, int? width) =>
        new(target is not null && width is int cells ? target.ColumnsAround(cells, options.Wrap) : width);

    public static RowOptions For(in RecordOptions options, OutputTarget? target, int? width) =>
        new(width, options.LongWords)
        {
            MakesLinks = options.Color && target is { TakesLinks: true },
            ExpandsValues = options.Expands,
            KeepsServerReadyLines = true,
            IsTerminal = target is not null && target.ReachesTerminal(options.Wrap),
        };
}
