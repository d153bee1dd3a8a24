using System.Runtime.InteropServices;

namespace LogWrap.Output;

/// <summary>Output in the order of its arrival. It allocates only for what outgrows its capacity.</summary>
internal sealed class OutputBatch
{
    public const int Capacity = 1024 * 1024;

    // A write shows no progress until it returns, so even a slow reader has to take one within a few seconds.
    // It is also the most that Linux keeps whole in a pipe that other processes write to.
    private const int MaxSegmentLength = 4096;

    private readonly List<BatchSegment> _runs = new(2 * Capacity / MaxSegmentLength);
    private CharBuffer _text = new(GC.AllocateUninitializedArray<char>(Capacity));

    public ReadOnlySpan<char> Text => _text.Span;

    public ReadOnlySpan<BatchSegment> Segments => CollectionsMarshal.AsSpan(_runs);

    /// <summary>How much of the text has reached the console, other than in a frame.</summary>
    public int WrittenLength { get; set; }

    public int UnwrittenLines => Text[WrittenLength..].Count('\n');

    public void Add(ReadOnlySpan<char> text, in BatchSegment run)
    {
        _text.Append(text);
        if (Segments is [.., BatchSegment last] && last.CanMergeWith(run) && last.Length + text.Length <= MaxSegmentLength)
        {
            _runs[^1] = last with { Length = last.Length + text.Length };
        }
        else
        {
            _runs.Add(run with { Length = text.Length });
        }
    }

    public void Clear()
    {
        _text.Dispose();
        _runs.Clear();
        WrittenLength = 0;
    }
}
