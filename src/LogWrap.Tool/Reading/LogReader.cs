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

    private readonly bool _mayBePipe = input.MayBePipe;
    private LogParser? _parser = parser;
    private long? _idleSince;
    private double _idleMilliseconds;
    private bool _hasRecords;
    private bool _hasDatedRecords;
    private bool _hasDatedLines;

    public LogInput Input => input;

    public MergeTimeTracker MergeTimes { get; } = new();

    /// <summary>The most bytes to read at once. Files that are merged share one budget.</summary>
    public int ChunkLength { get; init; } = LogInput.ChunkLength;

    /// <summary>Whether what a followed pipe writes before its first silence counts as its existing content.</summary>
    public bool WaitsForPipe { get; init; }

    public long? FirstInvalidUtf8Line { get; private set; }

    public bool HasEntries { get; private set; }

    public bool HasLevels { get; private set; }

    /// <summary>Whether any record has a date. In a file with no records, a line of text may have it.</summary>
    public bool HasDates => _hasRecords ? _hasDatedRecords : _hasDatedLines;

    /// <summary>The first time whose date was ambiguous, or null if there was none.</summary>
    public string? AmbiguousTime { get; private set; }

    public bool HasEnded { get; private set; }

    /// <summary>Whether a followed input's existing content has been read. A pipe usually has none.</summary>
    public bool HasCaughtUp { get => field || (input.Follows && _mayBePipe && !WaitsForPipe); private set; }

    /// <summary>Returns the next finished entry, or null if more input has to be read first.</summary>
    public Entry? Take()
    {
        if (_parser?.Take() is not Entry entry)
        {
            // The summary of a finished file is kept for the warnings, but its buffers are not.
            _parser = HasEnded ? null : _parser;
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
        if (HasEnded || _parser is not LogParser active)
        {
            return false;
        }

        if (_idleSince is long since)
        {
            // Time beyond one poll interval is not idle input: the tool was blocked by a pager, or was suspended.
            double idle = Math.Min(Stopwatch.GetElapsedTime(since).TotalMilliseconds, PollMilliseconds);
            active.AddIdleTime(idle);
            _idleMilliseconds += idle;
        }

        byte[] buffer = ArrayPool<byte>.Shared.Rent(ChunkLength);
        InputStatus status = input.Read(buffer.AsSpan(0, ChunkLength), out ReadOnlySpan<byte> utf8);
        active.Add(utf8);
        ArrayPool<byte>.Shared.Return(buffer);

        bool isWaiting = status == InputStatus.Waiting;
        _idleSince = isWaiting ? Stopwatch.GetTimestamp() : null;
        _idleMilliseconds = isWaiting ? _idleMilliseconds : 0;
        bool isAtEnd = isWaiting && (!input.MayBePipe || _idleMilliseconds >= SourceParser.SilenceMilliseconds);
        if (status is InputStatus.Ended or InputStatus.Restarted)
        {
            active.Finish();
            HasEnded = status == InputStatus.Ended;
        }
        else if (isAtEnd && input.Follows && !HasCaughtUp)
        {
            HasCaughtUp = true;
            active.CatchUp();
        }

        FirstInvalidUtf8Line = active.FirstInvalidUtf8Line;
        return !isWaiting;
    }

    /// <summary>Reads all of a file that is not followed.</summary>
    public IEnumerable<Entry> ReadToEnd()
    {
        while (!HasEnded)
        {
            TryRead();
            while (Take() is Entry entry)
            {
                yield return entry;
            }
        }
    }

    /// <summary>Stops following the file, and finishes its last entries.</summary>
    public void Stop()
    {
        _parser?.Finish();
        HasEnded = true;
    }
}
