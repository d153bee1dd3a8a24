namespace LogWrap.Reading;

/// <summary>Divides text that may be SQL into names, literals and single symbols.</summary>
internal ref struct SqlTokenizer(ReadOnlySpan<char> text)
{
    // This is SQL Server's maximum length for a name, plus the two brackets around it.
    private const int MaxNameLength = 130;

    private ReadOnlySpan<char> _rest = text;

    /// <summary>The current token, which is empty at the end of the text.</summary>
    public ReadOnlySpan<char> Current { get; private set; }

    /// <summary>Whether a line break comes before the current token.</summary>
    public bool StartsLine { get; private set; }

    public readonly bool IsName => Current.Length > 1 || (Current is [char only] && char.IsLetterOrDigit(only));

    public readonly bool IsNumber => Current is [>= '0' and <= '9', ..];

    /// <summary>Whether the token cannot be prose, such as <c>[Id]</c>, <c>o.Id</c>, <c>@id</c> or a call.</summary>
    public readonly bool IsCode => IsName && !IsNumber && (PlainWordLength(Current) < Current.Length || IsCalled);

    private readonly bool IsCalled => _rest is ['(', ..] && !_rest.StartsWith("(s)");

    /// <summary>Returns the number of letters at the start of the text.</summary>
    public static int PlainWordLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && char.IsLetter(text[length]))
        {
            length++;
        }

        return length;
    }

    /// <summary>Returns the length of the name in quotes, brackets or backticks that starts the text, or 0.</summary>
    public static int QuotedNameLength(ReadOnlySpan<char> text)
    {
        if (text is not [('"' or '\'' or '`' or '[') and char open, ..])
        {
            return 0;
        }

        int inside = text[1..Math.Min(text.Length, MaxNameLength)].IndexOf(open == '[' ? ']' : open);
        return inside < 0 ? 0 : inside + 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveNext()
    {
        ReadOnlySpan<char> trimmed = _rest.TrimStart();
        StartsLine = _rest[..^trimmed.Length].ContainsAny('\r', '\n');
        int length = 0;
        for (int part = PartLength(trimmed, isFirst: true); part > 0; part = PartLength(trimmed[length..], false))
        {
            length += part;
        }

        Current = trimmed[..Math.Min(Math.Max(1, length), trimmed.Length)];
        _rest = trimmed[Current.Length..];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int PartLength(ReadOnlySpan<char> text, bool isFirst) => text switch
    {
        ['.', '*', ..] when !isFirst => 2,
        ['.', not (' ' or '\r' or '\n' or '.'), ..] when !isFirst => 1,
        [char c, ..] when char.IsLetterOrDigit(c) || c is '_' or '@' or '$' or '#' => 1,
        _ => QuotedNameLength(text),
    };
}
