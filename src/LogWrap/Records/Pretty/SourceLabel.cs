using LogWrap.Ansi;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>The label of the container or file that a record came from.</summary>
internal sealed record SourceLabel(string Text, int ColumnWidth, ConsoleColor Color)
{
    public const string Bar = " |";

    private static readonly Style[] Styles = Array.ConvertAll(
        Enum.GetValues<ConsoleColor>(), color => new Style(ConsoleColors.Sequences(color, null), EscapeSequence.Reset));

    public Style Style => Styles[(int)Color];

    /// <summary>Starts a record that has no Pretty header with this label, padded and never shortened.</summary>
    public void AppendTo(RecordBuilder record)
    {
        record.OpenStyle(Style.Open);
        record.AppendText(Text);
        record.AppendLayout(new string(' ', Math.Max(0, ColumnWidth - Cells.Count(Text))));
        record.AppendLayout(Bar);
        record.CloseStyle(Style.Close);
        record.AppendLayout(" ");
    }
}
