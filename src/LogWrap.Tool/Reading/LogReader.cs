using System.Buffers;
using System.Diagnostics;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Reading;

/// <summary>
/// Passes one input's chunks to its parser, and tells the parser how long the input has been idle. The caller decides
/// when to read, so a file is never read more than one chunk ahead.
/// </summary>
internal sealed class LogReader(LogInput input, LogParser parser, string? label)
{
    /// <summary>How long a caller should wait before it reads again from inputs that had nothing new.</summary>
    public const int PollMilliseconds = 125;

    private long? _idleSince;
    private bool _hasRecords;
    private bool _hasDatedRecords;
    private bool _hasDatedLines;

    public LogInput Input => input;

    public MergeTimeTracker MergeTimes { get; } = new();

    public long? FirstInvalidUtf8Line => parser.FirstInvalidUtf8Line;

    public bool HasEntries { get; private set; }

    public bool HasLevels { get; private set; }

    /// <summary>Whether any record has a date. In a file with no records, a line of text may have it.</summary>
    public bool HasDates => _hasRecords ? _hasDatedRecords : _hasDatedLines;

    /// <summary>The first time whose date was ambiguous, or null if there was none.</summary>
    public string? AmbiguousTime { get; private set; }

    public bool HasEnded { get; private set; }

    /// <summary>Whether a followed file's existing content has been read. True at once for a followed pipe.</summary>
    public bool HasCaughtUp { get; private set; } = input.Follows && input.MayBePipe;

    /// <summary>Returns the next finished entry, or null if more input has to be read first.</summary>
    public Entry? Take()
    {
        if (parser.Take() is not Entry entry)
        {
            return null;
        }

        HasEntries = true;
        AmbiguousTime ??= entry.HasAmbiguousDate ? entry.TimeText : null;
        HasLevels |= entry.Level is not null;
        _hasRecords |= entry.Kind == EntryKind.Record;
        _hasDatedRecords |= entry is { Kind: EntryKind.Record, NearestTime: not null };
        _hasDatedLines |= entry.NearestTime is not null;

        // The label is the file's name, which is shown before each entry if several files are read.
        if (label is not null)
        {
            entry.Source = entry.Source is null ? label : $"{label}/{entry.Source}";
        }

        return entry;
    }

    /// <summary>Reads one chunk, or returns false if no data is ready. Either case can finish entries.</summary>
    public bool TryRead()
    {
        if (_idleSince is long since)
        {
            // Time beyond one poll interval is not idle input: the tool was blocked by a pager, or was suspended.
            parser.AddIdleTime(Math.Min(Stopwatch.GetElapsedTime(since).TotalMilliseconds, PollMilliseconds));
        }

        byte[] buffer = ArrayPool<byte>.Shared.Rent(LogInput.ChunkLength);
        InputStatus status = input.Read(buffer, out ReadOnlySpan<byte> utf8);
        parser.Add(utf8);
        ArrayPool<byte>.Shared.Return(buffer);

        _idleSince = status == InputStatus.Waiting ? Stopwatch.GetTimestamp() : null;
        HasEnded = status == InputStatus.Ended;
        if (status is InputStatus.Ended or InputStatus.Restarted)
        {
            parser.Finish();
        }
        else if (status == InputStatus.Waiting && input.Follows && !HasCaughtUp)
        {
            HasCaughtUp = true;
            parser.CatchUp();
        }

        return status != InputStatus.Waiting;
    }
}
