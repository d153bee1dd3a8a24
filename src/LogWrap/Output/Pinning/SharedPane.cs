using LogWrap.Panes;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>
/// Tracks whether the terminal's single pane is shown, and which <see cref="PinnedPane"/> instances (its "users") share
/// it. No code waits for the queue or writes to the console while it holds this class's lock.
/// </summary>
/// <remarks>
/// A logger whose set-up failed is never disposed of. The pane therefore appears only with its first record, and is
/// removed when the last user that supplied a record leaves.
/// </remarks>
internal sealed class SharedPane
{
    private readonly object _gate = new();
    private readonly IConsoleDevice _device;
    private readonly OutputQueue _queue;
    private readonly WaitPolicy _policy;
    private readonly ConsoleCapture _capture;

    private volatile PaneSession? _session;
    private volatile State _state;
    private TerminalSize _size;
    private bool _isInBackground;

    // Whether a suspension has ended since the last snapshot. Its records are due even if another has begun.
    private bool _hasResumed;

    public SharedPane(IConsoleDevice device, OutputQueue queue, WaitPolicy policy)
    {
        (_device, _queue, _policy) = (device, queue, policy);
        _capture = new ConsoleCapture(
            CreateWriter(StandardStream.Output),
            device.IsOnScreen(StandardStream.Error) ? CreateWriter(StandardStream.Error) : null);

        CapturingWriter CreateWriter(StandardStream stream) => new(stream, device, queue, policy, () => IsShown);
    }

    /// <summary>Any thread may set Shown or Leaving. Only the writer thread sets Erasing and then Hidden.</summary>
    private enum State
    {
        /// <summary>The pane is not on the screen, and output is written directly.</summary>
        Hidden,
        Shown,

        /// <summary>The writer thread's next write erases the pane and puts the queued text in its place.</summary>
        Leaving,

        /// <summary>The pane is being erased. Console's original writers, if restored now, could get ahead.</summary>
        Erasing,
    }

    public bool IsShown => _state == State.Shown;

    public bool IsInUse => _session is not null;

    public bool IsSuspended => _session is { Suspensions: > 0 };

    public PinnedPane? PrimaryUser
    {
        get
        {
            lock (_gate)
            {
                return _session?.PrimaryUser;
            }
        }
    }

    public void Join(PinnedPane user)
    {
        _device.PrepareForFrames();
        using TimedLock writerLock = _capture.LockCapturingWriter();
        lock (_gate)
        {
            AddUser(user);
            CaptureConsoleIfUsed();
        }
    }

    /// <summary>Removes a user. The caller must then flush and call <see cref="RestoreConsoleIfUnused"/>.</summary>
    public void Leave(PinnedPane user)
    {
        lock (_gate)
        {
            if (_session?.RemoveUser(user) == true)
            {
                QueueFinalOutput();
                _session.Close();
                _session = null;
            }
        }

        _queue.RequestRound();
    }

    /// <summary>Shows a record in the pane, and above it too if <paramref name="rowsAbove"/> is not empty.</summary>
    /// <returns>False if the pane cannot take the record, so the caller must write it as ordinary output.</returns>
    public bool TryShow(PinnedPane user, StoredRecord record, ReadOnlySpan<char> rowsAbove)
    {
        using TimedLock writerLock = _session?.Pane is null ? _capture.LockCapturingWriter() : default;
        lock (_gate)
        {
            if (user.IsDisposed)
            {
                return false;
            }

            PaneSession session = AddUser(user);
            bool isFirst = session.Pane is null;
            session.Store(user, record);
            if (isFirst)
            {
                RefreshTerminalState();
                CaptureConsoleIfUsed();
            }

            bool isTaken = IsShown || (IsSuspended && !_policy.IsExiting);
            Enqueue(isTaken ? rowsAbove : [], IsShown ? SegmentKind.Records : SegmentKind.SuspendedRecords);
            record.IsInScrollback = !rowsAbove.IsEmpty || !isTaken;
            _queue.RequestRound();
            return isTaken;
        }
    }

    /// <summary>Hides the pane. The caller must then flush and call <see cref="RestoreConsoleIfUnused"/>.</summary>
    /// <returns>The action that ends the suspension, or null if there is no pane to suspend.</returns>
    public Action? Suspend(PinnedPane user)
    {
        lock (_gate)
        {
            if ((user.IsDisposed ? _session : AddUser(user)) is not PaneSession session)
            {
                return null;
            }

            session.Suspensions++;
            UpdateState();
            return () => Resume(session);
        }
    }

    /// <summary>Queues the pane's visible rows, except for those of records that are in the scrollback.</summary>
    public void QueueFinalOutput()
    {
        lock (_gate)
        {
            if (IsShown)
            {
                Enqueue(PaneFrameBuilder.LastFrame(CreateSnapshot()), SegmentKind.FinalPaneRows);
                _state = State.Leaving;
            }
        }
    }

    /// <summary>Restores Console's original writers, if the pane is erased and is suspended or has no users.</summary>
    public void RestoreConsoleIfUnused()
    {
        using TimedLock writerLock = _state == State.Hidden ? _capture.LockOriginalWriter() : default;
        lock (_gate)
        {
            if (writerLock.IsHeld && _state == State.Hidden && _session is not { Suspensions: 0 })
            {
                _capture.Restore();
            }
        }
    }

    /// <summary>Captures the state to draw. Only the writer thread calls this and <see cref="NoteWritten"/>.</summary>
    /// <returns>
    /// False if the pane stayed locked. The caller must then release the locks of Console's writers before it retries:
    /// the pane's holder may be in <see cref="Console.SetOut"/>, which waits for any thread that is setting
    /// <see cref="Console.OutputEncoding"/>, and that thread needs those locks.
    /// </returns>
    public bool TryTakeSnapshot(int timeoutMilliseconds, out PaneSnapshot snapshot)
    {
        using TimedLock gate = TimedLock.TryEnter(_gate, timeoutMilliseconds);
        if (!gate.IsHeld)
        {
            snapshot = default;
            return false;
        }

        if (_session is not null || _state != State.Hidden)
        {
            RefreshTerminalState();
        }

        snapshot = CreateSnapshot();
        _hasResumed = false;
        _state = _state == State.Leaving ? State.Erasing : _state;
        return true;
    }

    public void NoteWritten()
    {
        lock (_gate)
        {
            _state = _state == State.Erasing ? State.Hidden : _state;
        }
    }

    private PaneSession AddUser(PinnedPane user)
    {
        if (_session is null)
        {
            _session = new PaneSession(_queue.RequestRound);
            _capture.SaveOriginals();
            _queue.RequestRound();
        }

        _session.AddUser(user);
        return _session;
    }

    private void CaptureConsoleIfUsed()
    {
        if (_session is { Suspensions: 0 })
        {
            _capture.Install();
        }
    }

    private void Resume(PaneSession session)
    {
        _device.PrepareForFrames();
        using TimedLock writerLock = _capture.LockCapturingWriter();
        lock (_gate)
        {
            if (--session.Suspensions == 0 && session == _session)
            {
                CaptureConsoleIfUsed();
                UpdateState();
                _hasResumed = true;
                _queue.RequestRound();
            }
        }
    }

    private void Enqueue(ReadOnlySpan<char> rows, SegmentKind kind) =>
        _queue.Add(rows, new BatchSegment(kind, StandardStream.Output, _device.Encoding));

    private void RefreshTerminalState()
    {
        _size = _device.Target.Size is { IsKnown: true, Rows: > 0 } size ? size : _size;
        _isInBackground = _device.IsInBackground;
        UpdateState();
    }

    // An exit or a signal stops the pane from appearing, but does not hide a pane that is already shown. That is left
    // to QueueFinalOutput, so that the pane's final rows are not lost.
    private void UpdateState()
    {
        bool canDraw = _size.IsKnown && !_isInBackground;
        bool isWanted = canDraw && _session is { Pane: not null, Suspensions: 0 } && (IsShown || !_policy.MayEnd);
        _state = isWanted ? State.Shown : IsShown ? State.Leaving : _state;
    }

    private PaneSnapshot CreateSnapshot() =>
        new(IsShown ? _session?.Pane : null, _session?.Height ?? 0, _size, _device.Encoding)
        {
            IsFrame = _state is State.Shown or State.Leaving,
            IsInBackground = _isInBackground,
            IsSuspended = IsSuspended && !_hasResumed,
            IsCrashing = _policy.IsCrashing,
            MayHoldRecords = IsInUse && !_policy.MayEnd,
        };
}
