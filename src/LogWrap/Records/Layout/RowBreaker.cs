using LogWrap.Reading;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>
/// Moves the fitter's breaks in one block to where log text reads best. The fitter knows only words; this knows names,
/// stack frames, source locations and URLs.
/// </summary>
internal readonly ref struct RowBreaker(ReadOnlySpan<char> text, int width, RowOptions rules, bool isAscii)
{
    /// <summary>The fewest characters of a word that are worth starting at the end of a row.</summary>
    private const int FairPiece = 5;

    private readonly ReadOnlySpan<char> _text = text;
    private readonly LineFitter _fitter = new(text, new FitOptions(LongWords.Cut) { IsAscii = isAscii });

    /// <summary>A fitter that cuts at the width, which <see cref="Move"/> then improves on.</summary>
    public static LineFitter FitterFor(ReadOnlySpan<char> text, scoped in RowOptions rules, bool isAscii)
    {
        LongWords longWords = rules.LongWords == LongWords.Keep ? LongWords.Keep : LongWords.Cut;
        return new LineFitter(text, new FitOptions(longWords) { IsAscii = isAscii });
    }

    /// <summary>Rules out most breaks at a glance: those at a space, with a short word and no URL ahead.</summary>
    /// <param name="text">The text.</param>
    /// <param name="line">The fitter's line.</param>
    /// <param name="shortWord">The most characters that are sure to fit the next row.</param>
    public static bool MayMove(ReadOnlySpan<char> text, LineFit line, int shortWord)
    {
        ReadOnlySpan<char> rest = text[line.Next..];
        int slash = rest[..Math.Min(rest.Length, ServerReadyLine.MaxPrefixLength)].IndexOf('/');
        return line.End == line.Next
            || (slash > 0 && rest[slash - 1] == ':')
            || (rest.Length > shortWord && !rest[..(shortWord + 1)].Contains(' '))
            || text[..line.End].EndsWith(SourceLocationFinder.LineWord);
    }

    /// <summary>Fits the row at <paramref name="start"/>, and moves its break.</summary>
    public (LineFit Line, int Indent) Fit(int start, int indent, int nextIndent, int labelEnd, ref UnbreakableRangeFinder pieces)
    {
        LineFit line = FitterFor(_text, rules, isAscii).Fit(start, width, ref indent);
        return line.EndsSourceLine ? (line, indent) : Move(line, indent, nextIndent, labelEnd, ref pieces);
    }

    /// <param name="line">The fitter's line, which does not end its source line.</param>
    /// <param name="indent">Its indent.</param>
    /// <param name="nextIndent">The indent of the row after it.</param>
    /// <param name="labelEnd">The end of a level, a header or an <c>at</c>, which may not stand alone.</param>
    /// <param name="pieces">The same for all of a block's rows.</param>
    /// <returns>The line, and its indent, which a location or a URL may have made smaller.</returns>
    public (LineFit Line, int Indent) Move(
        LineFit line, int indent, int nextIndent, int labelEnd, ref UnbreakableRangeFinder pieces)
    {
        int awaited = rules.KeepsServerReadyLines ? ServerReadyLine.EndIn(_text[line.Start..], line.End - line.Start) : 0;
        if (line.Start + awaited > line.End)
        {
            return (Through(line.Start, line.Start + awaited), indent);
        }

        int word = labelEnd > line.Start && labelEnd < line.End ? labelEnd : line.Start;
        if (rules.LongWords != LongWords.CutAtPunctuation)
        {
            int end = line.IsCut ? word + WordCutter.AdjustCut(_text[word..], line.End - word) : line.End;
            return (CutAt(line, end), indent);
        }

        int nextRoom = Math.Max(1, width - nextIndent);
        if (line.IsCut)
        {
            line = CutAt(line, word + WordCutter.Cut(_text[word..], line.End - word, nextRoom, mayWait: false));
        }
        else if (line.End < line.Next)
        {
            line = StartLongWord(line, width - indent, nextRoom, followsLabel: line.Next == labelEnd);
        }

        bool splitsPiece = pieces.TryFind(_text, line, rules, out UnbreakableRange piece);
        return splitsPiece ? KeepWhole(line, indent, piece, labelEnd) : (line, indent);
    }

    /// <summary>Starts the next word on this row, if it has to be cut anyway or would leave a label alone.</summary>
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

        int length = WordCutter.Cut(_text[word..], filled.End - word, nextRoom, mayWait: !followsLabel);
        return followsLabel || length >= FairPiece ? CutAt(filled, word + length) : line;
    }

    private (LineFit, int) KeepWhole(LineFit line, int indent, UnbreakableRange piece, int labelEnd)
    {
        ReadOnlySpan<char> before = _text[line.Start..piece.Start];
        if (!before.ContainsAnyExcept(' ', '\t'))
        {
            int spare = Math.Max(Block.SmallIndent, width - piece.Cells);
            return (Through(piece.Start, piece.End), (int)Math.Min((long)indent + Cells.Count(before), spare));
        }

        // A row of its own gains nothing for what overflows anyway, and would leave the label alone.
        if (piece.Overflows && piece.Start == labelEnd)
        {
            return (Through(line.Start, piece.End), indent);
        }

        return (Through(line.Start, line.Start + before.TrimEnd(" \t").Length), indent);
    }

    /// <summary>The line that takes exactly this much, however wide.</summary>
    private LineFit Through(int start, int end) =>
        _fitter.Fit(start, Math.Max(1, Cells.Count(_text[start..end])), noBreakUntil: end - 1);

    private LineFit CutAt(LineFit line, int end) =>
        end == line.End ? line : line with { End = end, Next = end, Width = Cells.Count(_text[line.Start..end]) };
}
