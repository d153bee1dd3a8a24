using LogWrap.Buffers;
using LogWrap.Reading;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>Reads a record's lines for folding, and finds what repeats in them.</summary>
internal ref struct TraceLines(Record record, IReadOnlyList<string> foldedNamespaces)
{
    private const string Rethrown = "--- End of stack trace from previous location ---";
    private const int LongestCycle = 8;

    private PooledBuffer<TraceLine> _lines = new();

    public readonly int Count => _lines.Length;

    /// <summary>The index of the last frame; -1 if there is none.</summary>
    public int LastFrame { get; private set; } = -1;

    public readonly TraceLine this[int index] => _lines[index];

    public readonly ReadOnlySpan<char> TextOf(int index) => record.Text[_lines[index].Start, _lines[index].End];

    /// <summary>Reads every line but the marks of a rethrow, and a second copy of a trace.</summary>
    public void Read()
    {
        ReadOnlySpan<Block> blocks = record.EndedBlocks;
        for (int block = 0; block < blocks.Length; block++)
        {
            int start = blocks[block].Start + blocks[block].HeaderLength;
            ReadOnlySpan<char> text = record.Text[0, blocks[block].End];
            do
            {
                int end = LineEnds.IndexIn(text[start..]) is >= 0 and int length ? start + length : text.Length;
                Add(block, start, end);
                start = LineEnds.NextStart(text, end);
            }
            while (start < text.Length);
        }

        RemoveSecondCopy();
    }

    /// <summary>
    /// The cycle of frames at an index that covers the most lines: its length, and how often it comes again.
    /// </summary>
    public readonly (int Length, int Repeats) CycleAt(int index)
    {
        (int Length, int Repeats) best = (1, 0);
        for (int length = 1; length <= LongestCycle; length++)
        {
            int end = index + length;
            while (end < Count && IsSameFrame(end - length, end) && _lines[end].Block == _lines[index].Block)
            {
                end++;
            }

            int repeats = (end - index) / length - 1;
            best = repeats > 0 && length * (repeats + 1) > best.Length * (best.Repeats + 1) ? (length, repeats) : best;
        }

        return best;
    }

    public void Dispose() => _lines.Dispose();

    private readonly bool IsSameFrame(int first, int second) =>
        _lines[first].IsFrame && TextOf(first).SequenceEqual(TextOf(second));

    private void Add(int block, int start, int end)
    {
        ReadOnlySpan<char> text = record.Text[start, end];
        bool followsFrame = Count > 0 && LastFrame == Count - 1;
        if (followsFrame && text is Rethrown && _lines[LastFrame].Block == block)
        {
            return;
        }

        // Shortening a line could part a pair of bidi isolates.
        bool isFrame = Frame.TryParse(text, out Frame frame) && !text.Contains(Escaper.FirstStrongIsolate);
        TraceLineKind kind = !isFrame ? TraceLineKind.Text
            : !IsFolded(frame.Method) ? TraceLineKind.OwnFrame
            : followsFrame ? TraceLineKind.FoldedFrame
            : TraceLineKind.ThrowingFrame;
        LastFrame = kind == TraceLineKind.Text ? LastFrame : Count;
        _lines.Append(new TraceLine(block, start, end, kind));
    }

    private readonly bool IsFolded(ReadOnlySpan<char> method)
    {
        for (int i = 0; i < foldedNamespaces.Count; i++)
        {
            ReadOnlySpan<char> name = foldedNamespaces[i].AsSpan().TrimEnd('.');
            if (method.StartsWith(name) && method[name.Length..] is ['.', ..])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// An exception starts a block. If the message already holds its text, as EF Core's do, it is dropped.
    /// </summary>
    private void RemoveSecondCopy()
    {
        // A template has few blocks, and the bound keeps the work linear for any other record.
        const int MostBlocks = 8;
        for (int second = 1, tried = 0; second <= LastFrame && tried < MostBlocks; second++)
        {
            if (_lines[second].Block == _lines[second - 1].Block || _lines[second].IsFrame)
            {
                continue;
            }

            tried++;
            int end = second + CopiedLines(second);
            if (end > LastFrame)
            {
                _lines.Span[end..].CopyTo(_lines.Span[second..]);
                _lines.Length -= end - second;
                while (LastFrame >= second || !_lines[LastFrame].IsFrame)
                {
                    LastFrame--;
                }

                return;
            }
        }
    }

    /// <summary>
    /// How many lines from an index on repeat earlier ones. The first may have followed other text there.
    /// </summary>
    private readonly int CopiedLines(int second)
    {
        int first = 0;
        while (first < second && (TextOf(second).IsEmpty || !TextOf(first).EndsWith(TextOf(second))))
        {
            first++;
        }

        int count = first < second ? 1 : 0;
        while (count > 0 && first + count < second && second + count < Count
            && TextOf(first + count).SequenceEqual(TextOf(second + count)))
        {
            count++;
        }

        return count;
    }
}
