namespace LogWrap.Records;

/// <summary>What stands before a message in the Pretty layout. Any part may be missing.</summary>
internal readonly record struct PrettyHeader
{
    /// <summary>The container or file that the record came from.</summary>
    public SourceLabel? Source { get; init; }

    public DateTimeOffset? Time { get; init; }

    /// <summary>One that the program has set, which is used at any width.</summary>
    public string? TimeFormat { get; init; }

    /// <summary>Stands in for a <see cref="Time"/> that is only known as it was written.</summary>
    public string? TimeText { get; init; }

    public RecordLevel? Level { get; init; }

    /// <summary>Stands in for a <see cref="Level"/> that is not known.</summary>
    public string? LevelText { get; init; }

    public ReadOnlyMemory<char> Category { get; init; }
}
