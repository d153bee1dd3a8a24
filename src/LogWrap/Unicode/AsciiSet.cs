namespace LogWrap.Unicode;

/// <summary>
/// A set of ASCII characters to search short text for. The runtime has not precompiled the searches of
/// <see cref="System.Buffers.SearchValues{T}"/>, so they are very slow during a program's first thousands of records.
/// </summary>
internal sealed class AsciiSet
{
    private readonly bool[] _members = new bool[128];

    public AsciiSet(string characters)
    {
        foreach (char c in characters)
        {
            _members[c] = true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(char c) => c < _members.Length && _members[c];

    /// <summary>Returns the index of the first member from an index on, or the text's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Next(ReadOnlySpan<char> text, int index = 0)
    {
        while (index < text.Length && !Contains(text[index]))
        {
            index++;
        }

        return index;
    }

    /// <summary>Returns the index after the members that start at an index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Skip(ReadOnlySpan<char> text, int index = 0)
    {
        while (index < text.Length && Contains(text[index]))
        {
            index++;
        }

        return index;
    }

    /// <summary>Returns the index of the last member, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int LastIndexIn(ReadOnlySpan<char> text)
    {
        int index = text.Length - 1;
        while (index >= 0 && !Contains(text[index]))
        {
            index--;
        }

        return index;
    }

    public bool ContainsAll(ReadOnlySpan<char> text) => Skip(text) == text.Length;
}
