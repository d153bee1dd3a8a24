namespace LogWrap;

/// <summary>
/// What happens to a word that is wider than a line. Except in a log record, such a word starts on a new line.
/// </summary>
public enum LongWords
{
    /// <summary>Cut the word at the width.</summary>
    Cut,

    /// <summary>
    /// Cut the word after the last of <c>/ \ . , ; : &amp; ? = -</c> in the second half of the line, else at the width.
    /// A log record also keeps names, source locations and URLs whole where it can.
    /// </summary>
    CutAtPunctuation,

    /// <summary>Leave the word whole, on a line that is too wide.</summary>
    Keep,
}
