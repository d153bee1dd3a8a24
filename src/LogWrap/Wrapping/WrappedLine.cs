namespace LogWrap;

/// <summary>One line of wrapped text.</summary>
public readonly ref struct WrappedLine
{
    internal WrappedLine(ReadOnlySpan<char> text, int indent, int width)
    {
        Text = text;
        Indent = indent;
        Width = width;
    }

    /// <summary>
    /// A slice of the caller's text, without indent or line end. Tabs and escape sequences are left as they are.
    /// </summary>
    public ReadOnlySpan<char> Text { get; }

    /// <summary>The number of blank cells to write before <see cref="Text"/>.</summary>
    public int Indent { get; }

    /// <summary>The width of <see cref="Text"/> in cells, not counting <see cref="Indent"/>.</summary>
    public int Width { get; }
}
