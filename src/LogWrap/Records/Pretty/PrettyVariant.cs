namespace LogWrap.Records;

/// <summary>The width-dependent choices of the Pretty layout: its fields and their alignment.</summary>
/// <param name="Columns">The terminal's width or the requested width, or null if no row is broken.</param>
internal readonly record struct PrettyVariant(int? Columns)
{
    private const int MinColumnsForTag = 40;
    private const int MinColumnsForTime = 60;
    private const int MinColumnsForWide = 140;

    /// <summary>The variant for panes, which arrange a record once for all widths and may omit time and tag.</summary>
    public static PrettyVariant OfPane => new(Columns: null);

    public bool ShowsTag => Columns is null or >= MinColumnsForTag;

    public bool ShowsTime => Columns is null or >= MinColumnsForTime;

    /// <summary>Whether categories are padded to form a column, and later rows line up under the message.</summary>
    public bool IsWide => Columns >= MinColumnsForWide;
}
