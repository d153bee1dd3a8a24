namespace LogWrap.Wrapping;

internal static class MiddleEllipsis
{
    private const string Mark = "…";

    /// <summary>Fits a one-line name into a number of cells, by replacing its middle with an ellipsis.</summary>
    public static string Shorten(string name, int cells)
    {
        int total = Cells.Count(name);
        if (total <= cells)
        {
            return name;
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

        return name[..headEnd] + Mark + name[index..];
    }
}
