using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>
/// The one writer of batches and of the pinned pane. Its thread calls no <see cref="TextWriter"/> and needs no lock
/// that a program can hold, so a wait for it is a wait for the reader.
/// </summary>
internal sealed class ConsoleOwner
{
    private const int BatchMilliseconds = 1;
    private const int FrameMilliseconds = 33;

    // How often a pane's terminal is looked at for a new size, and for a move to or from the background.
    private const int WatchMilliseconds = 100;

    // Longer than the 100 ms after which the runtime stops letting a busy holder take a lock again.
    private const int MaxLockWait = 256;

    // For how long a lock is waited for where it cannot be known whether its holder is waiting for the reader.
    private const int BlindLockWait = 3000;
    private const int NoticeMilliseconds = 50;

    private static readonly Lazy<ConsoleOwner> LazyOfProcess = new(() => ExitHooks.AddTo(new(new ProcessConsole())));

    private readonly ScreenWriter _screen;

    public ConsoleOwner(IConsoleDevice device, int stallMilliseconds = 3000, int signalMilliseconds = 2000)
    {
        Device = device;
        Rules = new WaitPolicy(stallMilliseconds, signalMilliseconds);
        Queue = new OutputQueue(device, Rules);
        Pane = new SharedPane(device, Queue, Rules);
        _screen = new ScreenWriter(device, new DeviceWriter(device, Queue.NoteProgress));
        new Thread(Work) { IsBackground = true, Name = "LogWrap console" }.UnsafeStart();
    }

    /// <summary>Started at its first use, and kept until the process ends.</summary>
    public static ConsoleOwner OfProcess => LazyOfProcess.Value;

    public static bool HasStarted => LazyOfProcess.IsValueCreated;

    public IConsoleDevice Device { get; }

    public WaitPolicy Rules { get; }

    public OutputQueue Queue { get; }

    public SharedPane Pane { get; }

    public void OnExit() => LeaveAll(Rules.BeginExit(), reportsLoss: true);

    /// <param name="isCancelled">Whether the program is already known to go on.</param>
    public void OnSignal(bool isCancelled) => LeaveAll(Rules.BeginSignal(), reportsLoss: !isCancelled);

    private void LeaveAll(WaitMode wait, bool reportsLoss)
    {
        Pane.QueueFinalOutput();
        if (!Queue.WaitForRound(wait) && reportsLoss && Queue.CountUnwritten() is > 0 and long lines)
        {
            // Standard error may be stalled too, so the write is left to a thread that the end does not wait for.
            string text = $"LogWrap stopped waiting for the console. {lines} line(s) are lost if the program ends now.";
            byte[] notice = Device.Encoding.GetBytes(text + Environment.NewLine);
            var writer = new Thread(() => Device.Write(StandardStream.Error, notice)) { IsBackground = true };
            writer.UnsafeStart();
            writer.Join(NoticeMilliseconds);
        }
    }

    private void Work()
    {
        while (true)
        {
            int pause = Pane.IsShown ? FrameMilliseconds : BatchMilliseconds;
            bool hasNews = Queue.BeginRound(pause, idle: Pane.IsInUse ? WatchMilliseconds : Timeout.Infinite);
            try
            {
                LockAndWrite(hasNews);
            }
            catch (Exception)
            {
                // Not even a lack of memory for one frame may end the program, or leave its threads waiting.
            }

            Queue.EndRound();
        }
    }

    /// <summary>
    /// The locks of <see cref="Console"/>'s writers keep the program's own lines and ours from cutting into each other.
    /// They are a courtesy, which this thread goes without rather than wait for one who is waiting for it.
    /// </summary>
    private void LockAndWrite(bool hasNews)
    {
        for (int wait = 0, waited = 0; ; wait = Math.Clamp(2 * wait, 1, MaxLockWait))
        {
            // In the runtime's order. Between the pieces of a long line to stderr, it holds only the first.
            bool meetsError = !OperatingSystem.IsWindows() || Queue.UsesStandardError;
            using TimedLock error = meetsError ? TimedLock.TryEnter(Console.Error, wait) : default;
            using TimedLock output = TimedLock.TryEnter(Console.Out, wait);
            waited = Math.Min(waited + wait, BlindLockWait);

            // A holder that keeps one so long, and not for a slow reader, may be inside Environment.Exit.
            bool isOverdue = wait == MaxLockWait && Queue.IsAwaited && (Device.HasRoom ?? waited == BlindLockWait);
            if ((output.IsHeld && error.IsHeld == meetsError) || Queue.WaiterHoldsConsoleLock || isOverdue)
            {
                // In this order, the round that takes the pane away also has all that was queued while it was shown.
                PaneSnapshot view = Pane.TakeSnapshot();
                _screen.Show(Queue.Take(), view, hasNews);
                Pane.NoteWritten();
                return;
            }
        }
    }
}
