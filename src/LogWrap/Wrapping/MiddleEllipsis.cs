namespace LogWrap.Wrapping;

/// <summary>Shortens a name by replacing the text between the two indexes with an ellipsis.</summary>
internal readonly record struct MiddleEllipsis(int HeadEnd, int TailStart)
{
    public const string Mark = "…";

    public bool IsWhole => HeadEnd == TailStart;

    /// <summary>Fits a one-line name, ellipsis included, into <paramref name="cells"/> cells.</summary>
    public static MiddleEllipsis Of(ReadOnlySpan<char> name, int cells)
    {
        int total = Cells.Count(name);
        if (total <= cells)
        {
            return new MiddleEllipsis(name.Length, name.Length);
        }

        int headCells = cells / 2;
        int tailCells = cells - headCells - Mark.Length;
        int headEnd = 0;
        int index = 0;
        for (long column = 0; index < name.Length && total - column > tailCells;)
        {
            TextUnit unit = TextUnit.Read(name, index, column);
            column += unit.Width;
            index += unit.Length;
            headEnd = column <= headCells ? index : headEnd;
        }

        return new MiddleEllipsis(headEnd, index);
    }
}
