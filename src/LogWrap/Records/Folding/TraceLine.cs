namespace LogWrap.Records;

internal enum TraceLineKind : byte
{
    Text,

    /// <summary>A frame that is always shown: one of the program's own.</summary>
    OwnFrame,

    /// <summary>The frame that threw, in a folded namespace.</summary>
    ThrowingFrame,
    FoldedFrame,
}

/// <summary>A line of a record that holds a stack trace, as a slice of its text.</summary>
internal readonly record struct TraceLine(int Block, int Start, int End, TraceLineKind Kind)
{
    public bool IsFrame => Kind != TraceLineKind.Text;
}
