namespace LogWrap.Reading;

/// <summary>Finds the lines inside Markdown code fences. A fence that is never closed runs to the text's end.</summary>
internal struct CodeFenceFinder
{
    private const string Backticks = "```";
    private const string Tildes = "~~~";

    private int _end;

    /// <summary>Whether a line is inside a fence, or closes the fence. Lines must be passed in order.</summary>
    public bool IsInside(ReadOnlySpan<char> text, int start, int end)
    {
        if (start < _end)
        {
            return true;
        }

        ReadOnlySpan<char> fence = OpeningFenceOf(text[start..end].Trim(' '));
        if (!fence.IsEmpty)
        {
            int close = text[end..].IndexOf(fence);
            _end = close < 0 ? text.Length : end + close + 1;
        }

        return false;
    }

    // Backticks may follow other text, as in "Reply: ```json". A longer row of tildes is probably an underline.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ReadOnlySpan<char> OpeningFenceOf(ReadOnlySpan<char> line)
    {
        int start = line.StartsWith(Tildes) && !line.StartsWith("~~~~") ? 0 : line.IndexOf(Backticks);
        if (start < 0)
        {
            return [];
        }

        ReadOnlySpan<char> language = line[start..].TrimStart(line[start]);
        return language.TrimStart(' ').ContainsAny(' ', line[start]) ? [] : line[start..^language.Length];
    }
}
