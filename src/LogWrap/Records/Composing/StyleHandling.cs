namespace LogWrap.Records;

/// <summary>What happens to colour escape sequences in text that is appended to a record.</summary>
internal enum StyleHandling
{
    Escape,
    Keep,
    Drop,

    /// <summary>Colours and hyperlinks are both kept. This is for the layout's own text.</summary>
    Layout,
}
