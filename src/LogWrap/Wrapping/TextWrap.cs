using LogWrap.Wrapping;

namespace LogWrap;

/// <summary>Wraps text to a width in terminal cells, without allocating.</summary>
public static class TextWrap
{
    // Longer output is passed on in pieces, so that any text is written from a small pooled buffer.
    private const int FlushLength = 16 * 1024;

    /// <summary>Enumerates the wrapped lines, each a slice of <paramref name="text"/>.</summary>
    /// <param name="text">The text. Empty text has no lines, and a last line end adds none.</param>
    /// <param name="width">The cells in a line, its indent included.</param>
    /// <param name="options">Indents and breaking rules.</param>
    /// <exception cref="ArgumentOutOfRangeException">The width is below 1, an indent is negative or <see cref="WrapOptions.LongWords"/> is unknown.</exception>
    public static WrapEnumerator Lines(ReadOnlySpan<char> text, int width, WrapOptions options = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegative(options.FirstLineIndent);
        ArgumentOutOfRangeException.ThrowIfNegative(options.Indent);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)options.LongWords, (uint)LongWords.Keep, "options.LongWords");
        return new WrapEnumerator(text, width, options);
    }

    /// <summary>Counts the lines that <see cref="Lines"/> yields, exactly.</summary>
    /// <inheritdoc cref="Lines"/>
    public static int Height(ReadOnlySpan<char> text, int width, WrapOptions options = default) => Lines(text, width, options).CountRest();

    /// <summary>
    /// Writes the wrapped lines, indented, each followed by the writer's newline. Tabs become spaces, and an open
    /// style or link is closed at the end of a line and opened again after the next indent. Nothing is escaped.
    /// </summary>
    /// <param name="writer">Where the lines go.</param>
    /// <param name="text">The text. Empty text has no lines, and a last line end adds none.</param>
    /// <param name="width">The cells in a line, its indent included.</param>
    /// <param name="options">Indents and breaking rules.</param>
    /// <exception cref="ArgumentNullException"><paramref name="writer"/> is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The width is below 1, an indent is negative or <see cref="WrapOptions.LongWords"/> is unknown.</exception>
    public static void Write(TextWriter writer, ReadOnlySpan<char> text, int width, WrapOptions options = default)
    {
        ArgumentNullException.ThrowIfNull(writer);
        WrapEnumerator lines = Lines(text, width, options);
        var painter = new RowPainter(text, text.ContainsAny(EscapeSequence.Escape, '\t') ? PaintMode.Styled : PaintMode.Plain);
        string newLine = writer.NewLine;
        var output = new CharBuffer();
        try
        {
            while (lines.MoveNext())
            {
                painter.Paint(lines.Position.Start, lines.Position.End, lines.Current.Indent, ref output);
                output.Append(newLine);
                if (output.Length >= FlushLength)
                {
                    output.MoveTo(writer);
                }
            }

            output.MoveTo(writer);
        }
        finally
        {
            output.Dispose();
        }
    }

    /// <summary>Measures text in terminal cells. Escape sequences take none, and a tab reaches the next multiple of 8.</summary>
    /// <param name="text">The text.</param>
    /// <returns>The width of its widest line.</returns>
    public static int CellWidth(ReadOnlySpan<char> text)
    {
        // The run's last character is left to the loop, as a mark may follow it.
        int index = Math.Max(0, AsciiFitter.RunEnd(text, 0) - 1);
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
}
