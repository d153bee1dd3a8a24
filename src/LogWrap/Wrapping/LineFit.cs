namespace LogWrap.Wrapping;

/// <summary>A fitted line: its range in the text, its width in cells, and where the next line starts.</summary>
internal readonly record struct LineFit(int Start, int End, int Width, int Next, bool EndsSourceLine = false)
{
    /// <summary>Whether the line ends inside a word, because there was nowhere else to break.</summary>
    public bool IsCut { get; init; }
}
