namespace LogWrap.Tool.Reading;

/// <summary>The work that reading does only if the printer has a use for it.</summary>
/// <param name="Values">Values besides those that the message shows.</param>
/// <param name="Traces">Stack traces outside records, gathered to be folded.</param>
internal readonly record struct Wanted(bool Values, bool Traces);
