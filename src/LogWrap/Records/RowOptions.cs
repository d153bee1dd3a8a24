using System.Text;
using LogWrap.Terminals;

namespace LogWrap.Records;

/// <summary>The options for laying out and painting rows, which depend on where the record is shown.</summary>
/// <param name="Width">The maximum width of a row in cells, or null to indent lines without wrapping them.</param>
/// <param name="LongWords">What happens to a word that is wider than a row.</param>
internal readonly record struct RowOptions(int? Width, LongWords LongWords)
{
    /// <summary>Whether the styles that the record was composed with are painted.</summary>
    public bool ShowsStyles { get; init; } = true;

    /// <summary>Whether each part of a URL that is split across rows becomes a hyperlink to the whole URL.</summary>
    public bool MakesLinks { get; init; }

    /// <summary>Whether the rows go to a terminal, which wraps an overlong row but keeps it as one line.</summary>
    public bool IsTerminal { get; init; }

    /// <summary>Whether the rows go into a pane, where no row may exceed the width.</summary>
    public bool IsPane { get; init; }

    /// <summary>Whether values in brackets are expanded, and Pretty's lists of pairs are filled into rows.</summary>
    public bool ExpandsValues { get; init; }

    public Palette Palette
    {
        get => field ?? Palette.Default;
        init;
    }

    /// <summary>Whether a line that other programs wait for, such as "Now listening on: URL", is kept whole.</summary>
    public bool KeepsServerReadyLines { get; init; }

    /// <summary>The output's encoding, if it is known.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The writer that the rows go to, if it is one of <see cref="Console"/>'s, and so can change.</summary>
    public TextWriter? ConsoleWriter { get; init; }

    /// <summary>Whether the record is JSON, in which only CR and LF end a line.</summary>
    public bool IsJson { get; init; }

    /// <summary>
    /// Returns the fitted indent, or 1 if fitting has reduced a wanted indent to 0. Outside a pane, staying off column
    /// 0 matters more than fitting the row's first character.
    /// </summary>
    public int AvoidColumnZero(int wanted, int fitted) => fitted == 0 && wanted > 0 && !IsPane ? 1 : fitted;

    /// <summary>Returns the width to wrap to at the target's current size, or null for no wrapping.</summary>
    public static int? WidthFor(in RecordOptions options, OutputTarget? target)
    {
        if (target is null)
        {
            return options.Wrap == WrapMode.Never ? null : options.Width;
        }

        // A record that may be JSON comes from a formatter, whose redirected output is meant for another program.
        SoftOutput soft = options.KeepJsonWhole && target.IsRedirected ? SoftOutput.Never
            : options is { Pretty: true, Wrap: WrapMode.Auto } ? SoftOutput.OnRequestOrInIde
            : SoftOutput.OnRequest;
        return target.Width(options.Width, options.Wrap, soft);
    }

    /// <summary>Returns the variant of the Pretty layout that suits the row width.</summary>
    public static PrettyVariant VariantFor(in RecordOptions options, OutputTarget? target, int? width) => width switch
    {
        null or OutputTarget.SoftWidth => new(Columns: null),
        int cells => new(target?.ColumnsForWidth(cells, options.Wrap) ?? cells),
    };

    public static RowOptions For(in RecordOptions options, OutputTarget? target, int? width) =>
        new(width, options.LongWords)
        {
            MakesLinks = options.Color && target is { SupportsLinks: true },
            ExpandsValues = options.Expands,
            Palette = options.Settings.Palette,
            KeepsServerReadyLines = !options.IsInTool,
            IsTerminal = target is not null && target.ReachesTerminal(options.Wrap),
        };
}
