using LogWrap.Unicode;

namespace LogWrap.Wrapping;

/// <summary>Measures text in terminal cells.</summary>
internal static class Cells
{
    /// <summary>The cells of the text's widest line.</summary>
    public static int Count(ReadOnlySpan<char> text)
    {
        // Unless it ends the text, the run's last character is left to the loop, as a mark may follow it.
        int run = PrintableAscii.RunEnd(text, 0);
        int index = run == text.Length ? run : Math.Max(0, run - 1);
        long column = index;
        long widest = column;
        while (index < text.Length)
        {
            TextUnit unit = TextUnit.Read(text, index, column);
            column = unit.Kind == UnitKind.LineEnd ? 0 : column + unit.Width;
            widest = Math.Max(widest, column);
            index += unit.Length;
        }

        return int.CreateSaturating(widest);
    }

    /// <summary>The cells of the whitespace at the start of a line.</summary>
    public static long OfIndentation(ReadOnlySpan<char> line)
    {
        long cells = 0;
        while (!line.IsEmpty && TextUnit.Read(line, 0, cells) is { Kind: UnitKind.Whitespace or UnitKind.Escape } unit)
        {
            cells += unit.Width;
            line = line[unit.Length..];
        }

        return cells;
    }
}
