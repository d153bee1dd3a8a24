namespace LogWrap.Wrapping;

/// <summary>What fitting one line needs to know. It is the size of a register, so it is cheap to copy.</summary>
internal readonly record struct FitOptions(LongWords LongWords, bool BreakOnHyphens = false, bool SpaceMustFit = false)
{
    /// <summary>Whether the lines that will be asked for are known to be printable ASCII.</summary>
    public bool IsAscii { get; init; }

    /// <summary>The shortcuts know no hyphens. Tests turn them off too, to compare the paths.</summary>
    public bool UsesFastPaths { get; init; } = !BreakOnHyphens;
}
