namespace LogWrap.Templates;

/// <summary>What a template token shows. Most members are named after their placeholder.</summary>
internal enum TokenKind
{
    Literal,
    Timestamp,
    Level,
    Category,
    EventId,
    TraceId,
    SpanId,
    Scopes,
    Message,
    NewLine,
    Exception,

    /// <summary>Any other name, which is looked up in the entry's state or scopes.</summary>
    Value,
}

/// <summary>A part of a template: literal text, or a placeholder such as <c>{Category,-12:short}</c>.</summary>
/// <param name="Kind">The field that the token shows.</param>
/// <param name="Text">The literal text, or the name between the braces.</param>
/// <param name="Alignment">The minimum width in cells: positive to align right, negative to align left.</param>
/// <param name="Format">The text after the colon, or null if there is none.</param>
internal readonly record struct TemplateToken(TokenKind Kind, string Text, int Alignment = 0, string? Format = null)
{
    /// <summary>Whether Pretty shows the token's field after the message, as <c>Name=value</c>.</summary>
    public bool IsValue => Kind is TokenKind.Value or TokenKind.EventId or TokenKind.TraceId or TokenKind.SpanId;
}
