using LogWrap.Reading;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>Reads a record's lines, less the marks that say nothing. Every frame starts as folded.</summary>
internal ref struct StackTraceReader(Record record, ref StackTraceLines lines)
{
    // A record with more lines is left unfolded, because the list of its lines would take too much memory.
    private const int MaxLines = 1024 * 1024;

    private readonly ref StackTraceLines _lines = ref lines;
    private InnerExceptionTracker _aggregates;
    private bool _hasTrace;
    private bool _hasHeader;

    // Whether an exception's frames may start next, and whether it has been named, so that other text is its message.
    private bool _expectsTop;
    private bool _isNamed;

    /// <returns>Whether the record holds a trace.</returns>
    public bool Read()
    {
        ReadOnlySpan<Block> blocks = record.EndedBlocks;
        for (int block = 0; block < blocks.Length; block++)
        {
            _expectsTop = true;
            _aggregates = new InnerExceptionTracker();
            int start = blocks[block].Start + blocks[block].HeaderLength;
            ReadOnlySpan<char> text = record.Text[0, blocks[block].End];
            do
            {
                int end = LineEnds.IndexIn(text[start..]) is >= 0 and int length ? start + length : text.Length;
                int split = start + StackTraceMarkers.LengthBeforeInner(text[start..end]);
                if (split > start)
                {
                    Add(new StackTraceLine(block, start, split, LineKind.Text));
                }

                Add(new StackTraceLine(block, split, end, LineKind.Text));
                start = LineEnds.NextStart(text, end);
            }
            while (start < text.Length && _lines.Count <= MaxLines);
        }

        return _hasTrace && _lines.Count <= MaxLines;
    }

    private void Add(StackTraceLine line)
    {
        ReadOnlySpan<char> text = record.Text[line.Start, line.End];
        bool isHeader = ExceptionHeader.TryParse(text, out ExceptionHeader header) && (header.IsInner || !_isNamed);
        if (isHeader && header.IsInner)
        {
            _aggregates.Open(_lines.Count, header.IsNumbered);
            _hasTrace |= header.IsNumbered;
        }

        int ends = _aggregates.TakeEnds(ref text);
        line.End = line.Start + text.Length;
        bool followsLine = _lines.Count > 0 && _lines[_lines.Count - 1].Block == line.Block;
        bool isGap = text.IsEmpty && followsLine && (ends > 0 || _aggregates.HasJustClosed);
        if (!isGap)
        {
            _aggregates.HasJustClosed = false;
            Keep(isHeader ? line with { Kind = LineKind.Header } : Classify(line, text));
        }

        for (; ends > 0; ends--)
        {
            _aggregates.Close(ref _lines);
        }
    }

    private readonly StackTraceLine Classify(StackTraceLine line, ReadOnlySpan<char> text)
    {
        bool isFrame = FrameLine.TryParse(text, out FrameLine frame, out bool isCertain)
            && (isCertain || _hasHeader || _hasTrace);

        // Shortening a line could part a pair of bidi isolates.
        if (isFrame && !text.Contains(Escaper.FirstStrongIsolate))
        {
            return line with { Kind = LineKind.FoldedFrame, Frame = _lines.AddFrame(frame) };
        }

        return line with { Kind = StackTraceMarkers.IsEndOfInner(text) ? LineKind.EndOfInner : LineKind.Text };
    }

    private void Keep(StackTraceLine line)
    {
        if (line.IsFrame)
        {
            DropRethrowMark(line.Block);
            line.IsTop = _expectsTop;
            _hasTrace = true;
            _expectsTop = _isNamed = false;
        }

        _hasHeader |= line.Kind == LineKind.Header;
        _isNamed |= line.Kind == LineKind.Header;
        _expectsTop |= line.Kind is LineKind.Header or LineKind.EndOfInner;
        _lines.Add(line);
    }

    // Only between two frames is it sure to be no message.
    private readonly void DropRethrowMark(int block)
    {
        int last = _lines.Count - 1;
        bool followsFrame = last > 0 && _lines[last - 1].IsFrame && _lines[last - 1].Block == block;
        if (followsFrame && StackTraceMarkers.IsRethrow(_lines.TextOf(last)))
        {
            _lines.Remove(last, last + 1);
        }
    }
}
