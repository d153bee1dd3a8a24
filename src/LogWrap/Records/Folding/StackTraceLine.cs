namespace LogWrap.Records;

/// <summary>The role of a line in a stack trace. The order matters, because the kinds are compared by value.</summary>
internal enum StackTraceLineKind : byte
{
    Text,

    /// <summary>The line that starts an exception, with its type and message.</summary>
    Header,

    /// <summary>The line "--- End of inner exception stack trace ---".</summary>
    EndOfInner,

    /// <summary>A frame of the program's own code, which is always shown.</summary>
    OwnFrame,

    /// <summary>A library frame that is shown, because it threw or because the program called it.</summary>
    KeptFrame,

    /// <summary>Any other library frame. Consecutive folded frames are replaced with a count.</summary>
    FoldedFrame,

    /// <summary>A frame of a throw helper or an awaiter. It is only counted when it is among folded frames.</summary>
    HelperFrame,
}

/// <summary>One line of a record that is being folded, stored as a range of the record's text.</summary>
internal record struct StackTraceLine(int Block, int Start, int End, StackTraceLineKind Kind)
{
    /// <summary>For a frame, the index of its parsed ranges in <see cref="StackTraceLines"/>.</summary>
    public int Frame { get; init; }

    /// <summary>For a frame, whether it is the first frame of its exception.</summary>
    public bool IsTop { get; set; }

    /// <summary>Whether this is the last line of a numbered exception in an AggregateException's list.</summary>
    public bool EndsNumbered { get; set; }

    /// <summary>The number of tabs before <see cref="Start"/>, if the whole stack trace is indented.</summary>
    public int Tabs { get; init; }

    /// <summary>Whether the line was joined to the one before it in a way that often starts a second copy.</summary>
    public bool MayStartCopy { get; init; }

    /// <summary>For a header, how many identical exceptions have been left out.</summary>
    public int Copies { get; set; }

    public readonly bool IsFrame => Kind >= StackTraceLineKind.OwnFrame;

    public readonly bool IsHidden => Kind >= StackTraceLineKind.FoldedFrame;
}
