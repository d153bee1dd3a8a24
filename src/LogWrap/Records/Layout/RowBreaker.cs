using LogWrap.Reading;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>
/// Moves the row breaks that <see cref="LineFitter"/> chose to places where log text reads better. The fitter knows
/// only about words. This type also knows about dotted names, stack frames, source locations and URLs.
/// </summary>
internal readonly ref struct RowBreaker(ReadOnlySpan<char> text, int width, RowOptions options, bool isAscii)
{
    /// <summary>The minimum number of a word's characters that are worth putting at the end of a row.</summary>
    private const int MinWordStartLength = 5;

    private readonly ReadOnlySpan<char> _text = text;
    private readonly LineFitter _fitter = new(text, new FitOptions(LongWords.Cut) { IsAscii = isAscii });

    /// <summary>Returns a fitter that ignores punctuation when cutting. <see cref="Move"/> improves its cuts.</summary>
    public static LineFitter FitterFor(ReadOnlySpan<char> text, scoped in RowOptions options, bool isAscii)
    {
        LongWords longWords = options.LongWords == LongWords.Keep ? LongWords.Keep : LongWords.Cut;
        return new LineFitter(text, new FitOptions(longWords) { IsAscii = isAscii });
    }

    /// <summary>
    /// Quickly checks whether <see cref="Move"/> might change a break. A break at a space stays if no URL or location
    /// is near and the next word is at most <paramref name="safeWordLength"/> long, which always fits the next row.
    /// </summary>
    public static bool MayMove(ReadOnlySpan<char> text, LineFit line, int safeWordLength)
    {
        ReadOnlySpan<char> rest = text[line.Next..];
        int slash = rest[..Math.Min(rest.Length, ServerReadyLine.MaxPrefixLength)].IndexOf('/');
        return line.End == line.Next
            || (slash > 0 && rest[slash - 1] == ':')
            || (rest.Length > safeWordLength && !rest[..(safeWordLength + 1)].Contains(' '))
            || text[..line.End].EndsWith(SourceLocationFinder.LineWord)
            || SeparatesUnit(text, line);
    }

    /// <summary>Fits the row at <paramref name="start"/>, and moves its break.</summary>
    public (LineFit Line, int Indent) Fit(
        int start, int indent, int nextIndent, int labelEnd, ref UrlOrLocationFinder ranges)
    {
        LineFit line = FitterFor(_text, options, isAscii).Fit(start, width, ref indent);
        return line.EndsSourceLine ? (line, indent) : Move(line, indent, nextIndent, labelEnd, ref ranges);
    }

    /// <summary>Improves the break at the end of a row that is not the last row of its source line.</summary>
    /// <param name="line">The row as the fitter broke it.</param>
    /// <param name="indent">The row's indent.</param>
    /// <param name="nextIndent">The indent of the next row.</param>
    /// <param name="labelEnd">The end of a level, a header or an <c>at</c>, which must not be alone on a row.</param>
    /// <param name="ranges">The finder of URLs and source locations, shared by all the rows of a block.</param>
    /// <returns>The row and its indent. The indent may be reduced to make a source location or a URL fit.</returns>
    public (LineFit Line, int Indent) Move(
        LineFit line, int indent, int nextIndent, int labelEnd, ref UrlOrLocationFinder ranges)
    {
        int readyLength =
            options.KeepsServerReadyLines ? ServerReadyLine.FindUrlEnd(_text[line.Start..], line.End - line.Start) : 0;
        if (line.Start + readyLength > line.End)
        {
            return (FitExactly(line.Start, line.Start + readyLength), indent);
        }

        int word = labelEnd > line.Start && labelEnd < line.End ? labelEnd : line.Start;
        if (options.LongWords != LongWords.CutAtPunctuation)
        {
            int end = line.IsCut ? word + WordCutter.AdjustCut(_text[word..], line.End - word) : line.End;
            return (CutAt(line, end), indent);
        }

        int nextRoom = Math.Max(1, width - nextIndent);
        if (line.IsCut)
        {
            line = CutAt(line, word + WordCutter.Cut(_text[word..], line.End - word, nextRoom, mayMoveDown: false));
        }
        else if (line.End < line.Next)
        {
            line = SeparatesUnit(_text, line) ? MoveNumberDown(line, labelEnd, nextRoom)
                : StartLongWord(line, width - indent, nextRoom, followsLabel: line.Next == labelEnd);
        }

        bool splitsRange = ranges.TryFind(_text, line, options, out UnbreakableRange range);
        return splitsRange ? KeepWhole(line, indent, range, labelEnd) : (line, indent);
    }

    private static bool SeparatesUnit(ReadOnlySpan<char> text, LineFit line) =>
        line.Next == line.End + 1 && text[..line.End] is [.., >= '0' and <= '9']
        && MeasurementUnits.Starts(text[line.Next..]);

    /// <summary>Ends the row before its last word, so that <c>164.5 ms</c> stays together, if there is room.</summary>
    private LineFit MoveNumberDown(LineFit line, int labelEnd, int nextRoom)
    {
        int number = line.Start + _text[line.Start..line.End].LastIndexOf(' ') + 1;
        int end = line.Start + _text[line.Start..number].TrimEnd(" \t").Length;
        bool fitsBelow = _fitter.Fit(number, nextRoom).End > line.Next;
        return end > Math.Max(line.Start, labelEnd) && fitsBelow ? FitExactly(line.Start, end) : line;
    }

    /// <summary>Starts the next word on this row if it must be cut anyway, or if a label would be left alone.</summary>
    private LineFit StartLongWord(LineFit line, int room, int nextRoom, bool followsLabel)
    {
        int word = line.Next;
        if (!followsLabel && !_fitter.Fit(word, nextRoom).IsCut)
        {
            return line;
        }

        LineFit filled = _fitter.Fit(line.Start, room, noBreakUntil: word);
        if (!filled.IsCut || filled.End <= word)
        {
            return line;
        }

        int length = WordCutter.Cut(_text[word..], filled.End - word, nextRoom, mayMoveDown: !followsLabel);
        return followsLabel || length >= MinWordStartLength ? CutAt(filled, word + length) : line;
    }

    private (LineFit, int) KeepWhole(LineFit line, int indent, UnbreakableRange range, int labelEnd)
    {
        ReadOnlySpan<char> before = _text[line.Start..range.Start];
        if (!before.ContainsAnyExcept(' ', '\t'))
        {
            int maxIndent = Math.Max(Block.SmallIndent, width - range.Cells);
            return (FitExactly(range.Start, range.End), (int)Math.Min((long)indent + Cells.Count(before), maxIndent));
        }

        // The range would overflow even on a row of its own, and moving it there would leave the label alone.
        if (range.Overflows && range.Start == labelEnd)
        {
            return (FitExactly(line.Start, range.End), indent);
        }

        return (FitExactly(line.Start, line.Start + before.TrimEnd(" \t").Length), indent);
    }

    /// <summary>Returns a row that holds exactly the given range of text, even if that exceeds the width.</summary>
    private LineFit FitExactly(int start, int end) =>
        _fitter.Fit(start, Math.Max(1, Cells.Count(_text[start..end])), noBreakUntil: end - 1);

    private LineFit CutAt(LineFit line, int end) =>
        end == line.End ? line : line with { End = end, Next = end, Width = Cells.Count(_text[line.Start..end]) };
}
