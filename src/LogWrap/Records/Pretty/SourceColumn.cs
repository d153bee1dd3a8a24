using LogWrap.Ansi;

namespace LogWrap.Records;

/// <summary>A container's or a file's name, and the column that it shares with the others.</summary>
internal sealed record SourceName(string Text, Style Style, SourceColumn Column);

/// <summary>
/// The width of the names before one stream of records. It goes by the longest name and header so far, so that a name
/// is shortened the same way from one record to the next.
/// </summary>
internal sealed class SourceColumn
{
    public const string Bar = " |";

    // Fewer cells would tell no two names apart.
    private const int Narrowest = 5;

    private int _longestName;
    private int _longestRest;

    /// <summary>The cells for a name, such that the header takes at most two thirds of the row.</summary>
    /// <param name="name">The cells of the whole name.</param>
    /// <param name="rest">Those of the header after the bar.</param>
    /// <param name="width">Those of the row, if it is wrapped.</param>
    public int CellsFor(int name, int rest, int? width)
    {
        _longestName = Math.Max(_longestName, name);
        _longestRest = Math.Max(_longestRest, rest);
        long room = 2L * (width ?? int.MaxValue) / 3 - Bar.Length - _longestRest;
        return (int)Math.Min(_longestName, Math.Max(Narrowest, room));
    }
}
