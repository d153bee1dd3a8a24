namespace LogWrap.Records;

/// <summary>
/// A part of a record's text, such as its message or its exception, that shares one set of indents. A newline in the
/// layout ends a block, but a newline in logged text does not. Positions are indexes into the record's text.
/// </summary>
internal struct Block
{
    /// <summary>The indent that keeps later rows off column 0. It also replaces an indent that is too deep.</summary>
    public const int SmallIndent = 2;

    public int Start;
    public int End;

    /// <summary>The index after the block's closing newline, or <see cref="End"/> if it has no newline.</summary>
    public int Next;
    public int FirstIndent;
    public int LaterIndent;

    /// <summary>The length of the header before the message, or 0 if the block has no header.</summary>
    public int HeaderLength;

    /// <summary>The end of a label, such as the level, that must stay on the same row as the next word.</summary>
    public int LabelEnd;

    /// <summary>Whether the message's lines start at column 0, because the layout has no header.</summary>
    public bool StartsAtColumnZero;

    /// <summary>Whether the Pretty layout applies: lines share one indent, and wrapped rows go further in.</summary>
    public bool IsPretty;

    /// <summary>Whether the block is the message of a record in the Pretty layout.</summary>
    public bool IsPrettyMessage;

    /// <summary>The number of rows after which the block is cut, or 0 for no limit.</summary>
    public int MaxRows;

    /// <summary>Whether the block may contain more than printable ASCII, such as a tab or a newline.</summary>
    public bool IsComplex;

    public readonly int FirstIndentAt(int width) =>
        FirstIndent <= width / 2 ? FirstIndent : Math.Min(FirstIndent, SmallIndent);

    public readonly int LaterIndentAt(int width) =>
        LaterIndent > 0 && LaterIndent <= width / 2 ? LaterIndent : SmallIndent;

    /// <summary>Returns the maximum indent of a row that follows a newline in logged text.</summary>
    public readonly int MaxIndentAfterNewlineAt(int width) => StartsAtColumnZero ? 0 : LaterIndentAt(width);

    /// <summary>
    /// Returns the length of the header that the message's first word must stay beside, because a row indented to the
    /// message's column would have no more room. Returns 0 if later rows use a smaller indent.
    /// </summary>
    public readonly int HeaderLengthAt(int width) => LaterIndentAt(width) == LaterIndent ? HeaderLength : 0;
}
