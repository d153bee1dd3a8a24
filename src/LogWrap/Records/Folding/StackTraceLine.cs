namespace LogWrap.Records;

internal enum LineKind : byte
{
    Text,

    /// <summary>The line that names an exception.</summary>
    Header,

    /// <summary>The end of an inner exception's frames.</summary>
    EndOfInner,

    /// <summary>A frame that is always shown: one of the program's own.</summary>
    OwnFrame,

    /// <summary>A library's frame that threw, or that the program called.</summary>
    KeptFrame,

    /// <summary>Any other of a library's, which is counted.</summary>
    FoldedFrame,

    /// <summary>A throw helper's or an awaiter's, which is worth no row, even for a count.</summary>
    HelperFrame,
}

/// <summary>A line of a record that holds a stack trace, as a slice of its text.</summary>
internal record struct StackTraceLine(int Block, int Start, int End, LineKind Kind)
{
    /// <summary>For a frame, its number among those that have been read.</summary>
    public int Frame { get; init; }

    /// <summary>For a frame, whether it is its exception's first.</summary>
    public bool IsTop { get; set; }

    /// <summary>Whether one of an aggregate's exceptions ends with it.</summary>
    public bool EndsNumbered { get; set; }

    /// <summary>For a header, how many identical exceptions have been left out.</summary>
    public int Copies { get; set; }

    public readonly bool IsFrame => Kind >= LineKind.OwnFrame;

    public readonly bool IsHidden => Kind >= LineKind.FoldedFrame;
}
