namespace LogWrap.Tool.Reading;

/// <summary>The work that reading does only if the printer has a use for it.</summary>
/// <param name="NeedsValues">Values besides those that the message shows.</param>
/// <param name="GathersStackTraces">Stack traces outside records, gathered to be folded.</param>
internal readonly record struct ReadOptions(bool NeedsValues, bool GathersStackTraces);
