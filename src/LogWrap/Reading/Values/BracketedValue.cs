namespace LogWrap.Reading;

internal enum ValueKind
{
    /// <summary>Brackets that hold no members, such as a route's <c>{id}</c>.</summary>
    Prose,

    /// <summary>A JSON object or array.</summary>
    Json,

    /// <summary>What a C# record's <c>ToString</c> gives, which quotes nothing.</summary>
    Record,

    /// <summary>Named members in any other notation, such as Serilog's, or a list that holds objects.</summary>
    Structure,

    /// <summary>Any other list, such as EF Core's parameters.</summary>
    LooseList,
}

/// <summary>A value in braces or brackets.</summary>
/// <param name="Kind">Its notation.</param>
/// <param name="Open">The index of its opening bracket.</param>
/// <param name="Close">The index of its closing one, or of the line's end if it is cut off there.</param>
/// <param name="HasValues">Whether other brackets stand in it, outside quotes.</param>
internal readonly record struct BracketedValue(ValueKind Kind, int Open, int Close, bool HasValues);
