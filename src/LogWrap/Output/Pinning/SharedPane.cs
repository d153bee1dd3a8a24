using LogWrap.Panes;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>
/// The one pane on the terminal: who shares it, and whether it is shown. Nothing waits or writes under its lock.
/// </summary>
/// <remarks>
/// Nobody disposes of a logger whose set-up failed. So the pane appears only with its first record, and goes with the
/// last user that gave it a record.
/// </remarks>
internal sealed class SharedPane
{
    private readonly object _gate = new();
    private readonly IConsoleDevice _device;
    private readonly OutputQueue _queue;
    private readonly WaitPolicy _rules;
    private readonly ConsoleCapture _capture;

    private volatile PaneSession? _tenancy;
    private volatile State _state;
    private TerminalSize _size;
    private bool _isInBackground;

    public SharedPane(IConsoleDevice device, OutputQueue queue, WaitPolicy rules)
    {
        (_device, _queue, _rules) = (device, queue, rules);
        _capture = new ConsoleCapture(
            StandIn(StandardStream.Output),
            device.IsOnScreen(StandardStream.Error) ? StandIn(StandardStream.Error) : null);

        CapturingWriter StandIn(StandardStream stream) => new(stream, device, queue, () => IsShown);
    }

    /// <summary>Any caller moves it to Shown or Leaving. Only the owner's round takes it on from Leaving.</summary>
    private enum State
    {
        /// <summary>Output is written as it is.</summary>
        Hidden,
        Shown,

        /// <summary>The next round is a last frame, which erases the pane and takes what is queued.</summary>
        Leaving,

        /// <summary>That round is being written, so the program's own writers could still overtake it.</summary>
        Erasing,
    }

    public bool IsShown => _state == State.Shown;

    public bool IsInUse => _tenancy is not null;

    public PinnedPane? FirstUser
    {
        get
        {
            lock (_gate)
            {
                return _tenancy?.FirstUser;
            }
        }
    }

    public void Join(PinnedPane user)
    {
        _device.Reclaim();
        using TimedLock incoming = _capture.LockCapturingWriter();
        lock (_gate)
        {
            Admit(user);
            TakeConsoleIfUsed();
        }
    }

    /// <summary>The caller then flushes, and calls <see cref="RestoreConsoleIfUnused"/>.</summary>
    public void Leave(PinnedPane user)
    {
        lock (_gate)
        {
            if (_tenancy?.RemoveUser(user) == true)
            {
                QueueFinalOutput();
                _tenancy.Close();
                _tenancy = null;
            }
        }

        _queue.Wake();
    }

    /// <summary>Shows a record in the pane, and above it too if <paramref name="rowsAbove"/> is not empty.</summary>
    /// <returns>False if there is no pane to see it in, and the caller has to write it as ordinary output.</returns>
    public bool TryShow(PinnedPane user, StoredRecord record, ReadOnlySpan<char> rowsAbove)
    {
        using TimedLock incoming = _tenancy?.Pane is null ? _capture.LockCapturingWriter() : default;
        lock (_gate)
        {
            if (user.IsDisposed)
            {
                return false;
            }

            PaneSession tenancy = Admit(user);
            bool isFirst = tenancy.Pane is null;
            tenancy.Store(user, record);
            if (isFirst)
            {
                LookAtTerminal();
                TakeConsoleIfUsed();
            }

            bool isHeld = tenancy.Suspensions > 0 && TryHold(tenancy, rowsAbove, record.Level);
            Enqueue(IsShown ? rowsAbove : [], SegmentKind.Records);
            record.IsInScrollback = !rowsAbove.IsEmpty || !(isHeld || IsShown);
            _queue.Wake();
            return isHeld || IsShown;
        }
    }

    /// <summary>The caller then flushes, and calls <see cref="RestoreConsoleIfUnused"/>.</summary>
    /// <returns>What brings the pane back.</returns>
    public Action? Suspend(PinnedPane user)
    {
        lock (_gate)
        {
            if ((user.IsDisposed ? _tenancy : Admit(user)) is not PaneSession tenancy)
            {
                return null;
            }

            tenancy.Suspensions++;
            Decide();
            return () => Resume(tenancy);
        }
    }

    /// <summary>Queues what would be lost with the pane: the records held back, and its rows as text.</summary>
    public void QueueFinalOutput()
    {
        lock (_gate)
        {
            if (_tenancy is { HeldRows.Length: > 0 })
            {
                ReleaseHeld(_tenancy);
            }

            if (IsShown)
            {
                // After a signal more records follow, and perhaps another last frame, so nothing is said twice.
                Enqueue(PaneFrameBuilder.LastFrame(View(), onlyNews: _rules.HasHadSignal), SegmentKind.LastRecords);
                _state = State.Leaving;
            }
        }
    }

    public void RestoreConsoleIfUnused()
    {
        using TimedLock incoming = _state == State.Hidden ? _capture.LockOriginalWriter() : default;
        lock (_gate)
        {
            if (incoming.IsHeld && _state == State.Hidden && _tenancy is not { Suspensions: 0 })
            {
                _capture.Restore();
            }
        }
    }

    /// <summary>Starts a round. This and <see cref="NoteWritten"/> are for the owner's thread.</summary>
    public PaneSnapshot TakeSnapshot()
    {
        lock (_gate)
        {
            if (_tenancy is not null || _state != State.Hidden)
            {
                LookAtTerminal();
            }

            PaneSnapshot view = View();
            _state = _state == State.Leaving ? State.Erasing : _state;
            return view;
        }
    }

    public void NoteWritten()
    {
        lock (_gate)
        {
            _state = _state == State.Erasing ? State.Hidden : _state;
        }
    }

    private PaneSession Admit(PinnedPane user)
    {
        if (_tenancy is null)
        {
            _tenancy = new PaneSession(_queue.Wake);
            _capture.SaveOriginals();
            _queue.Wake();
        }

        _tenancy.AddUser(user);
        return _tenancy;
    }

    private void TakeConsoleIfUsed()
    {
        if (_tenancy is { Suspensions: 0 })
        {
            _capture.Install();
        }
    }

    private void Resume(PaneSession tenancy)
    {
        _device.Reclaim();
        using TimedLock incoming = _capture.LockCapturingWriter();
        lock (_gate)
        {
            if (--tenancy.Suspensions == 0 && tenancy == _tenancy)
            {
                TakeConsoleIfUsed();
                Decide();
                ReleaseHeld(tenancy);
                _queue.Wake();
            }
        }
    }

    /// <returns>False if the record cannot wait for the suspension's end. Those before it are then let go.</returns>
    private bool TryHold(PaneSession tenancy, ReadOnlySpan<char> rows, RecordLevel level)
    {
        bool isHeld = !WaitPolicy.IsUrgent(level) && !_rules.IsExiting;
        if (!isHeld || tenancy.HeldRows.Append(rows).Length > OutputQueue.Limit)
        {
            ReleaseHeld(tenancy);
        }

        return isHeld;
    }

    // They go out in a frame, which starts on a fresh row.
    private void ReleaseHeld(PaneSession tenancy)
    {
        bool interrupts = tenancy.HeldRows.Length > 0 || tenancy.Suspensions > 0;
        _state = interrupts && !IsShown ? State.Leaving : _state;
        Enqueue(tenancy.HeldRows.ToString(), SegmentKind.Records);
        tenancy.HeldRows.Clear();
    }

    private void Enqueue(ReadOnlySpan<char> rows, SegmentKind kind) =>
        _queue.Add(rows, new BatchSegment(kind, StandardStream.Output, _device.Encoding));

    private void LookAtTerminal()
    {
        _size = _device.Target.Size is { IsKnown: true, Rows: > 0 } size ? size : _size;
        _isInBackground = _device.IsInBackground;
        Decide();
    }

    // An ending keeps a pane from appearing, but only LeaveBehind takes one away, so that its last frame is not missed.
    private void Decide()
    {
        bool hasRoom = _size.IsKnown && !_isInBackground;
        bool isWanted = hasRoom && _tenancy is { Pane: not null, Suspensions: 0 } && (IsShown || !_rules.MayEnd);
        _state = isWanted ? State.Shown : IsShown ? State.Leaving : _state;
    }

    private PaneSnapshot View() => new(IsShown ? _tenancy?.Pane : null, _tenancy?.Height ?? 0, _size, _device.Encoding)
    {
        IsFrame = _state is State.Shown or State.Leaving,
        IsInBackground = _isInBackground,
    };
}
