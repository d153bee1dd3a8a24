using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>
/// Where callers meet the owner's thread. That thread works in numbered rounds, each of which writes all that was added
/// before it began, so every wait is a wait for the end of the next round.
/// </summary>
internal sealed class OutputQueue(IConsoleDevice device, WaitPolicy rules)
{
    // A little under a batch's capacity, so that the record which fills it seldom makes it grow.
    public const int Limit = OutputBatch.Capacity - 32 * 1024;

    private const int WorthWriting = 64 * 1024;
    private const int StallCheckMilliseconds = 50;

    private readonly object _gate = new();
    private OutputBatch _filling = new();
    private OutputBatch _writing = new();
    private volatile bool _isFull;
    private volatile bool _hasNews;
    private bool _isIdle;
    private long _dropped;
    private long _droppedBeforeRound;

    private long _begunRound;
    private long _endedRound;
    private long _awaitedRound;
    private long _lentUntilRound;

    private volatile bool _hasProgressed = true;
    private long _progressSeenAt;
    private long _unread;

    public bool UsesStandardError { get; private set; }

    /// <summary>Whether someone is waiting for the round in hand.</summary>
    public bool IsAwaited => Volatile.Read(ref _awaitedRound) >= _begunRound;

    /// <summary>Whether one who waits for the round in hand holds a lock of the console's.</summary>
    public bool WaiterHoldsConsoleLock => Volatile.Read(ref _lentUntilRound) >= _begunRound;

    /// <summary>Waits while the queue is full. False means that the caller's text was counted as dropped.</summary>
    public bool TryWaitForSpace(WaitMode wait, bool holdsConsole = false)
    {
        if (!_isFull || WaitForRound(wait, holdsConsole))
        {
            return true;
        }

        Interlocked.Increment(ref _dropped);
        Wake();
        return false;
    }

    /// <summary>Adds text without ever waiting, so it may be called under a lock.</summary>
    public void Add(ReadOnlySpan<char> text, in BatchSegment run)
    {
        if (text.IsEmpty)
        {
            return;
        }

        lock (_gate)
        {
            UsesStandardError |= run.Stream == StandardStream.Error;
            bool wasWorthWriting = _filling.Text.Length >= WorthWriting;
            _filling.Add(text, run);
            _isFull = _filling.Text.Length >= Limit;
            _hasNews = true;
            if (_isIdle || (!wasWorthWriting && _filling.Text.Length >= WorthWriting))
            {
                Pulse();
            }
        }
    }

    /// <summary>Asks for a round, because something other than the queue has changed.</summary>
    public void Wake()
    {
        if (!_hasNews)
        {
            lock (_gate)
            {
                _hasNews = true;
                if (_isIdle)
                {
                    Pulse();
                }
            }
        }
    }

    /// <summary>Waits until all that has been added, or changed, is on the console.</summary>
    /// <param name="wait">How long to wait.</param>
    /// <param name="holdsConsole">Whether the caller holds the lock of a writer that once was the console's.</param>
    /// <returns>False if it gave up.</returns>
    public bool WaitForRound(WaitMode wait, bool holdsConsole = false)
    {
        if (wait == WaitMode.None)
        {
            return false;
        }

        holdsConsole |= Monitor.IsEntered(Console.Out) || Monitor.IsEntered(Console.Error);
        lock (_gate)
        {
            long round = _begunRound + 1;
            Volatile.Write(ref _awaitedRound, round);
            Volatile.Write(ref _lentUntilRound, holdsConsole ? round : _lentUntilRound);
            Pulse();
            while (_endedRound < round)
            {
                if (rules.HasTimedOut(wait, IdleMilliseconds()))
                {
                    return false;
                }

                Monitor.Wait(_gate, StallCheckMilliseconds);
            }

            return true;
        }
    }

    /// <summary>The lines that are queued, and the records that were dropped with no notice yet.</summary>
    public long CountUnwritten()
    {
        lock (_gate)
        {
            return _filling.UnwrittenLines + _writing.UnwrittenLines + _dropped + _droppedBeforeRound;
        }
    }

    /// <summary>Waits until a round is due. This and the members below it are for the owner's thread.</summary>
    /// <param name="pause">The milliseconds for which news is left to gather.</param>
    /// <param name="idle">The milliseconds after which a round begins even with no news.</param>
    /// <returns>Whether there is news.</returns>
    public bool BeginRound(int pause, int idle)
    {
        lock (_gate)
        {
            if (_awaitedRound <= _begunRound && _filling.Text.Length < WorthWriting)
            {
                Monitor.Wait(_gate, pause);
            }

            if (_awaitedRound <= _begunRound && !_hasNews)
            {
                _isIdle = true;
                Monitor.Wait(_gate, idle);
                _isIdle = false;
            }

            bool hadNews = _hasNews;
            _hasNews = false;
            _begunRound++;
            return hadNews;
        }
    }

    public OutputBatch Take()
    {
        lock (_gate)
        {
            (_writing, _filling, _isFull) = (_filling, _writing, false);
            if (Interlocked.Exchange(ref _dropped, 0) is > 0 and long count)
            {
                string notice = $"LogWrap dropped {count} record(s), because the console did not keep up.";
                var run = new BatchSegment(SegmentKind.Records, StandardStream.Error, device.Encoding);
                _writing.Add(notice + Environment.NewLine, run);

                // The notice is a line itself.
                _droppedBeforeRound = count - 1;
            }

            return _writing;
        }
    }

    public void NoteProgress() => _hasProgressed = true;

    public void EndRound()
    {
        lock (_gate)
        {
            _writing.Clear();
            _droppedBeforeRound = 0;
            NoteProgress();
            _endedRound = _begunRound;
            Pulse();
        }
    }

    private void Pulse()
    {
        _isIdle = false;
        Monitor.PulseAll(_gate);
    }

    // The clock is shared, so that a signal, a disposal and the exit together wait no longer than one of them.
    private long IdleMilliseconds()
    {
        long unread = _hasProgressed ? _unread : device.Unread;
        if (_hasProgressed || unread != _unread)
        {
            (_hasProgressed, _unread, _progressSeenAt) = (false, unread, Environment.TickCount64);
        }

        return Environment.TickCount64 - _progressSeenAt;
    }
}
