using LogWrap.Unicode;

namespace LogWrap.Wrapping;

/// <summary>Measures text in cells, the columns of a terminal. A wide character takes two cells.</summary>
internal static class Cells
{
    /// <summary>Returns the width of the text's widest line.</summary>
    public static int Count(ReadOnlySpan<char> text)
    {
        // A combining mark may follow the leading ASCII, so the loop measures the last ASCII character with it.
        int asciiEnd = PrintableAscii.RunEnd(text, 0);
        int index = asciiEnd == text.Length ? asciiEnd : Math.Max(0, asciiEnd - 1);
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

    /// <summary>Returns the width of the whitespace at the start of a line.</summary>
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
