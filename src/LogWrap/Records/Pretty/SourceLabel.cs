using LogWrap.Ansi;

namespace LogWrap.Records;

/// <summary>What stands for a container or a file, and the cells of the column that it shares with others.</summary>
internal sealed record SourceLabel(string Text, int Cells, ConsoleColor Color)
{
    public const string Bar = " |";

    private static readonly Style[] Styles = Array.ConvertAll(
        Enum.GetValues<ConsoleColor>(), color => new Style(ConsoleColors.Sequences(color, null), EscapeSequence.Reset));

    public Style Style => Styles[(int)Color];

    /// <summary>Starts a record that has no Pretty header with this label, padded and never shortened.</summary>
    public void AppendTo(RecordBuilder record)
    {
        record.OpenStyle(Style.Open);
        int start = record.Position;
        record.AppendText(Text);
        record.Align(start, -Cells);
        record.AppendLayout(Bar);
        record.CloseStyle(Style.Close);
        record.AppendLayout(" ");
    }
}
