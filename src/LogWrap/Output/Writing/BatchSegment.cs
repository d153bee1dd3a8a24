using System.Text;
using LogWrap.Terminals;

namespace LogWrap.Output;

internal enum SegmentKind
{
    /// <summary>Whole records.</summary>
    Records,

    /// <summary>Whole records that may not go ahead of the program's unfinished line: a pane's last frame.</summary>
    LastRecords,

    /// <summary>What the program wrote to <see cref="Console"/>.</summary>
    ProgramText,
}

/// <summary>A stretch of a batch whose characters are all treated alike, and written with one call.</summary>
internal readonly record struct BatchSegment(SegmentKind Kind, StandardStream Stream, Encoding Encoding)
{
    public ConsoleColorPair Colors { get; init; }

    public int Length { get; init; }

    public bool CanMergeWith(in BatchSegment other) =>
        Kind == other.Kind && Stream == other.Stream && Encoding == other.Encoding && Colors == other.Colors;
}
