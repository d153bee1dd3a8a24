namespace LogWrap.Records;

/// <summary>Text that a token finder has recognised. No other finder looks inside the token.</summary>
/// <param name="Length">The token's length, or 0 if nothing was recognised.</param>
/// <param name="Role">What kind of text the token is.</param>
/// <param name="StyledLength">The number of characters at the token's start that have the role.</param>
internal readonly record struct Token(int Length, StyleRole Role, int StyledLength)
{
    public static Token None => default;

    public static Token Of(int length, StyleRole role) => new(length, role, length);

    public static Token Plain(int length) => new(length, StyleRole.None, StyledLength: 0);
}
