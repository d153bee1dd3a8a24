using LogWrap.Ansi;

namespace LogWrap.Records;

/// <summary>What stands for a container or a file, and the cells of the column that it shares with others.</summary>
internal sealed record SourceName(string Text, int Cells, Style Style)
{
    public const string Bar = " |";
}
