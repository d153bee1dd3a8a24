namespace LogWrap.Records;

/// <summary>Escape sequences that stand before a character of a record's plain text.</summary>
/// <param name="Index">That character.</param>
/// <param name="SequencesEnd">Where they end in the record's sequences. They start where the last mark's end.</param>
/// <param name="EndsStyles">Whether they are known to end every open style, so that none has to be parsed.</param>
internal readonly record struct StyleMark(int Index, int SequencesEnd, bool EndsStyles);
