using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>The label of the container or file that a record came from.</summary>
internal sealed record SourceLabel(string Text, int ColumnWidth, StyleRole Role)
{
    public const string Bar = " |";

    /// <summary>The label with its padding and its bar.</summary>
    public string Column => Text + new string(' ', Math.Max(0, ColumnWidth - Cells.Count(Text))) + Bar;
}
