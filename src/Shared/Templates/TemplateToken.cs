namespace LogWrap.Templates;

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

    /// <summary>A value of the entry's state or scopes.</summary>
    Value,
}

/// <summary>A part of a template.</summary>
/// <param name="Kind">What it stands for.</param>
/// <param name="Text">The literal text, or the name between the braces.</param>
/// <param name="Alignment">The least cells: positive to align right, negative to align left.</param>
/// <param name="Format">What follows the colon, if anything does.</param>
internal readonly record struct TemplateToken(TokenKind Kind, string Text, int Alignment = 0, string? Format = null);
