namespace LogWrap.Records;

/// <summary>A position in a record's plain text at which escape sequences are inserted when it is painted.</summary>
/// <param name="Index">The index of the character that the sequences precede.</param>
/// <param name="SequencesEnd">The sequences' end offset. They start where the previous mark's sequences end.</param>
/// <param name="EndsStyles">Whether the sequences are known to end every style, and so need no parsing.</param>
internal readonly record struct StyleMark(int Index, int SequencesEnd, bool EndsStyles);
