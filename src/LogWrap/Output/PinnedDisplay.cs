using System.Text;
using LogWrap.Ansi;
using LogWrap.Panes;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>
/// Decides when a pinned pane is drawn, hidden and left behind. Frames come from a thread of its own.
/// </summary>
internal sealed class PinnedDisplay : IDisposable
{
    private const int FrameMilliseconds = 33;
    private const int SizeCheckMilliseconds = 100;

    // A program that is still running this long after a signal has chosen to survive it, and gets its pane back.
    private const int SignalGraceMilliseconds = 2000;

    private readonly object _gate = new();
    private readonly Backlog _backlog = new();
    private readonly ManualResetEventSlim _changed = new(initialState: true, spinCount: 0);
    private readonly Stream _terminal = Console.OpenStandardOutput();
    private readonly LogPane _pane;
    private readonly OutputTarget _target;
    private readonly FrameComposer _composer;
    private readonly ConsoleCapture _capture;
    private readonly ExitHooks _exitHooks;
    private TerminalSize _size;
    private bool _ownsCursor;
    private int _suspensions;
    private long _releasedUntil;
    private volatile bool _isDisposed;

    public PinnedDisplay(LogPane pane, int height, OutputTarget target)
    {
        _pane = pane;
        _target = target;
        _size = target.Size is { IsKnown: true } size ? size : new TerminalSize(80, 24);
        _composer = new FrameComposer(pane, height, target);
        _capture = new ConsoleCapture(OnOutput);
        _exitHooks = new ExitHooks(isCertain =>
            Release(isCertain ? long.MaxValue : Environment.TickCount64 + SignalGraceMilliseconds));
        pane.Changed += OnChanged;
        new Thread(DrawFrames) { IsBackground = true, Name = "LogWrap pane" }.UnsafeStart();
    }

    private bool IsPinned => _backlog.IsOpen && _suspensions == 0;

    /// <returns>False if the pane has been left behind, and the caller has to write the record itself.</returns>
    public bool TryShow(StoredRecord record, bool toScrollback)
    {
        if (!toScrollback)
        {
            return _backlog.IsOpen;
        }

        bool isTaken = _backlog.TryAdd(record);

        // Rather than lose records or fill memory, wait for a terminal that is far behind, unless it waits for this
        // thread.
        if (_backlog.IsFull && !Monitor.IsEntered(Console.Out))
        {
            _changed.Set();
            _backlog.WaitForRoom();
        }

        return isTaken;
    }

    public void Suspend()
    {
        using var screen = ScreenLock.Enter(_gate);
        if (IsPinned)
        {
            Unpin(leaveLastFrame: false);
        }

        _suspensions++;
    }

    public void Resume()
    {
        using var screen = ScreenLock.Enter(_gate);
        _suspensions--;
        _changed.Set();
    }

    public void Dispose()
    {
        using var screen = ScreenLock.Enter(_gate);
        Release(long.MaxValue);
        _isDisposed = true;
        _pane.Changed -= OnChanged;
        _exitHooks.Dispose();
        _capture.Dispose();
    }

    private void OnChanged(object? sender, EventArgs e)
    {
        if (!_changed.IsSet)
        {
            _changed.Set();
        }
    }

    private void OnOutput(ReadOnlySpan<char> text, TextWriter original)
    {
        using var screen = ScreenLock.Enter(_gate);
        if (!IsPinned)
        {
            original.Write(text);
            return;
        }

        // Console's colours are sent to the terminal at once, ahead of text that waits for a frame, so they are
        // repeated in it.
        string colors = !OperatingSystem.IsWindows() && _target.UsesColor(ColorMode.Auto)
            ? ConsoleColors.Sequences(Console.ForegroundColor, Console.BackgroundColor)
            : "";
        ReadOnlySpan<char> colored = colors.Length > 0 ? text.TrimEnd("\r\n") : default;
        ReadOnlySpan<char> lineEnd = text[colored.Length..];
        _backlog.AddOutput(colored.IsEmpty ? text : string.Concat(colors, colored, EscapeSequence.Reset, lineEnd));
        if (_backlog.IsFull)
        {
            Draw();
        }

        _changed.Set();
    }

    private void DrawFrames()
    {
        while (!_isDisposed)
        {
            if (_changed.Wait(SizeCheckMilliseconds))
            {
                // Clearing the flag before the pane is read means that no change is missed.
                _changed.Reset();
                Update(hasChanged: true);
                Thread.Sleep(FrameMilliseconds);
            }
            else
            {
                Update(hasChanged: false);
            }
        }
    }

    private void Update(bool hasChanged)
    {
        using var screen = ScreenLock.Enter(_gate);
        if (!_backlog.IsOpen && Environment.TickCount64 > _releasedUntil)
        {
            _backlog.IsOpen = true;
        }

        if (IsPinned && (hasChanged || _composer.NeedsRedrawAt(Measure())))
        {
            Draw();
        }
        else if (_backlog.IsFull)
        {
            // A long suspension cannot hold records back without end.
            Unpin(leaveLastFrame: false);
        }
    }

    private void Draw()
    {
        TerminalSize size = Measure();
        TakeCursor(size);
        (List<Backlog.Item> items, string partialLine) = _backlog.Take(takePartialLine: false);
        _composer.AppendPinned(size, items, partialLine);
        Send();
    }

    private void Release(long until)
    {
        using var screen = ScreenLock.Enter(_gate);
        _releasedUntil = Math.Max(_releasedUntil, until);
        if (_backlog.IsOpen)
        {
            _backlog.IsOpen = false;
            Unpin(leaveLastFrame: true);
        }
    }

    private void Unpin(bool leaveLastFrame)
    {
        TerminalSize size = Measure();
        TakeCursor(size);
        (List<Backlog.Item> items, string partialLine) = _backlog.Take(takePartialLine: true);
        _composer.AppendErase();
        _composer.AppendUnpinned(items, partialLine);
        if (leaveLastFrame)
        {
            _composer.AppendLastFrame(size, afterPartialLine: partialLine.Length > 0);
        }

        _ownsCursor = false;
        Send();
    }

    // Whoever wrote last may have stopped in the middle of a row, which must not be drawn over.
    private void TakeCursor(TerminalSize size)
    {
        if (!_ownsCursor)
        {
            _composer.AppendFreshRow(size);
            _ownsCursor = true;
        }
    }

    private TerminalSize Measure() => _size = _target.Size is { IsKnown: true } size ? size : _size;

    // Console.Out would pass a frame on in pieces of 256 characters.
    private void Send()
    {
        try
        {
            Encoding encoding = Console.OutputEncoding;
            byte[] bytes = new byte[encoding.GetByteCount(_composer.Frame)];
            encoding.GetBytes(_composer.Frame, bytes);
            _terminal.Write(bytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or EncoderFallbackException)
        {
            // The terminal has gone away. The program may not need it, and carries on.
        }
        finally
        {
            _composer.Clear();
        }
    }
}
