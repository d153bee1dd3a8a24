namespace LogWrap.Records;

/// <summary>
/// A position in a record's plain text at which its style changes. LogWrap's own styles are roles. A foreign style,
/// from a theme or from logged text, is kept as its escape sequences, so that it is written exactly as it came.
/// </summary>
/// <param name="Index">The index of the first character in the new style.</param>
/// <param name="SequencesEnd">The end of the foreign sequences. They start where the previous mark's end.</param>
/// <param name="Role">The role of the text from here on.</param>
/// <param name="HasForeignStyle">Whether a foreign style is active from here on.</param>
/// <param name="IsMatch">Whether the text from here on is a match of a search, whatever its other styles are.</param>
internal readonly record struct StyleMark(
    int Index, int SequencesEnd, StyleRole Role, bool HasForeignStyle, bool IsMatch = false)
{
    /// <summary>Whether LogWrap gives the text a style of its own.</summary>
    public bool HasOwnStyle => Role != StyleRole.None || IsMatch;
}
