using System.Runtime.CompilerServices;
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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WrapEnumerator Lines(ReadOnlySpan<char> text, int width, WrapOptions options = default)
    {
        ThrowIfInvalid(width, options);
        return new WrapEnumerator(text, width, options);
    }

    /// <summary>Counts the lines that <see cref="Lines"/> yields, exactly.</summary>
    /// <inheritdoc cref="Lines"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Height(ReadOnlySpan<char> text, int width, WrapOptions options = default)
    {
        ThrowIfInvalid(width, options);
        int height = options.FollowIndentation || options.BreakOnHyphens || options.SpaceMustFit
            ? -1
            : AsciiFitter.Count(text, Math.Max(1, width - options.FirstLineIndent), Math.Max(1, width - options.Indent), options.LongWords);
        return height >= 0 ? height : CountLines(text, width, options);
    }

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
        ThrowIfInvalid(width, options);
        var output = new CharBuffer();
        try
        {
            WriteLines(writer, text, width, options, ref output);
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

    // Apart from the try block, inside which the enumerator could not stay in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void WriteLines(TextWriter writer, ReadOnlySpan<char> text, int width, WrapOptions options, ref CharBuffer output)
    {
        bool isAscii = PrintableAscii.IsAll(text);
        var lines = new WrapEnumerator(text, width, options, isAscii);
        var painter = new RowPainter(text, isAscii || !text.ContainsAny(EscapeSequence.Escape, '\t') ? PaintMode.Plain : PaintMode.Styled);
        string newLine = writer.NewLine;
        while (lines.MoveNext())
        {
            painter.Paint(lines.Position.Start, lines.Position.End, lines.Current.Indent, ref output);
            output.Append(newLine);
            if (output.Length >= FlushLength)
            {
                output.WriteTo(writer);
                output.Length = 0;
            }
        }

        output.WriteTo(writer);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CountLines(ReadOnlySpan<char> text, int width, WrapOptions options) => new WrapEnumerator(text, width, options).CountRest();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ThrowIfInvalid(int width, WrapOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegative(options.FirstLineIndent);
        ArgumentOutOfRangeException.ThrowIfNegative(options.Indent);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)options.LongWords, (uint)LongWords.Keep, "options.LongWords");
    }
}
