namespace LogWrap.Records;

/// <summary>A row of a record: a slice of its text, and an indent.</summary>
internal struct Row
{
    public int Start;
    public int End;

    /// <summary>Where the text goes on after the row's break or line end.</summary>
    public int Next;
    public int Indent;

    /// <summary>The cells of the slice. A row that is not wrapped is not measured.</summary>
    public int Width;

    /// <summary>Whether the row ends with no whitespace before the text that goes on.</summary>
    public bool IsCut;

    /// <summary>
    /// Whether the text up to <see cref="Next"/>, which may be none, ends the row in place of a newline.
    /// </summary>
    public bool KeepsLineEnd;
}
