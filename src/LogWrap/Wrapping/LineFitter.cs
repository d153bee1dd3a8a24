using LogWrap.Unicode;

namespace LogWrap.Wrapping;

/// <summary>
/// The one wrapping routine: fits the lines of a text, for <see cref="WrapEnumerator"/> and for records.
/// </summary>
internal readonly ref struct LineFitter(ReadOnlySpan<char> text, FitOptions rules)
{
    private const int FollowedHang = 2;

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
        if (line.Width > width - indent && rules.LongWords != LongWords.Keep)
        {
            indent = Math.Max(0, width - line.Width);
        }

        return line;
    }

    /// <summary>Fits a line into <paramref name="room"/> cells, by the shortcut if that takes it.</summary>
    public LineFit Fit(int start, int room, int noBreakUntil = 0)
    {
        if (rules.UsesFastPaths
            && !rules.SpaceMustFit
            && AsciiFitter.TryFit(
                Text, start, AsciiEnd(start, room), room, rules.LongWords, noBreakUntil, out LineFit line))
        {
            return line;
        }

        return GeneralFitter.Fit(Text, start, room, rules, noBreakUntil);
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
    private int AsciiEnd(int start, int room) => rules.IsAscii
        ? Text.Length
        : PrintableAscii.RunEnd(Text[..(int)Math.Min(Text.Length, start + 16L + room)], start);
}
