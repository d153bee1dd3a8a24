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

    // The number of tabs that the current stack trace is indented with.
    private int _tabs;

    // Whether a copy of an inner exception has been opened with a bracket, which follows the copy's last frame.
    private bool _isInBrackets;

    /// <returns>Whether the record contains a stack trace that can be folded.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Read()
    {
        ReadOnlySpan<Block> blocks = record.EndedBlocks;
        for (int block = 0; block < blocks.Length; block++)
        {
            _expectsTopFrame = true;
            _innerExceptions = new InnerExceptionTracker();
            int start = blocks[block].Start + blocks[block].HeaderLength;
            ReadOnlySpan<char> text = record.Text[0, blocks[block].End];
            bool hasFences = text[start..].ContainsAny('`', '~');
            CodeFenceFinder fences = default;
            do
            {
                int length = LineEnds.IndexIn(text[start..]);
                int end = length >= 0 ? start + length : text.Length;
                var line = new StackTraceLine(block, start, end, StackTraceLineKind.Text);
                if (hasFences && fences.IsInside(text, start, end))
                {
                    Keep(line);
                }
                else
                {
                    AddParts(WithoutTabs(line));
                }

                start = LineEnds.NextStart(text, end);
            }
            while (start < text.Length && _lines.Count <= MaxLines);
        }

        return _hasStackTrace && _lines.Count <= MaxLines;
    }

    /// <summary>Moves a line's start past its tabs, if it is in a stack trace that is indented as a whole.</summary>
    private StackTraceLine WithoutTabs(StackTraceLine line)
    {
        ReadOnlySpan<char> text = record.Text[line.Start, line.End];
        ReadOnlySpan<char> rest = text.TrimStart('\t');
        int tabs = text.Length - rest.Length;
        bool startsException = tabs > 0 && !_isInMessage && ExceptionHeader.TryParse(rest, out _);
        _tabs = startsException ? tabs : tabs >= _tabs ? _tabs : 0;

        // A frame is recognised only if it keeps some indentation.
        return text[_tabs..].StartsWith("at ") ? line : line with { Start = line.Start + _tabs, Tabs = _tabs };
    }

    /// <summary>Adds a line, or each of the lines that have been joined in it.</summary>
    private void AddParts(StackTraceLine line)
    {
        int length = FirstPartLength(record.Text[line.Start, line.End]);
        for (; length > 0 && _lines.Count <= MaxLines; length = FirstPartLength(record.Text[line.Start, line.End]))
        {
            Add(line with { End = line.Start + length });
            bool isInner = record.Text[line.Start + length, line.End].StartsWith(StackTraceMarkers.Inner);
            line = line with { Start = line.Start + length + (isInner ? 0 : 1), MayStartCopy = !isInner };
            _isInBrackets |= record.Text[line.Start, line.End].StartsWith(StackTraceMarkers.SeeNested);
        }

        ReadOnlySpan<char> text = record.Text[line.Start, line.End];
        bool closesBrackets = _isInBrackets && text is [.., ']'] && FrameLine.TryParse(text.TrimEnd(']'), out _, out _);
        Add(closesBrackets ? line with { End = line.Start + text.TrimEnd(']').Length } : line);
    }

    private readonly int FirstPartLength(ReadOnlySpan<char> text)
    {
        int length = StackTraceMarkers.LengthBeforeJoinedLine(text);
        if (length > 0)
        {
            return length;
        }

        int beforeInner = text.StartsWith("   ") ? 0 : StackTraceMarkers.LengthBeforeInnerHeader(text);
        return beforeInner > 0 && (_isInMessage || ExceptionHeader.TryParse(text, out _)) ? beforeInner : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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
        // Mono leaves a blank line after the marker.
        int last = _lines.Count - 1;
        last -= last > 0 && _lines.TextOf(last).IsEmpty ? 1 : 0;
        bool followsFrame = last > 0 && _lines[last - 1].IsFrame && _lines[last - 1].Block == block;
        if (followsFrame && StackTraceMarkers.IsRethrow(_lines.TextOf(last)))
        {
            _lines.Remove(last, _lines.Count);
        }
    }
}
