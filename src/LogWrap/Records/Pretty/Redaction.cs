namespace LogWrap.Records;

/// <summary>
/// A logged state with no message template formats itself, and may leave values out of its message on purpose, as the
/// states that redact HTTP headers do. Pretty lists none of that state's values unless the user names them.
/// </summary>
internal static class Redaction
{
    /// <summary>
    /// Whether a Serilog template stands for such a state. Serilog.Extensions.Logging makes a template such as
    /// <c>{HttpHeadersLogValue:l}</c> from the state's type, and mixes the state's values with the other properties.
    /// </summary>
    public static bool IsPossibleWith(ReadOnlySpan<char> serilogTemplate) =>
        serilogTemplate is ['{', .. var name, ':', 'l', '}'] && !name.ContainsAny('{', '}');
}
