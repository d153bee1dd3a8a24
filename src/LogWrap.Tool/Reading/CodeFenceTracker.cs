namespace LogWrap.Tool.Reading;

/// <summary>Finds the lines that Markdown quotes. They may look like records, but must not hide the page.</summary>
internal struct CodeFenceTracker
{
    // A fence that is never closed must not turn the rest of a log into text.
    private const int MaxLines = 100;

    private int _linesLeft;

    /// <returns>Whether the line is quoted.</returns>
    public bool Take(ReadOnlySpan<byte> line, bool mayOpen)
    {
        bool isFence = line.StartsWith("```"u8) && !line[3..].ContainsAny("` "u8);
        bool wasOpen = _linesLeft > 0;
        _linesLeft = wasOpen ? (isFence ? 0 : _linesLeft - 1) : isFence && mayOpen ? MaxLines : 0;
        return wasOpen;
    }
}
