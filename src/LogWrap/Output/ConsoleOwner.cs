using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>
/// Runs the writer thread, which alone writes batches and draws the pinned pane. The thread calls no
/// <see cref="TextWriter"/>, and can do without the locks of Console's writers, which the program may hold. Waiting for
/// the thread therefore means waiting only for the reader: the terminal or process that consumes the output.
/// </summary>
internal sealed class ConsoleOwner
{
    private const int BatchIntervalMilliseconds = 1;
    private const int FrameIntervalMilliseconds = 33;

    // How often a pane checks whether the terminal was resized, or the process moved to or from the background.
    private const int TerminalPollMilliseconds = 100;

    // In milliseconds. Only after 100 ms of waiting does the runtime stop a busy thread from retaking a lock first.
    private const int MaxLockTimeout = 256;

    // The total milliseconds to wait for a lock when there is no way to tell whether a slow reader blocks its holder.
    private const int FallbackLockTimeout = 3000;
    private const int NoticeTimeout = 50;

    private static readonly Lazy<ConsoleOwner> LazyInstance = new(() => ExitHooks.AddTo(new(new ProcessConsole())));

    private readonly ScreenWriter _screen;

    // The lines of failed rounds that have not been reported yet. Only the writer thread uses this.
    private long _failedLines;

    public ConsoleOwner(
        IConsoleDevice device,
        int stallMilliseconds = 3000,
        int signalMilliseconds = WaitPolicy.DefaultGracePeriodMilliseconds,
        TimeProvider? time = null)
    {
        Device = device;
        Policy = new WaitPolicy(stallMilliseconds, signalMilliseconds, time ?? TimeProvider.System);
        Queue = new OutputQueue(device, Policy);
        Pane = new SharedPane(device, Queue, Policy);
        _screen = new ScreenWriter(device, new DeviceWriter(device, Queue.NoteProgress));

        // Create the writers now. Creating one waits for any thread that is setting Console.OutputEncoding, and that
        // thread may be waiting for a lock whose holder is waiting for the writer thread.
        _ = Console.Out;
        _ = Console.Error;
        new Thread(RunWriterThread) { IsBackground = true, Name = "LogWrap console" }.UnsafeStart();
    }

    /// <summary>The process's instance, which starts on first use and runs until the process ends.</summary>
    public static ConsoleOwner Instance => LazyInstance.Value;

    public static bool HasStarted => LazyInstance.IsValueCreated;

    public IConsoleDevice Device { get; }

    public WaitPolicy Policy { get; }

    public OutputQueue Queue { get; }

    public SharedPane Pane { get; }

    public void OnExit() => FlushOrReportLoss(Policy.BeginExit());

    public void OnCrash()
    {
        FlushOrReportLoss(Policy.BeginCrash());
        Policy.NoteCrashFlushed();
    }

    /// <param name="isCancelled">Whether a handler has already cancelled the signal, so the program continues.</param>
    public void OnSignal(bool isCancelled)
    {
        // Flushing uses Console, which can itself be deadlocked. The signal must still end the program.
        WaitMode wait = Policy.BeginSignal();
        bool isFlushed = false;
        RunForAtMost(Policy.GracePeriodMilliseconds, () => isFlushed = TryFlush(wait));
        if (!isFlushed && !isCancelled)
        {
            ReportLostLines();
        }
    }

    /// <summary>Runs an action on a background thread, which cannot delay the exit after the timeout.</summary>
    private static void RunForAtMost(int milliseconds, Action action)
    {
        var thread = new Thread(action.Invoke) { IsBackground = true };
        thread.UnsafeStart();
        thread.Join(milliseconds);
    }

    /// <summary>Writes all pending output, and returns false if the wait timed out.</summary>
    private bool TryFlush(WaitMode wait)
    {
        Pane.QueueFinalOutput();
        return Queue.WaitForRound(wait);
    }

    private void FlushOrReportLoss(WaitMode wait)
    {
        if (!TryFlush(wait))
        {
            ReportLostLines();
        }
    }

    private void ReportLostLines()
    {
        long lines = Queue.CountUnwritten() + _screen.HeldLines;
        if (lines > 0)
        {
            string text = $"LogWrap stopped waiting for the console. {lines} line(s) are lost if the program ends now.";
            byte[] notice = Device.Encoding.GetBytes(text + Environment.NewLine);

            // Standard error may be stalled too.
            RunForAtMost(NoticeTimeout, () => Device.Write(StandardStream.Error, notice));
        }
    }

    private void RunWriterThread()
    {
        while (true)
        {
            int interval = Pane.IsShown ? FrameIntervalMilliseconds : BatchIntervalMilliseconds;
            bool hasChanges = Queue.BeginRound(interval, Pane.IsInUse ? TerminalPollMilliseconds : Timeout.Infinite);
            try
            {
                LockAndWrite(hasChanges);
                Pane.NoteWritten();
            }
            catch (Exception)
            {
                // No failure, not even running out of memory for a frame, may end the program or leave threads waiting.
                _failedLines += Queue.CountUnwrittenInRound() + _screen.TakeReleasedLines();
            }

            ReportFailedLines();
            Queue.EndRound();
        }
    }

    private void ReportFailedLines()
    {
        try
        {
            if (_failedLines > 0)
            {
                string text = $"LogWrap failed to write to the console. Up to {_failedLines} line(s) are lost.";
                Device.Write(StandardStream.Error, Device.Encoding.GetBytes(text + Environment.NewLine));
                _failedLines = 0;
            }
        }
        catch (Exception)
        {
            // The next round tries again.
        }
    }

    /// <summary>
    /// Writes everything queued so far. Holding the locks of <see cref="Console"/>'s writers keeps the program's lines
    /// and LogWrap's from interleaving. The locks are skipped if their holder may be waiting for this thread.
    /// </summary>
    private void LockAndWrite(bool hasChanges)
    {
        for (int timeout = 0, waited = 0; ; timeout = Math.Clamp(2 * timeout, 1, MaxLockTimeout))
        {
            // Get both writers before locking either. The getters can wait for a thread that is setting
            // Console.OutputEncoding, and that thread locks each writer to flush it.
            TextWriter errorWriter = Console.Error;
            TextWriter outputWriter = Console.Out;

            // Lock in the runtime's order: Error, then Out. Out alone is not enough, because the runtime holds only
            // Error between the chunks of a long line to stderr.
            bool needsErrorLock = !OperatingSystem.IsWindows() || Queue.UsesStandardError;
            using TimedLock error = needsErrorLock ? TimedLock.TryEnter(errorWriter, timeout) : default;
            using TimedLock output = TimedLock.TryEnter(outputWriter, timeout);
            waited = Math.Min(waited + timeout, FallbackLockTimeout);

            // A thread that holds a lock this long, without a slow reader to blame, may be inside Environment.Exit.
            bool isOverdue = timeout == MaxLockTimeout && Queue.IsAwaited
                && (Device.HasRoom ?? waited == FallbackLockTimeout);
            bool mayWrite = (output.IsHeld && error.IsHeld == needsErrorLock)
                || Queue.WaiterHoldsConsoleLock || isOverdue;

            // The snapshot must be taken before the batch. Otherwise text that is queued between the two could be
            // written after the pane has gone.
            if (mayWrite && Pane.TryTakeSnapshot(timeout, out PaneSnapshot snapshot))
            {
                _screen.Show(Queue.Take(), snapshot, hasChanges);
                return;
            }
        }
    }
}
