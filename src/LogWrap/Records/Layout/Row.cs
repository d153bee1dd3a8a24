using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>A row of a record: a slice of its text, and an indent.</summary>
internal struct Row(LineFit line, int indent)
{
    public int Start = line.Start;
    public int End = line.End;

    /// <summary>The index at which the text continues after the row's break or newline.</summary>
    public int Next = line.Next;
    public int Indent = indent;

    /// <summary>The width of the slice in cells. Rows of an unwrapped record are not measured.</summary>
    public int Width = line.Width;

    /// <summary>Whether the row ends inside a word.</summary>
    public bool IsCut = line.IsCut;

    /// <summary>Whether the row ends with its original line ending, if any, instead of an added newline.</summary>
    public bool KeepsLineEnd;

    /// <summary>Whether the slice has several lines, which are shown side by side.</summary>
    public bool JoinsLines;

    /// <summary>If not 0, the row has no slice, and says that this many rows have been left out.</summary>
    public int HiddenRows;
}
