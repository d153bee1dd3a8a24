namespace LogWrap.Reading;

internal enum ValueKind
{
    /// <summary>Brackets that contain no members, such as a route's <c>{id}</c>. They wrap as ordinary text.</summary>
    Prose,

    /// <summary>A JSON object or array.</summary>
    Json,

    /// <summary>A C# record's <c>ToString</c> output, such as <c>{ Name = Ann }</c>. Strings have no quotes.</summary>
    Record,

    /// <summary>Named members in any other notation, such as Serilog's, or a list that holds objects.</summary>
    Structure,

    /// <summary>Any other list, such as EF Core's parameters.</summary>
    LooseList,
}

/// <summary>A value in braces or square brackets within a line of text.</summary>
/// <param name="Kind">The notation that the value is written in.</param>
/// <param name="Open">The index of the opening bracket.</param>
/// <param name="Close">The index of the closing bracket, or of the line's end if the value is truncated.</param>
/// <param name="HasNestedValues">Whether the value contains nested brackets outside quotes.</param>
internal readonly record struct BracketedValue(ValueKind Kind, int Open, int Close, bool HasNestedValues);
