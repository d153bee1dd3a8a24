namespace LogWrap.Ansi;

/// <summary>
/// Reads the numbers of a colour or style (SGR) sequence from the text after <c>ESC [</c>, such as <c>1;38:5:208m</c>.
/// A missing number is 0. Numbers that are joined by colons form a group.
/// </summary>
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
        for (; HasMore && char.IsAsciiDigit(_text[_index]); _index++)
        {
            value = Math.Min(value * 10 + (_text[_index] - '0'), ushort.MaxValue);
        }

        // The separator or the final letter is skipped too.
        _index += HasMore ? 1 : 0;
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
