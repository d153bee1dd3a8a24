using System.Text;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>
/// The one writer of batches and of the pinned pane. Its thread alone touches the device. It calls no
/// <see cref="TextWriter"/> and needs no lock that a program can hold, so a wait for it is a wait for the reader.
/// </summary>
internal sealed class ConsoleOwner
{
    private const int BatchMilliseconds = 1;
    private const int FrameMilliseconds = 33;

    // How often a pane's terminal is looked at for a new size, and for a move to or from the background.
    private const int WatchMilliseconds = 100;

    // Longer than the 100 ms after which the runtime stops letting a busy holder take a lock again.
    private const int LongestLockWait = 256;

    private static readonly Lazy<ConsoleOwner> LazyOfProcess = new(() =>
    {
        var owner = new ConsoleOwner(new ProcessConsole());
        _ = new ExitHooks(owner);
        return owner;
    });

    private readonly IConsoleDevice _device;
    private readonly Ending _ending;
    private readonly OutputQueue _queue;
    private readonly Screen _screen;

    public ConsoleOwner(IConsoleDevice device, int stallMilliseconds = 3000, int graceMilliseconds = 2000)
    {
        _device = device;
        _ending = new Ending(graceMilliseconds);
        _queue = new OutputQueue(_ending, stallMilliseconds);
        _screen = new Screen(device, new DeviceWriter(device, _queue.NoteProgress));
        Pane = new SharedPane(device, _queue, _ending);
        new Thread(Work) { IsBackground = true, Name = "LogWrap console" }.UnsafeStart();
    }

    /// <summary>Started at its first use, and kept until the process ends.</summary>
    public static ConsoleOwner OfProcess => LazyOfProcess.Value;

    public static bool HasStarted => LazyOfProcess.IsValueCreated;

    public SharedPane Pane { get; }

    public Encoding Encoding => _device.Encoding;

    /// <summary>Queues a record. Once the process is ending, nothing is left in the queue.</summary>
    public void Add(ReadOnlySpan<char> rows, StandardStream stream, Patience patience)
    {
        if (!rows.IsEmpty && _queue.TryMakeRoom(patience))
        {
            _queue.Add(rows, new Run(RunKind.Records, stream, _device.Encoding));
            if (_ending.IsUnderWay)
            {
                Flush(patience);
            }
        }
    }

    public void Flush(Patience patience) => _queue.WaitForRound(patience);

    /// <summary>Leaves the pane behind and writes everything, before an end that may not be certain.</summary>
    public void End(bool isCertain)
    {
        _ending.Begin(isCertain);
        Pane.LeaveBehind();
        Flush(Patience.UntilStalled);
        _ending.LetProceed();
    }

    private void Work()
    {
        while (true)
        {
            int pause = Pane.IsShown ? FrameMilliseconds : BatchMilliseconds;
            int idle = Pane.IsInUse || _ending.IsUnderWay ? WatchMilliseconds : Timeout.Infinite;
            bool hasNews = _queue.BeginRound(pause, idle);
            try
            {
                WriteRound(hasNews);
            }
            catch (Exception)
            {
                // Not even a lack of memory for one frame may end the program, or leave its threads waiting.
            }

            _queue.EndRound();
        }
    }

    private void WriteRound(bool hasNews)
    {
        using HeldLock console = LockConsole();
        _ending.CheckForSurvival();

        // In this order, the round that takes the pane away also has all that was queued while it was shown.
        PaneView view = Pane.TakeView();
        _screen.Show(_queue.Take(), view, hasNews);
        Pane.NoteWritten();
    }

    /// <summary>
    /// The lock of <see cref="Console.Out"/> keeps the program's own writes and ours from cutting into each other. It
    /// is a courtesy, which this thread goes without rather than wait for one who is waiting for it.
    /// </summary>
    private HeldLock LockConsole()
    {
        for (int wait = 0; ; wait = Math.Clamp(2 * wait, 1, LongestLockWait))
        {
            HeldLock console = HeldLock.TryEnter(Console.Out, TimeSpan.FromMilliseconds(wait));

            // A holder that keeps it so long, and not for a slow reader, may be inside Environment.Exit.
            bool isOverdue = wait == LongestLockWait && _queue.IsAwaited && _device.HasRoom;
            if (console.IsHeld || _queue.IsConsoleLent || isOverdue)
            {
                return console;
            }
        }
    }
}
