using LogWrap.Ansi;

namespace LogWrap.Records;

/// <summary>Text that a token finder has recognised. No other finder looks inside the token.</summary>
/// <param name="Length">The token's length, or 0 if nothing was recognised.</param>
/// <param name="Style">The token's style, or null if it stays plain.</param>
/// <param name="StyledLength">The number of characters at the token's start that get the style.</param>
internal readonly record struct Token(int Length, Style? Style, int StyledLength)
{
    public static Token None => default;

    public static Token Of(int length, Style? style) => new(length, style, length);

    public static Token Plain(int length) => new(length, Style: null, StyledLength: 0);
}
