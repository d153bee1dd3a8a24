namespace LogWrap.Wrapping;

/// <summary>The options for fitting one line. The struct fits in a register, so it is cheap to copy.</summary>
internal readonly record struct FitOptions(LongWords LongWords, bool BreakOnHyphens = false, bool SpaceMustFit = false)
{
    /// <summary>Whether every line that the caller will fit is known to be printable ASCII.</summary>
    public bool IsAscii { get; init; }

    /// <summary>
    /// Whether the fast paths are used. They cannot break at hyphens, and tests also turn them off to compare their
    /// results with the general path.
    /// </summary>
    public bool UsesFastPaths { get; init; } = !BreakOnHyphens;
}
