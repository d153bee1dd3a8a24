using System.Text;
using LogWrap.Terminals;

namespace LogWrap.Output;

internal enum SegmentKind
{
    /// <summary>One or more complete log records.</summary>
    Records,

    /// <summary>Records that were logged while the pane was suspended, and must wait until that ends.</summary>
    SuspendedRecords,

    /// <summary>A pane's final rows. Unlike other records, they must follow the program's unfinished line.</summary>
    FinalPaneRows,

    /// <summary>Text that the program wrote to <see cref="Console"/>.</summary>
    ProgramText,
}

/// <summary>A range of a batch's text with one kind, stream, encoding and colour, written in one call.</summary>
internal readonly record struct BatchSegment(SegmentKind Kind, StandardStream Stream, Encoding Encoding)
{
    public ConsoleColorPair Colors { get; init; }

    /// <summary>The id of the thread that wrote the program's text, if another thread was crashing.</summary>
    public int? ThreadDuringCrash { get; init; }

    public int Length { get; init; }

    public bool CanMergeWith(in BatchSegment other) =>
        Kind == other.Kind && Stream == other.Stream && Encoding == other.Encoding && Colors == other.Colors
        && ThreadDuringCrash == other.ThreadDuringCrash;
}
