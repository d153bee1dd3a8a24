namespace LogWrap.Tool.Reading;

/// <summary>The optional parsing work, which is done only if the output needs it.</summary>
/// <param name="NeedsValues">Whether to read a record's named values, besides filling in its message.</param>
/// <param name="GathersStackTraces">Whether to collect stack traces that are outside records, for folding.</param>
internal readonly record struct ReadOptions(bool NeedsValues, bool GathersStackTraces);
