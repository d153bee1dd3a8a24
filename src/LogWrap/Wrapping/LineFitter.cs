using LogWrap.Unicode;

namespace LogWrap.Wrapping;

/// <summary>
/// Finds where each line of a text ends. Both <see cref="WrapEnumerator"/> and log records wrap through this type. A
/// "source line" is a line of the text before wrapping, and "room" is the number of cells left after the indent.
/// </summary>
internal readonly ref struct LineFitter(ReadOnlySpan<char> text, FitOptions options)
{
    private const int ExtraHangingIndent = 2;

    public ReadOnlySpan<char> Text { get; } = text;

    /// <summary>
    /// Fits a line and its indent into <paramref name="width"/> cells, reducing the indent if it leaves no room for the
    /// first cluster. If possible, the next line starts after the index <paramref name="noBreakUntil"/>.
    /// </summary>
    public LineFit Fit(int start, int width, ref int indent, int noBreakUntil = 0)
    {
        indent = Math.Min(indent, width - 1);
        LineFit line = Fit(start, width - indent, noBreakUntil);

        // With LongWords.Keep the line is allowed to overflow, so the indent is not reduced.
        if (line.Width > width - indent && options.LongWords != LongWords.Keep)
        {
            indent = Math.Max(0, width - line.Width);
        }

        return line;
    }

    /// <summary>Fits a line into <paramref name="room"/> cells, using the ASCII fast path where it applies.</summary>
    public LineFit Fit(int start, int room, int noBreakUntil = 0)
    {
        if (options.UsesFastPaths
            && !options.SpaceMustFit
            && AsciiFitter.TryFit(
                Text, start, AsciiEnd(start, room), room, options.LongWords, noBreakUntil, out LineFit line))
        {
            return line;
        }

        return GeneralFitter.Fit(Text, start, room, options, noBreakUntil);
    }

    /// <summary>
    /// Returns the hanging indent for the rest of an indented source line, up to <paramref name="maxIndent"/>, or 0 if
    /// the source line is not indented. <paramref name="indent"/> is the indent of its first wrapped line.
    /// </summary>
    public static int HangingIndentFor(ReadOnlySpan<char> sourceLine, int indent, int maxIndent)
    {
        long sourceIndent = char.IsBetween(sourceLine[0], '!', '~') ? 0 : Cells.OfIndentation(sourceLine);
        return sourceIndent == 0 ? 0 : (int)Math.Min(indent + sourceIndent + ExtraHangingIndent, maxIndent);
    }

    // The search goes just far enough past the room to see the word after a break.
    private int AsciiEnd(int start, int room) => options.IsAscii
        ? Text.Length
        : PrintableAscii.RunEnd(Text[..(int)Math.Min(Text.Length, start + 16L + room)], start);
}
