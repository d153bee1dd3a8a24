namespace LogWrap.Output;

/// <summary>How long a thread waits for the reader (the terminal or pipe consumer) to take its output.</summary>
internal enum WaitMode
{
    None,
    Infinite,

    /// <summary>Wait until a signal has arrived and the reader has also stalled; otherwise indefinitely.</summary>
    UntilSignalAndStall,

    /// <summary>Wait until the reader stalls, which means that it takes no output for the stall timeout.</summary>
    UntilStall,

    /// <summary>Wait until the grace period that follows a signal is over.</summary>
    UntilGracePeriodEnds,
}

/// <summary>Decides how long each operation waits for its output, by the table in docs/architecture.md.</summary>
/// <param name="stallMilliseconds">How long the reader may take no output before it counts as stalled.</param>
/// <param name="signalMilliseconds">The grace period: how long a signal may be delayed to finish writing.</param>
/// <param name="time">The clock.</param>
internal sealed class WaitPolicy(int stallMilliseconds, int signalMilliseconds, TimeProvider time)
{
    public const int DefaultGracePeriodMilliseconds = 2000;

    private const long NoSignal = 0;

    private long _gracePeriodEndsAt = NoSignal;
    private volatile bool _isExiting;
    private volatile Crash? _crash;

    // Which kinds of logger have queued a record. The exit gives up on a stalled reader only if all of them drop.
    private volatile bool _hasDroppingLogger;
    private volatile bool _hasWaitingLogger;

    /// <summary>
    /// Whether a program can raise the event for an unhandled exception itself, and then go on. A handler cannot tell
    /// this from a real crash, except by still being alive a little later.
    /// </summary>
    public static bool CanSurviveCrash => Environment.Version.Major >= 10;

    public int GracePeriodMilliseconds => signalMilliseconds;

    /// <summary>The time in milliseconds, from an arbitrary start.</summary>
    public long Now => (long)time.GetElapsedTime(startingTimestamp: 0).TotalMilliseconds;

    public bool IsCrashing => CrashingThread is not null;

    public bool IsOtherThreadCrashing => CrashingThread is int thread && thread != Environment.CurrentManagedThreadId;

    /// <summary>Whether the flush at exit has begun, so that no output may be held back for later.</summary>
    public bool IsExiting => _isExiting || IsCrashing;

    /// <summary>Whether the process is exiting, or may be about to because a signal has just arrived.</summary>
    public bool MayEnd => IsExiting || IsInGracePeriod;

    private int? CrashingThread => _crash is { } crash && Now < crash.EndsAt ? crash.Thread : null;

    private bool IsInGracePeriod => HasHadSignal && Now < Volatile.Read(ref _gracePeriodEndsAt);

    public bool HasHadSignal => Volatile.Read(ref _gracePeriodEndsAt) != NoSignal;

    /// <summary>Returns how long a log call waits for space in a full queue.</summary>
    public static WaitMode ForFullQueue(RecordLevel level, bool dropsWhenFull) =>
        !dropsWhenFull ? WaitMode.Infinite : IsUrgent(level) ? WaitMode.UntilStall : WaitMode.None;

    /// <summary>Returns how long a log call waits after queuing. Batched and pane records are deferred.</summary>
    public WaitMode ForRecord(RecordLevel level, bool isDeferred, bool dropsWhenFull)
    {
        if (dropsWhenFull && !_hasDroppingLogger)
        {
            _hasDroppingLogger = true;
        }
        else if (!dropsWhenFull && !_hasWaitingLogger)
        {
            _hasWaitingLogger = true;
        }

        bool mustFlush = IsUrgent(level) || !isDeferred || IsExiting;
        return mustFlush ? ForFlush(dropsWhenFull) : IsInGracePeriod ? WaitMode.UntilGracePeriodEnds : WaitMode.None;
    }

    /// <summary>Returns whether a record must be written before its log call returns, to survive a crash.</summary>
    public static bool IsUrgent(RecordLevel level) => level is RecordLevel.Error or RecordLevel.Critical;

    /// <summary>Returns how long a flush or a disposal waits.</summary>
    public static WaitMode ForFlush(bool dropsWhenFull) =>
        dropsWhenFull ? WaitMode.UntilStall : WaitMode.UntilSignalAndStall;

    public WaitMode BeginExit()
    {
        _isExiting = true;
        _crash = null;
        return ForExit();
    }

    public WaitMode BeginCrash()
    {
        _crash = new Crash(Environment.CurrentManagedThreadId, EndsAt: long.MaxValue);
        return ForExit();
    }

    /// <summary>Starts the grace period after which a process that is still alive has survived its crash.</summary>
    public void NoteCrashFlushed()
    {
        if (CanSurviveCrash)
        {
            _crash = new Crash(Environment.CurrentManagedThreadId, Now + signalMilliseconds);
        }
    }

    /// <summary>Starts the grace period. A second signal during the period does not extend it.</summary>
    public WaitMode BeginSignal()
    {
        if (!IsInGracePeriod)
        {
            Volatile.Write(ref _gracePeriodEndsAt, Now + signalMilliseconds);
        }

        return WaitMode.UntilGracePeriodEnds;
    }

    /// <summary>Returns whether to give up, given the time since the reader last took any output.</summary>
    public bool HasTimedOut(WaitMode wait, long idleMilliseconds) => wait switch
    {
        WaitMode.Infinite => false,
        WaitMode.UntilSignalAndStall => idleMilliseconds > stallMilliseconds && HasHadSignal,
        WaitMode.UntilStall => idleMilliseconds > stallMilliseconds,
        WaitMode.UntilGracePeriodEnds => !IsInGracePeriod,
        _ => true,
    };

    private WaitMode ForExit() => ForFlush(dropsWhenFull: _hasDroppingLogger && !_hasWaitingLogger);

    private sealed record Crash(int Thread, long EndsAt);
}
