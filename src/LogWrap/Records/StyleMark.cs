namespace LogWrap.Records;

/// <summary>Where in its block a style was opened or closed, so that wrapping need not search for it.</summary>
internal readonly record struct StyleMark(int Start, int Length, bool Opens);
