using LogWrap.Reading;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>
/// Splits a record into lines and classifies them, dropping markers that add nothing, such as a rethrow's. Every frame
/// starts as a <see cref="StackTraceLineKind.FoldedFrame"/>, and <see cref="FrameSelector"/> reclassifies it later.
/// </summary>
internal ref struct StackTraceReader(Record record, ref StackTraceLines lines)
{
    // A record with more lines is left unfolded, because the list of its lines would take too much memory.
    private const int MaxLines = 1024 * 1024;

    private readonly ref StackTraceLines _lines = ref lines;
    private InnerExceptionTracker _innerExceptions;
    private bool _hasStackTrace;
    private bool _hasHeader;

    // Whether the next frame will be the first frame of an exception.
    private bool _expectsTopFrame;

    // Whether the lines between an exception's header and its first frame are being read.
    private bool _isInMessage;
    private int _lastHeader;

    /// <returns>Whether the record contains a stack trace that can be folded.</returns>
    public bool Read()
    {
        ReadOnlySpan<Block> blocks = record.EndedBlocks;
        for (int block = 0; block < blocks.Length; block++)
        {
            _expectsTopFrame = true;
            _innerExceptions = new InnerExceptionTracker();
            int start = blocks[block].Start + blocks[block].HeaderLength;
            ReadOnlySpan<char> text = record.Text[0, blocks[block].End];
            do
            {
                int end = LineEnds.IndexIn(text[start..]) is >= 0 and int length ? start + length : text.Length;
                int split = start + StackTraceMarkers.LengthBeforeInner(text[start..end]);
                if (split > start)
                {
                    Add(new StackTraceLine(block, start, split, StackTraceLineKind.Text));
                }

                Add(new StackTraceLine(block, split, end, StackTraceLineKind.Text));
                start = LineEnds.NextStart(text, end);
            }
            while (start < text.Length && _lines.Count <= MaxLines);
        }

        return _hasStackTrace && _lines.Count <= MaxLines;
    }

    private void Add(StackTraceLine line)
    {
        ReadOnlySpan<char> text = record.Text[line.Start, line.End];
        bool followsLine = _lines.Count > 0 && _lines[_lines.Count - 1].Block == line.Block;
        bool isHeader = ExceptionHeader.TryParse(text, out ExceptionHeader header)
            && (header.IsInner || !_isInMessage || !followsLine);
        if (isHeader && !header.IsInner && _isInMessage && _lastHeader < _lines.Count)
        {
            // The earlier header had no frames, so it was a log message that happens to start with an exception's type.
            _lines[_lastHeader].Kind = StackTraceLineKind.Text;
        }

        if (isHeader && header.IsInner)
        {
            _innerExceptions.Open(_lines.Count, header.IsNumbered);
            _hasStackTrace |= header.IsNumbered;
        }

        int endMarkers = _innerExceptions.TakeEnds(ref text);
        line.End = line.Start + text.Length;
        bool isGap = text.IsEmpty && followsLine && (endMarkers > 0 || _innerExceptions.HasJustClosed);
        if (!isGap)
        {
            _innerExceptions.HasJustClosed = false;
            Keep(isHeader ? line with { Kind = StackTraceLineKind.Header } : Classify(line, text));
        }

        for (; endMarkers > 0; endMarkers--)
        {
            _innerExceptions.Close(ref _lines);
        }
    }

    private readonly StackTraceLine Classify(StackTraceLine line, ReadOnlySpan<char> text)
    {
        bool isFrame = FrameLine.TryParse(text, out FrameLine frame, out bool isCertain)
            && (isCertain || _hasHeader || _hasStackTrace);

        // A line with a bidi isolate is not treated as a frame, because shortening it could remove half of the pair.
        if (isFrame && !text.Contains(Escaper.FirstStrongIsolate))
        {
            return line with { Kind = StackTraceLineKind.FoldedFrame, Frame = _lines.AddFrame(frame) };
        }

        bool endsInner = StackTraceMarkers.IsEndOfInner(text);
        return line with { Kind = endsInner ? StackTraceLineKind.EndOfInner : StackTraceLineKind.Text };
    }

    private void Keep(StackTraceLine line)
    {
        if (line.IsFrame)
        {
            DropRethrowMarker(line.Block);
            line.IsTop = _expectsTopFrame;
            _hasStackTrace = true;
            _expectsTopFrame = _isInMessage = false;
        }

        _lastHeader = line.Kind == StackTraceLineKind.Header ? _lines.Count : _lastHeader;
        _hasHeader |= line.Kind == StackTraceLineKind.Header;
        _isInMessage |= line.Kind == StackTraceLineKind.Header;
        _expectsTopFrame |= line.Kind is StackTraceLineKind.Header or StackTraceLineKind.EndOfInner;
        _lines.Add(line);
    }

    // A rethrow marker is dropped only between two frames. Anywhere else, it could be part of a message.
    private readonly void DropRethrowMarker(int block)
    {
        int last = _lines.Count - 1;
        bool followsFrame = last > 0 && _lines[last - 1].IsFrame && _lines[last - 1].Block == block;
        if (followsFrame && StackTraceMarkers.IsRethrow(_lines.TextOf(last)))
        {
            _lines.Remove(last, last + 1);
        }
    }
}
