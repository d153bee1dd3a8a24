namespace LogWrap;

/// <summary>
/// What happens to a word that is wider than a line. It starts on a fresh line, unless it is in a log record.
/// </summary>
public enum LongWords
{
    /// <summary>Cut it at the width.</summary>
    Cut,

    /// <summary>
    /// Cut it after the last of <c>/ \ . , ; : &amp; ? = -</c> in the second half of the line, else at the width.
    /// A log record also keeps names, source locations and URLs whole where it can.
    /// </summary>
    CutAtPunctuation,

    /// <summary>Leave it whole, on a line that is too wide.</summary>
    Keep,
}
