namespace LogWrap.Records;

/// <summary>What the Pretty layout has room for.</summary>
/// <param name="Columns">Those of the terminal, or the width that was asked for; null if nothing is wrapped.</param>
internal readonly record struct PrettyVariant(int? Columns)
{
    private const int ColumnsForTime = 60;
    private const int ColumnsForTable = 140;

    /// <summary>A pane's records are arranged once for every width, and may be shown without their time.</summary>
    public static PrettyVariant OfPane => new(Columns: null);

    public bool ShowsTime => Columns is null or >= ColumnsForTime;

    /// <summary>Whether categories make a column, and everything hangs under the message.</summary>
    public bool IsWide => Columns >= ColumnsForTable;
}
