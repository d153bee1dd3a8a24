namespace LogWrap.Records;

/// <summary>
/// A stretch of a record from one row that the layout starts to the next. Line ends inside it are the user's.
/// </summary>
internal struct Block
{
    /// <summary>Keeps later rows off column 0, and stands in for an indent that would take too much room.</summary>
    public const int SmallIndent = 2;

    public int Start;
    public int End;

    /// <summary>After the layout's line end; equal to <see cref="End"/> if the record stops without one.</summary>
    public int Next;
    public int FirstIndent;
    public int LaterIndent;

    /// <summary>The characters before the message, when later rows hang under it.</summary>
    public int HeaderLength;

    /// <summary>The end of a level or the like, which the next word stays beside.</summary>
    public int LabelEnd;

    /// <summary>Whether the message's own lines start at column 0.</summary>
    public bool IsBare;

    /// <summary>Whether all its lines keep to one gutter, with their later rows a step further in.</summary>
    public bool IsPretty;

    /// <summary>Whether anything but printable ASCII may be in it, such as a tab or a line end.</summary>
    public bool IsComplex;

    public readonly int FirstIndentAt(int width) =>
        FirstIndent <= width / 2 ? FirstIndent : Math.Min(FirstIndent, SmallIndent);

    public readonly int LaterIndentAt(int width) =>
        LaterIndent > 0 && LaterIndent <= width / 2 ? LaterIndent : SmallIndent;

    /// <summary>The indent of a row that follows a line end of the user's, at most.</summary>
    public readonly int LaterLineIndentAt(int width) => IsBare ? 0 : LaterIndentAt(width);

    /// <summary>The header that the first word stays beside, as a row under the message has no more room.</summary>
    public readonly int HeaderLengthAt(int width) => LaterIndentAt(width) == LaterIndent ? HeaderLength : 0;
}
