using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>A row of a record: a slice of its text, and an indent.</summary>
internal struct Row(LineFit line, int indent)
{
    public int Start = line.Start;
    public int End = line.End;

    /// <summary>Where the text goes on after the row's break or line end.</summary>
    public int Next = line.Next;
    public int Indent = indent;

    /// <summary>The cells of the slice. A row that is not wrapped is not measured.</summary>
    public int Width = line.Width;

    /// <summary>Whether the row ends inside a word.</summary>
    public bool IsCut = line.IsCut;

    /// <summary>
    /// Whether the text up to <see cref="Next"/>, which may be none, ends the row in place of a newline.
    /// </summary>
    public bool KeepsLineEnd;
}
