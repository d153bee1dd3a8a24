namespace LogWrap.Tool.Reading;

/// <summary>
/// Finds the lines inside Markdown code fences, which are shown as plain text. If such a line were read as a record,
/// the rest of the document would count as part of that record, and a filter could hide it.
/// </summary>
internal struct CodeFenceTracker
{
    // A fence that is never closed must not turn the rest of a log into text.
    private const int MaxLines = 100;

    private int _linesLeft;

    /// <summary>Processes the next line, and returns whether it is inside a code fence or closes the fence.</summary>
    public bool Advance(ReadOnlySpan<byte> line, bool mayOpen)
    {
        bool isFence = line.StartsWith("```"u8) && !line[3..].ContainsAny("` "u8);
        bool wasOpen = _linesLeft > 0;
        _linesLeft = wasOpen ? (isFence ? 0 : _linesLeft - 1) : isFence && mayOpen ? MaxLines : 0;
        return wasOpen;
    }
}
