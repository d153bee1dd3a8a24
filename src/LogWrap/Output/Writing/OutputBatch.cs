using System.Runtime.InteropServices;

namespace LogWrap.Output;

/// <summary>A reusable buffer of queued text and its segments. It allocates only beyond its capacity.</summary>
internal sealed class OutputBatch
{
    public const int Capacity = 1024 * 1024;

    // A write shows no progress until it returns, so it must be small enough for a slow reader to take within seconds.
    // This is also the largest write that Linux keeps atomic in a pipe shared with other processes (PIPE_BUF).
    private const int MaxSegmentLength = 4096;

    private readonly List<BatchSegment> _segments = new(2 * Capacity / MaxSegmentLength);
    private CharBuffer _text = new(GC.AllocateUninitializedArray<char>(Capacity));

    public ReadOnlySpan<char> Text => _text.Span;

    public ReadOnlySpan<BatchSegment> Segments => CollectionsMarshal.AsSpan(_segments);

    /// <summary>The number of characters written so far, not counting text that goes into a pane's frame.</summary>
    public int WrittenLength { get; set; }

    public int UnwrittenLines => Text[WrittenLength..].Count('\n');

    public void Add(ReadOnlySpan<char> text, in BatchSegment segment)
    {
        _text.Append(text);
        if (Segments is [.., BatchSegment last] && last.CanMergeWith(segment)
            && last.Length + text.Length <= MaxSegmentLength)
        {
            _segments[^1] = last with { Length = last.Length + text.Length };
        }
        else
        {
            _segments.Add(segment with { Length = text.Length });
        }
    }

    public void Clear()
    {
        _text.Dispose();
        _segments.Clear();
        WrittenLength = 0;
    }
}
