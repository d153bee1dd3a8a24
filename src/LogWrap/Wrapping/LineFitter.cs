using LogWrap.Unicode;

namespace LogWrap.Wrapping;

/// <summary>
/// The one wrapping routine: fits the lines of a text, for <see cref="WrapEnumerator"/> and for records.
/// </summary>
/// <param name="text">The whole text.</param>
/// <param name="options">The indents are not used.</param>
/// <param name="isAscii">Whether the lines that will be asked for are known to be printable ASCII.</param>
/// <param name="vectorised">Tests turn this off, to hold the shortcuts equal to the general path.</param>
internal readonly ref struct LineFitter(
    ReadOnlySpan<char> text, WrapOptions options, bool isAscii = false, bool vectorised = true)
{
    private const int FollowedHang = 2;

    private readonly bool _takesRuns = vectorised && !options.BreakOnHyphens;

    public ReadOnlySpan<char> Text { get; } = text;

    /// <summary>Fits a line after an indent, which shrinks where it leaves no room for the first cluster.</summary>
    /// <param name="start">Where the line starts.</param>
    /// <param name="width">The cells in the line, its indent included.</param>
    /// <param name="indent">The indent that is wanted, and then the one that the line gets.</param>
    /// <param name="noBreakUntil">The next line must start after this index, if it can.</param>
    public LineFit Fit(int start, int width, ref int indent, int noBreakUntil = 0)
    {
        indent = Math.Min(indent, width - 1);
        LineFit line = Fit(start, width - indent, noBreakUntil);

        // A kept word keeps its indent, as it may overflow anyway.
        if (line.Width > width - indent && options.LongWords != LongWords.Keep)
        {
            indent = Math.Max(0, width - line.Width);
        }

        return line;
    }

    /// <summary>Fits a line into <paramref name="room"/> cells, by the shortcut if that takes it.</summary>
    public LineFit Fit(int start, int room, int noBreakUntil = 0)
    {
        if (_takesRuns
            && !options.SpaceMustFit
            && AsciiFitter.TryFit(
                Text, start, AsciiEnd(start, room), room, options.LongWords, noBreakUntil, out LineFit line))
        {
            return line;
        }

        return GeneralFitter.Fit(Text, start, room, options, noBreakUntil, _takesRuns);
    }

    /// <summary>The indent that hangs under a source line's own indentation, or 0 if it has none.</summary>
    /// <param name="sourceLine">Text that starts with the source line.</param>
    /// <param name="indent">The indent of its first line.</param>
    /// <param name="deepest">The most that may be returned.</param>
    public static int FollowedIndent(ReadOnlySpan<char> sourceLine, int indent, int deepest)
    {
        long own = char.IsBetween(sourceLine[0], '!', '~') ? 0 : Cells.OfIndentation(sourceLine);
        return own == 0 ? 0 : (int)Math.Min(indent + own + FollowedHang, deepest);
    }

    // Far enough past the room to see the word after a break.
    private int AsciiEnd(int start, int room) =>
        isAscii ? Text.Length : PrintableAscii.RunEnd(Text[..(int)Math.Min(Text.Length, start + 16L + room)], start);
}
