namespace LogWrap.Wrapping;

/// <summary>A line's slice of the text, its cells, and where the next line starts.</summary>
internal readonly record struct LineFit(int Start, int End, int Width, int Next, bool EndsSourceLine = false)
{
    /// <summary>Whether it ends inside a word, for want of any break.</summary>
    public bool IsCut { get; init; }
}
