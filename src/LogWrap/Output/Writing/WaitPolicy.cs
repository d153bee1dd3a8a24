namespace LogWrap.Output;

/// <summary>How long a caller waits for the reader.</summary>
internal enum WaitMode
{
    None,
    Infinite,

    /// <summary>Endlessly, but once a signal has come, only while the reader goes on.</summary>
    UntilSignalAndStall,

    /// <summary>While the reader goes on.</summary>
    UntilStall,

    /// <summary>For what is left of the time that a signal allows.</summary>
    WithinSignal,
}

/// <summary>The table in docs/batching.md, which decides every wait for the reader.</summary>
/// <param name="stallMilliseconds">How long a reader may take nothing before it counts as stalled.</param>
/// <param name="signalMilliseconds">How long a signal may be held up.</param>
internal sealed class WaitPolicy(int stallMilliseconds, int signalMilliseconds)
{
    private const long NoSignal = 0;

    private long _signalEndsAt = NoSignal;
    private volatile bool _isExiting;

    // Whether every logger that has queued a record has DropWrite; null until one has.
    private bool? _doAllDrop;

    /// <summary>Whether the process is past its last flush, and nothing may be held back for later.</summary>
    public bool IsExiting => _isExiting;

    /// <summary>Whether it is exiting, or a signal has come so lately that it may still be about to.</summary>
    public bool MayEnd => _isExiting || IsInSignal;

    private bool IsInSignal => Volatile.Read(ref _signalEndsAt) is not NoSignal and long end
        && Environment.TickCount64 < end;

    public bool HasHadSignal => Volatile.Read(ref _signalEndsAt) != NoSignal;

    /// <summary>For a log call that finds the queue full.</summary>
    public static WaitMode ForFullQueue(RecordLevel level, bool drops) =>
        !drops ? WaitMode.Infinite : IsUrgent(level) ? WaitMode.UntilStall : WaitMode.None;

    /// <summary>For a log call whose record is queued. One in a batch or a pane is deferred.</summary>
    public WaitMode ForRecord(RecordLevel level, bool isDeferred, bool drops)
    {
        if (_doAllDrop is null || (_doAllDrop == true && !drops))
        {
            _doAllDrop = drops;
        }

        bool isDue = IsUrgent(level) || !isDeferred || _isExiting;
        return isDue ? ForFlush(drops) : IsInSignal ? WaitMode.WithinSignal : WaitMode.None;
    }

    /// <summary>Whether a record has to survive a crash.</summary>
    public static bool IsUrgent(RecordLevel level) => level is RecordLevel.Error or RecordLevel.Critical;

    /// <summary>For a disposal or a flush.</summary>
    public static WaitMode ForFlush(bool drops) => drops ? WaitMode.UntilStall : WaitMode.UntilSignalAndStall;

    public WaitMode BeginExit()
    {
        _isExiting = true;
        return ForFlush(drops: _doAllDrop == true);
    }

    /// <summary>A signal that comes within another's time gets none of its own.</summary>
    public WaitMode BeginSignal()
    {
        if (!IsInSignal)
        {
            Volatile.Write(ref _signalEndsAt, Environment.TickCount64 + signalMilliseconds);
        }

        return WaitMode.WithinSignal;
    }

    /// <summary>Whether a wait is over, for a reader that has taken nothing for some time.</summary>
    public bool HasTimedOut(WaitMode wait, long idleMilliseconds) => wait switch
    {
        WaitMode.Infinite => false,
        WaitMode.UntilSignalAndStall => idleMilliseconds > stallMilliseconds && HasHadSignal,
        WaitMode.UntilStall => idleMilliseconds > stallMilliseconds,
        WaitMode.WithinSignal => !IsInSignal,
        _ => true,
    };
}
