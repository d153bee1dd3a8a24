using LogWrap.Buffers;

namespace LogWrap.Reading;

/// <summary>Finds the lines inside Markdown code fences. A fence that is never closed does not count.</summary>
internal struct CodeFenceFinder
{
    private const string Fence = "```";

    private int _end;

    /// <summary>Whether a line is inside a fence, or closes the fence. Lines must be passed in order.</summary>
    public bool IsInside(ReadOnlySpan<char> text, int start, int end)
    {
        if (start < _end)
        {
            return true;
        }

        bool opens = text[start..end].Count(Fence) % 2 == 1;
        _end = opens ? text.IndexFrom(end, Fence) + 1 : _end;
        return false;
    }
}
