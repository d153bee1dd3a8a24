namespace LogWrap;

/// <summary>What happens to a word that is wider than a line. It always starts on a fresh line.</summary>
public enum LongWords
{
    /// <summary>Cut it at the width.</summary>
    Cut,

    /// <summary>
    /// Cut it after the last of <c>/ \ . , ; : &amp; ? = -</c> in the second half of the line, else at the width.
    /// </summary>
    CutAtPunctuation,

    /// <summary>Leave it whole, on a line that is too wide.</summary>
    Keep,
}
