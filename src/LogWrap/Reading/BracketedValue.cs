namespace LogWrap.Reading;

/// <summary>A value in braces or brackets.</summary>
/// <param name="Open">The index of its opening bracket.</param>
/// <param name="Close">The index of its closing one.</param>
/// <param name="HasComma">Whether a comma stands in it, outside quotes.</param>
/// <param name="HasValues">Whether other brackets do.</param>
internal readonly record struct BracketedValue(int Open, int Close, bool HasComma, bool HasValues)
{
    /// <summary>Whether it is a list of anything but JSON's values or objects, such as EF Core's parameters.</summary>
    public bool IsLoose { get; init; }
}
