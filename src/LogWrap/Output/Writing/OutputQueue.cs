using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>
/// Passes text from logging threads to the writer thread of <see cref="ConsoleOwner"/>. That thread works in numbered
/// rounds: each round swaps the two batches and writes everything that was added before the round began. To wait for
/// its text to be written, a caller therefore waits for the end of the next round.
/// </summary>
internal sealed class OutputQueue(IConsoleDevice device, WaitPolicy policy)
{
    // The length at which the queue is full. It is below a batch's capacity, so the last record seldom grows the batch.
    public const int MaxLength = OutputBatch.Capacity - 32 * 1024;

    // Once this many characters are queued, a round starts without waiting for more.
    private const int EagerWriteLength = 64 * 1024;
    private const int StallCheckMilliseconds = 50;

    private readonly object _gate = new();

    // Logging threads add to _filling, while the writer thread writes _writing outside the lock.
    private OutputBatch _filling = new();
    private OutputBatch _writing = new();
    private volatile bool _isFull;
    private volatile bool _hasChanges;
    private bool _isIdle;
    private long _dropped;
    private long _droppedBeforeRound;

    // The numbers of the latest rounds to be begun, ended, awaited, and awaited by the holder of a console lock.
    private long _begunRound;
    private long _endedRound;
    private long _awaitedRound;
    private long _lockHolderAwaitedRound;

    // Stall detection: the reader has made progress if a write has ended, or the unread bytes in a pipe have changed.
    private volatile bool _hasProgressed = true;
    private long _progressSeenAt;
    private long _lastUnread;

    public bool UsesStandardError { get; private set; }

    /// <summary>Whether any thread is waiting for the current round to end.</summary>
    public bool IsAwaited => Volatile.Read(ref _awaitedRound) >= _begunRound;

    /// <summary>Whether a thread that is waiting for the current round holds the lock of a console writer.</summary>
    public bool WaiterHoldsConsoleLock => Volatile.Read(ref _lockHolderAwaitedRound) >= _begunRound;

    /// <summary>Waits while the queue is full. On giving up, counts a dropped record and returns false.</summary>
    public bool TryWaitForSpace(WaitMode wait, bool holdsConsoleLock = false)
    {
        if (!_isFull || WaitForRound(wait, holdsConsoleLock))
        {
            return true;
        }

        Interlocked.Increment(ref _dropped);
        RequestRound();
        return false;
    }

    /// <summary>Adds text without ever waiting, so it may be called under a lock.</summary>
    public void Add(ReadOnlySpan<char> text, in BatchSegment segment)
    {
        if (text.IsEmpty)
        {
            return;
        }

        lock (_gate)
        {
            UsesStandardError |= segment.Stream == StandardStream.Error;
            bool wasLongEnough = _filling.Text.Length >= EagerWriteLength;
            _filling.Add(text, segment);
            _isFull = _filling.Text.Length >= MaxLength;
            _hasChanges = true;
            if (_isIdle || (!wasLongEnough && _filling.Text.Length >= EagerWriteLength))
            {
                Pulse();
            }
        }
    }

    /// <summary>Requests a round for a change that adds no text to the queue, such as a change to the pane.</summary>
    public void RequestRound()
    {
        if (!_hasChanges)
        {
            lock (_gate)
            {
                _hasChanges = true;
                if (_isIdle)
                {
                    Pulse();
                }
            }
        }
    }

    /// <summary>
    /// Waits until all earlier text and changes are on the console, and returns false if it gives up first. Set
    /// <paramref name="holdsConsoleLock"/> if the caller holds the lock of a writer that <see cref="Console"/> may no
    /// longer refer to; the locks of the current writers are detected.
    /// </summary>
    public bool WaitForRound(WaitMode wait, bool holdsConsoleLock = false)
    {
        if (wait == WaitMode.None)
        {
            return false;
        }

        holdsConsoleLock |= Monitor.IsEntered(Console.Out) || Monitor.IsEntered(Console.Error);
        lock (_gate)
        {
            long round = _begunRound + 1;
            Volatile.Write(ref _awaitedRound, round);
            Volatile.Write(ref _lockHolderAwaitedRound, holdsConsoleLock ? round : _lockHolderAwaitedRound);
            Pulse();
            while (_endedRound < round)
            {
                if (policy.HasTimedOut(wait, MillisecondsSinceProgress()))
                {
                    return false;
                }

                Monitor.Wait(_gate, StallCheckMilliseconds);
            }

            return true;
        }
    }

    /// <summary>Counts the queued lines, plus the dropped records that have not been reported yet.</summary>
    public long CountUnwritten()
    {
        lock (_gate)
        {
            return _filling.UnwrittenLines + _dropped + CountUnwrittenInRound();
        }
    }

    /// <summary>Waits until a round is due. Only the writer thread calls this and the public methods below.</summary>
    /// <param name="gatherMilliseconds">How long to let text accumulate, unless a thread is waiting for it.</param>
    /// <param name="idleMilliseconds">How long to wait for a change before beginning a round anyway.</param>
    /// <returns>Whether text was added, or a round was requested, since the previous round began.</returns>
    public bool BeginRound(int gatherMilliseconds, int idleMilliseconds)
    {
        lock (_gate)
        {
            if (_awaitedRound <= _begunRound && _filling.Text.Length < EagerWriteLength)
            {
                Monitor.Wait(_gate, gatherMilliseconds);
            }

            if (_awaitedRound <= _begunRound && !_hasChanges)
            {
                _isIdle = true;
                Monitor.Wait(_gate, idleMilliseconds);
                _isIdle = false;
            }

            bool hadChanges = _hasChanges;
            _hasChanges = false;
            _begunRound++;
            return hadChanges;
        }
    }

    /// <summary>Swaps the batches and returns the batch to write, with a notice of any dropped records.</summary>
    public OutputBatch Take()
    {
        lock (_gate)
        {
            (_writing, _filling, _isFull) = (_filling, _writing, false);
            long count = Interlocked.Exchange(ref _dropped, 0);
            if (count > 0)
            {
                string notice = $"LogWrap dropped {count} record(s), because the console did not keep up.";
                var segment = new BatchSegment(SegmentKind.Records, StandardStream.Error, device.Encoding);
                _writing.Add(notice + Environment.NewLine, segment);

                // Subtract one, because CountUnwritten also counts the notice as a line.
                _droppedBeforeRound = count - 1;
            }

            return _writing;
        }
    }

    public long CountUnwrittenInRound() => _writing.UnwrittenLines + _droppedBeforeRound;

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

    // All waiters share this clock, so the stall timeouts of a signal, a disposal and the exit do not add up.
    internal long MillisecondsSinceProgress()
    {
        long unread = _hasProgressed ? _lastUnread : device.UnreadBytes;
        if (_hasProgressed || unread != _lastUnread)
        {
            (_hasProgressed, _lastUnread, _progressSeenAt) = (false, unread, policy.Now);
        }

        return policy.Now - _progressSeenAt;
    }
}
