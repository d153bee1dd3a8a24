using LogWrap.Ansi;

namespace LogWrap.Records;

/// <summary>What a finder has recognised. No other finder looks inside it.</summary>
/// <param name="Length">Its characters; 0 if nothing was recognised.</param>
/// <param name="Style">That of its start, or null if it stays plain.</param>
/// <param name="StyledLength">How much of it has that style.</param>
internal readonly record struct Token(int Length, Style? Style, int StyledLength)
{
    public static Token None => default;

    public static Token Of(int length, Style? style) => new(length, style, length);

    public static Token Plain(int length) => new(length, Style: null, StyledLength: 0);
}
