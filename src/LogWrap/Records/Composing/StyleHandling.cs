namespace LogWrap.Records;

/// <summary>What becomes of the colour sequences in text that is appended to a record.</summary>
internal enum StyleHandling
{
    Escape,
    Keep,
    Drop,

    /// <summary>They are kept, and so are links.</summary>
    Layout,
}
