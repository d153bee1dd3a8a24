using LogWrap.Ansi;
using LogWrap.Buffers;
using LogWrap.Records;
using LogWrap.Terminals;
using LogWrap.Wrapping;

namespace LogWrap;

/// <summary>Wraps text to a width in terminal cells, without allocating.</summary>
public static class TextWrap
{
    // Longer output is written in chunks, so that text of any length needs only a small pooled buffer.
    private const int FlushLength = 16 * 1024;

    /// <summary>Enumerates the wrapped lines, each a slice of <paramref name="text"/>.</summary>
    /// <param name="text">The text. Empty text has no lines, and a trailing newline does not add a line.</param>
    /// <param name="width">The maximum width of a line in cells, including its indent.</param>
    /// <param name="options">Indents and breaking rules.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The width is below 1, an indent is negative or <see cref="WrapOptions.LongWords"/> is unknown.
    /// </exception>
    public static WrapEnumerator Lines(ReadOnlySpan<char> text, int width, WrapOptions options = default)
    {
        ThrowIfInvalid(width, options);
        return new WrapEnumerator(text, width, options);
    }

    /// <summary>Counts the lines that <see cref="Lines"/> yields, exactly.</summary>
    /// <inheritdoc cref="Lines"/>
    public static int Height(ReadOnlySpan<char> text, int width, WrapOptions options = default)
    {
        // In the benchmarks, this foreach is faster than calling MoveNext on a local enumerator. It is also faster than
        // WrapEnumerator.Height, which has to copy and reset the enumerator.
        int count = 0;
        foreach (WrappedLine _ in Lines(text, width, options))
        {
            count++;
        }

        return count;
    }

    /// <summary>
    /// Writes the wrapped lines, indented, each followed by the writer's newline. Tabs become spaces, and an open
    /// style or link is closed at the end of a line and opened again after the next indent. Nothing is escaped.
    /// </summary>
    /// <param name="writer">The writer that receives the lines.</param>
    /// <param name="text">The text. Empty text has no lines, and a trailing newline does not add a line.</param>
    /// <param name="width">The maximum width of a line in cells, including its indent.</param>
    /// <param name="options">Indents and breaking rules.</param>
    /// <exception cref="ArgumentNullException"><paramref name="writer"/> is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The width is below 1, an indent is negative or <see cref="WrapOptions.LongWords"/> is unknown.
    /// </exception>
    public static void Write(TextWriter writer, ReadOnlySpan<char> text, int width, WrapOptions options = default)
    {
        ArgumentNullException.ThrowIfNull(writer);
        WrapEnumerator lines = Lines(text, width, options);
        var output = new CharBuffer();
        try
        {
            WriteLines(writer, text, lines, ref output);
        }
        finally
        {
            output.Dispose();
        }
    }

    /// <summary>
    /// Measures text in terminal cells. Escape sequences take none, and a tab reaches the next multiple of 8.
    /// </summary>
    /// <param name="text">The text.</param>
    /// <returns>The width of the text's widest line.</returns>
    public static int CellWidth(ReadOnlySpan<char> text) => Cells.Count(text);

    private static void WriteLines(
        TextWriter writer, ReadOnlySpan<char> text, WrapEnumerator lines, ref CharBuffer output)
    {
        AnsiState state = default;
        int writtenEnd = 0;
        while (lines.MoveNext())
        {
            // A line of only escape sequences is written as a blank line. The sequences are applied to the next line.
            (int Start, int End) line = lines.Position;
            if (EscapeSequence.Skip(text[..line.End], line.Start) < line.End)
            {
                // The whitespace that was dropped at a break can contain escape sequences.
                state.Apply(text, writtenEnd, line.Start);
                output.AppendSpaces(lines.Current.Indent);
                state.Open(text, ref output);
                new TabExpander(line.Start).Append(text, line.Start, line.End, ref output);
                state.Apply(text, line.Start, line.End);
                state.Close(forLegacyParser: false, ref output);
                writtenEnd = line.End;
            }

            output.Append(writer.NewLine);
            if (output.Length >= FlushLength)
            {
                Flush(ref output, writer);
            }
        }

        Flush(ref output, writer);
    }

    private static void Flush(ref CharBuffer output, TextWriter writer)
    {
        output.Length = LegacyEncoding.Fit(output.Span, LegacyEncoding.EncodingOf(writer));
        output.WriteTo(writer);
        output.Length = 0;
    }

    private static void ThrowIfInvalid(int width, WrapOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegative(options.FirstLineIndent);
        ArgumentOutOfRangeException.ThrowIfNegative(options.Indent);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(
            (uint)options.LongWords, (uint)LongWords.Keep, "options.LongWords");
    }
}
