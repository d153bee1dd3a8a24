namespace LogWrap.Records;

/// <summary>The fields that are shown before a message in the Pretty layout. Any field may be missing.</summary>
internal readonly record struct PrettyHeader
{
    /// <summary>The container or file that the record came from.</summary>
    public SourceLabel? Source { get; init; }

    public DateTimeOffset? Time { get; init; }

    /// <summary>A custom time format. If it is set, the time is shown at any width.</summary>
    public string? TimeFormat { get; init; }

    /// <summary>How many decimal places the seconds have, unless there is a custom format.</summary>
    public int TimeFractionDigits { get; init; }

    /// <summary>The time as it was written in the log, which is shown if <see cref="Time"/> is null.</summary>
    public string? TimeText { get; init; }

    public RecordLevel? Level { get; init; }

    /// <summary>The name of an unrecognised level, which is shown if <see cref="Level"/> is null.</summary>
    public string? LevelText { get; init; }

    public TraceTag? Tag { get; init; }

    /// <summary>Whether no record has a tag, so that the wide layout needs no column for it.</summary>
    public bool OmitsTagColumn { get; init; }

    /// <summary>The logger's name. It is the full name until <see cref="PrettySettings.Adjust"/> shortens it.</summary>
    public string? Category { get; init; }
}
