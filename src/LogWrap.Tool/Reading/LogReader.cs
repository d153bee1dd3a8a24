using System.Diagnostics;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Reading;

/// <summary>
/// Passes one input's chunks to its parser, and tells the parser how long the input has been idle. The caller decides
/// when to read, so a file is never read more than a few chunks ahead.
/// </summary>
internal sealed class LogReader(LogInput input, LogParser parser, string? label)
{
    /// <summary>How long a caller should wait before it reads again from inputs that had nothing new.</summary>
    public const int PollMilliseconds = 125;

    // A pipe that keeps writing a little is never silent for long, so the total wait for its old content is limited.
    private const int MaxPipeWaitMilliseconds = 2000;

    private readonly bool _mayBePipe = input.MayBePipe;
    private readonly SortTimeTracker _sortTimes = new(parser.Layouts);
    private readonly Queue<InputChunk> _readAhead = [];
    private LogParser? _parser = parser;
    private long? _idleSince;
    private double _totalIdleMilliseconds;
    private bool _mayReadAhead;
    private bool _hasReadData;
    private bool _hasReachedEnd;
    private bool _hasRecords;
    private bool _hasDatedRecords;
    private bool _hasDatedLines;

    public LogInput Input => input;

    /// <summary>Whether to set <see cref="Entry.SortTime"/>.</summary>
    public bool SetsSortTimes { get; init; }

    public bool HasSortTimes { get; private set; }

    /// <summary>The most bytes that may be read but not parsed yet. Files that are merged share one budget.</summary>
    public int ReadAheadLength { get; init; } = LogInput.ChunkLength;

    /// <summary>
    /// Whether a followed pipe has old content, as it does for --tail. That content is the pipe's first burst of
    /// data. Otherwise everything that a pipe writes is new.
    /// </summary>
    public bool PipeHasOldContent { get; init; }

    public long? FirstInvalidUtf8Line { get; private set; }

    public bool LacksJournalMessages { get; private set; }

    /// <summary>Whether the latest read found that the followed file had been truncated.</summary>
    public bool WasTruncated { get; private set; }

    public bool HasEntries { get; private set; }

    public bool HasLevels { get; private set; }

    /// <summary>Whether any record has a date. In a file with no records, a line of text may have it.</summary>
    public bool HasDates => _hasRecords ? _hasDatedRecords : _hasDatedLines;

    /// <summary>The first time whose date was ambiguous, or null if there was none.</summary>
    public string? AmbiguousTime { get; private set; }

    public bool HasEnded { get; private set; }

    /// <summary>How long the input has had nothing new.</summary>
    public double IdleMilliseconds { get; private set; }

    /// <summary>Whether a followed input's old content has been read.</summary>
    public bool HasCaughtUp => _hasReachedEnd || (input.Follows && _mayBePipe && !PipeHasOldContent);

    private bool HasPipePaused => _totalIdleMilliseconds >= MaxPipeWaitMilliseconds
        || (_hasReadData && IdleMilliseconds >= SourceParser.SilenceMilliseconds);

    /// <summary>Returns the next finished entry, or null if more input has to be read first.</summary>
    public Entry? Take()
    {
        if (_parser?.Take() is not Entry entry)
        {
            if (HasEnded)
            {
                // A finished file is kept for the warnings, but its parser's buffers are no longer needed.
                _parser = null;
            }

            return null;
        }

        HasEntries = true;
        AmbiguousTime ??= entry.HasAmbiguousDate ? entry.TimeText : null;
        HasLevels |= entry.Level is not null;
        _hasRecords |= entry.Kind == EntryKind.Record;
        _hasDatedRecords |= entry is { Kind: EntryKind.Record, NearestTime: not null };
        _hasDatedLines |= entry.NearestTime is not null;

        // The label is the file's name, which is shown before each entry if several files are read.
        entry.Source = InputFiles.JoinLabels(label, entry.Source);
        entry.SortTime = SetsSortTimes ? _sortTimes.SortTimeOf(entry) : null;
        HasSortTimes |= entry.SortTime is not null;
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
            IdleMilliseconds += idle;
            _totalIdleMilliseconds += idle;
        }

        using InputChunk chunk = NextChunk(active.Options);
        InputStatus status = chunk.Status;
        active.Add(chunk);

        bool isWaiting = status == InputStatus.Waiting;
        _idleSince = isWaiting ? Stopwatch.GetTimestamp() : null;
        IdleMilliseconds = isWaiting ? IdleMilliseconds : 0;
        _hasReadData |= !isWaiting;
        bool isAtEnd = isWaiting && (!input.MayBePipe || HasPipePaused);
        WasTruncated = status == InputStatus.Truncated;
        if (status is InputStatus.Ended or InputStatus.Replaced or InputStatus.Truncated)
        {
            active.Finish();
            HasEnded = status == InputStatus.Ended;
        }
        else if (isAtEnd && input.Follows && !HasCaughtUp)
        {
            _hasReachedEnd = true;
            active.CatchUp();
        }

        FirstInvalidUtf8Line = active.FirstInvalidUtf8Line;
        LacksJournalMessages = active.LacksJournalMessages;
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

    private InputChunk NextChunk(ReadOptions options)
    {
        int chunkLength = Math.Min(ReadAheadLength, LogInput.ChunkLength);
        while (_readAhead.Count == 0 || (_mayReadAhead && (_readAhead.Count + 1) * chunkLength <= ReadAheadLength))
        {
            var chunk = new InputChunk(input, chunkLength, options);
            _mayReadAhead = chunk is { Status: InputStatus.Data, IsParsedAhead: true };
            _readAhead.Enqueue(chunk);
        }

        return _readAhead.Dequeue();
    }
}
