using LogWrap.Panes;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>
/// The one pane on the terminal: who shares it, and whether it is shown. Nothing waits or writes under its lock.
/// </summary>
/// <remarks>
/// The pane appears with its first record, and goes with the last user that gave it one. So a logger whose set-up
/// failed, and which nobody will ever dispose of, does not keep it on the screen.
/// </remarks>
internal sealed class SharedPane
{
    private readonly object _gate = new();
    private readonly IConsoleDevice _device;
    private readonly OutputQueue _queue;
    private readonly Ending _ending;
    private readonly ConsoleCapture _capture;

    private volatile Tenancy? _tenancy;
    private volatile bool _isShown;

    // Whether it has been shown at any time since the last view was taken, and since the last round was written.
    private bool _wasShown;
    private volatile bool _isUnsettled;

    private TerminalSize _size;
    private bool _isInBackground;

    public SharedPane(IConsoleDevice device, OutputQueue queue, Ending ending)
    {
        (_device, _queue, _ending) = (device, queue, ending);
        _capture = new ConsoleCapture(
            StandIn(StandardStream.Output),
            device.IsOnScreen(StandardStream.Error) ? StandIn(StandardStream.Error) : null);

        StandInWriter StandIn(StandardStream stream) => new(stream, device, queue, () => _isShown);
    }

    public bool IsShown => _isShown;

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

    public bool IsOnScreen(StandardStream stream) => _device.IsOnScreen(stream);

    public void Join(PinnedPane user)
    {
        _device.Reclaim();
        Admit(user);
    }

    public void Leave(PinnedPane user)
    {
        lock (_gate)
        {
            if (_tenancy?.Dismiss(user) == true)
            {
                LeaveBehind();
                _tenancy.Close();
                _tenancy = null;
            }
        }

        _queue.Wake();
        _queue.WaitForRound(Patience.UntilStalled);
        GiveConsoleBackIfUnused();
    }

    /// <summary>Shows a record in the pane, and above it too if <paramref name="rowsAbove"/> is not empty.</summary>
    /// <returns>False if there is no pane to see it in, and the caller has to write it as ordinary output.</returns>
    public bool TryShow(PinnedPane user, StoredRecord record, ReadOnlySpan<char> rowsAbove, Patience patience)
    {
        if (!rowsAbove.IsEmpty && !_queue.TryMakeRoom(patience))
        {
            // It has been counted as dropped.
            return true;
        }

        AdmitIfLeftOver(user);
        lock (_gate)
        {
            if (user.IsDisposed || _tenancy is not { } tenancy)
            {
                return false;
            }

            tenancy.Store(user, record);
            Decide();
            bool isHeld = tenancy.Suspensions > 0 && !_ending.IsCertain;
            if (isHeld)
            {
                Hold(tenancy, rowsAbove);
            }
            else if (_isShown)
            {
                Enqueue(rowsAbove, RunKind.Records);
            }

            _queue.Wake();
            return isHeld || _isShown;
        }
    }

    /// <returns>What brings the pane back.</returns>
    public Action? Suspend(PinnedPane user)
    {
        AdmitIfLeftOver(user);
        Tenancy? tenancy;
        lock (_gate)
        {
            tenancy = _tenancy;
            if (tenancy is null)
            {
                return null;
            }

            tenancy.Suspensions++;
            Decide();
        }

        _queue.WaitForRound(Patience.Endless);
        GiveConsoleBackIfUnused();
        return () => Resume(tenancy);
    }

    /// <summary>Queues what would be lost with the pane: the records held back, and its rows as text.</summary>
    public void LeaveBehind()
    {
        lock (_gate)
        {
            if (_tenancy is not null)
            {
                ReleaseHeld(_tenancy);
                Enqueue(_isShown ? FrameComposer.LastFrame(View()) : "", RunKind.LastRecords);
                _isShown = false;
            }
        }
    }

    public PaneView TakeView()
    {
        lock (_gate)
        {
            if (_tenancy is not null || _wasShown)
            {
                LookAtTerminal();
            }

            PaneView view = View();
            _wasShown = _isShown;
            return view;
        }
    }

    public void NoteWritten()
    {
        lock (_gate)
        {
            _isUnsettled = _wasShown;
        }
    }

    private void AdmitIfLeftOver(PinnedPane user)
    {
        if (_tenancy is null && !user.IsDisposed)
        {
            Admit(user);
        }
    }

    private void Admit(PinnedPane user)
    {
        using HeldLock incoming = _capture.LockStandIn();
        lock (_gate)
        {
            if (_tenancy is null && !user.IsDisposed)
            {
                _tenancy = new Tenancy(_queue.Wake);
                _capture.Take(again: false);
                LookAtTerminal();
                _queue.Wake();
            }

            _tenancy?.Admit(user);
        }
    }

    // Not while text may be waiting for a frame, since the program's next line would overtake it.
    private void GiveConsoleBackIfUnused()
    {
        bool IsUnused() => !_isUnsettled && _tenancy is not { Suspensions: 0 };
        using HeldLock incoming = IsUnused() ? _capture.LockReplaced() : default;
        lock (_gate)
        {
            if (incoming.IsHeld && IsUnused())
            {
                _capture.GiveBack();
            }
        }
    }

    private void Resume(Tenancy tenancy)
    {
        _device.Reclaim();
        using HeldLock incoming = _capture.LockStandIn();
        lock (_gate)
        {
            if (--tenancy.Suspensions == 0 && tenancy == _tenancy)
            {
                _capture.Take(again: true);
                ReleaseHeld(tenancy);
                Decide();
                _queue.Wake();
            }
        }
    }

    private void Hold(Tenancy tenancy, ReadOnlySpan<char> rows)
    {
        // A long suspension cannot hold records back without end.
        if (tenancy.Held.Append(rows).Length > OutputQueue.Limit)
        {
            ReleaseHeld(tenancy);
        }
    }

    private void ReleaseHeld(Tenancy tenancy)
    {
        // They go out in a frame, which starts on a fresh row.
        _wasShown |= tenancy.Held.Length > 0;
        Enqueue(tenancy.Held.ToString(), RunKind.Records);
        tenancy.Held.Clear();
    }

    private void Enqueue(ReadOnlySpan<char> rows, RunKind kind)
    {
        if (!rows.IsEmpty)
        {
            _queue.Add(rows, new Run(kind, StandardStream.Output, _device.Encoding));
        }
    }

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
        _isShown = hasRoom && _tenancy is { Pane: not null, Suspensions: 0 } && (_isShown || !_ending.IsUnderWay);
        _wasShown |= _isShown;
        _isUnsettled |= _isShown;
    }

    private PaneView View() => new(_isShown ? _tenancy?.Pane : null, _tenancy?.Height ?? 0, _size, _device.Encoding)
    {
        WasShown = _wasShown,
        IsAwaitingRecord = _tenancy is { Pane: null, Suspensions: 0 },
        IsInBackground = _isInBackground,
    };
}
