namespace LogWrap.Ansi;

/// <summary>The numbers of a colour sequence, up to and including its final <c>m</c>. A missing number is 0.</summary>
internal ref struct SgrParameters(ReadOnlySpan<char> text)
{
    private readonly ReadOnlySpan<char> _text = text;
    private int _index;

    public readonly bool HasMore => _index < _text.Length;

    /// <summary>Whether the last number was followed by a colon.</summary>
    public readonly bool InGroup => _text[_index - 1] == ':';

    public int Next()
    {
        int value = 0;
        while (HasMore && _text[_index++] is char c && char.IsAsciiDigit(c))
        {
            value = Math.Min(value * 10 + (c - '0'), ushort.MaxValue);
        }

        return value;
    }

    public int NextByte() => Math.Min(Next(), byte.MaxValue);

    public void SkipGroup()
    {
        while (InGroup)
        {
            Next();
        }
    }
}
