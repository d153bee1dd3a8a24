namespace LogWrap;

/// <summary>How text is wrapped. The default value is plain wrapping with no indents.</summary>
public readonly record struct WrapOptions
{
    /// <summary>The indent of the text's first line, in cells. Must not be negative.</summary>
    public int FirstLineIndent { get; init; }

    /// <summary>The indent of every later line, in cells. Must not be negative.</summary>
    public int Indent { get; init; }

    /// <summary>Whether an indented line that wraps continues two cells to the right of its own indentation.</summary>
    public bool FollowIndentation { get; init; }

    /// <summary>What happens to a word that is wider than a line.</summary>
    public LongWords LongWords { get; init; }

    /// <summary>Whether a line may also end after a hyphen between letters, and after a soft hyphen.</summary>
    public bool BreakOnHyphens { get; init; }

    /// <summary>Whether the space at which a line breaks has to fit on that line too.</summary>
    public bool SpaceMustFit { get; init; }
}
