using LogWrap.Output;
using LogWrap.Panes;
using LogWrap.Records;
using LogWrap.Terminals;

namespace LogWrap;

/// <summary>
/// Keeps a <see cref="LogPane"/> on the bottom rows of the terminal, while the program's <see cref="Console"/> output
/// scrolls above it. With no terminal, every record is written as ordinary output. A process shows only one pane: an
/// instance that is started while another is running adds its records to the existing pane.
/// </summary>
public sealed class PinnedPane : IDisposable
{
    private readonly RecordLevel _scrollbackLevel;
    private readonly OutputTarget _target;
    private readonly SharedPane? _shared;
    private readonly LoggerChannel _channel;
    private int _disposeCount;

    // A logger passes null for source, and gives its records to TryShow instead of to a LogPane of its own.
    internal PinnedPane(
        LogPane? source, int height, RecordLevel scrollbackLevel, OutputTarget target, LoggerChannel channel)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        (Source, Height, _scrollbackLevel, _target, _channel) = (source, height, scrollbackLevel, target, channel);
        _shared = target.SupportsEscapeSequences ? channel.Owner.Pane : null;
        _shared?.Join(this);
        source?.Subscribe(OnAdded);
    }

    /// <summary>The pane now on the terminal, such as the pane that a logger started, or null.</summary>
    public static PinnedPane? Current => ConsoleOwner.HasStarted ? ConsoleOwner.Instance.Pane.PrimaryUser : null;

    internal LogPane? Source { get; }

    internal int Height { get; }

    internal bool HasRecords { get; set; }

    internal bool IsDisposed => Volatile.Read(ref _disposeCount) > 0;

    /// <summary>Pins a pane to the terminal. Warnings and above are also written to the scrollback.</summary>
    /// <param name="pane">The records to show.</param>
    /// <param name="height">The pane's height in rows, which is limited to the terminal's height minus one.</param>
    /// <exception cref="ArgumentOutOfRangeException">The height is below 1.</exception>
    public static PinnedPane Start(LogPane pane, int height) => Start(pane, height, RecordLevel.Warning);

    /// <summary>Pins a pane to the bottom of the terminal.</summary>
    /// <param name="pane">The records to show.</param>
    /// <param name="height">The pane's height in rows, which is limited to the terminal's height minus one.</param>
    /// <param name="scrollbackLevel">
    /// The minimum level at which records are also written above the pane, where later records cannot push them out.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The height is below 1.</exception>
    public static PinnedPane Start(LogPane pane, int height, RecordLevel scrollbackLevel)
    {
        ArgumentNullException.ThrowIfNull(pane);
        return new PinnedPane(pane, height, scrollbackLevel, OutputTarget.ForStandardOutput(), new LoggerChannel());
    }

    /// <summary>
    /// Hides the pane, so that a prompt or a child process can use the terminal. Records are held back until the pane
    /// returns or the program ends. Calls may be nested.
    /// </summary>
    /// <returns>An object whose disposal brings the pane back.</returns>
    public IDisposable Suspend()
    {
        var suspension = new SuspensionScope(_shared?.Suspend(this));
        FlushAndRestoreConsole();
        return suspension;
    }

    /// <summary>
    /// Leaves the pane's last rows on the screen as ordinary text, and restores <see cref="Console"/>'s writers, unless
    /// another instance is still using the pane.
    /// </summary>
    public void Dispose()
    {
        if (Interlocked.Increment(ref _disposeCount) == 1)
        {
            _shared?.Leave(this);
            FlushAndRestoreConsole();
            Source?.Unsubscribe(OnAdded);
        }
    }

    /// <returns>False if the caller has to write the record as ordinary output.</returns>
    internal bool TryShow(RecordBuilder record, StandardStream stream, RecordLevel level) =>
        _shared is not null && _channel.Owner.Device.IsOnScreen(stream)
        && (StoredRecord.Of(record, level) is not { } stored || TryShow(stored));

    private bool TryShow(StoredRecord record)
    {
        if (_shared is null)
        {
            return false;
        }

        bool goesAbove = _scrollbackLevel != RecordLevel.None && record.Level >= _scrollbackLevel;

        // A suspended pane shows nothing, and may never return, so it must not be the only place that has an error.
        goesAbove |= _shared.IsSuspended && WaitPolicy.IsUrgent(record.Level);
        if (goesAbove && !_channel.TryWaitForSpace(record.Level))
        {
            return true;
        }

        using CharBuffer rowsAbove = goesAbove ? record.RenderFor(_target, _channel.EncodingFor(_target)) : new();
        if (!_shared.TryShow(this, record, rowsAbove.Span))
        {
            return false;
        }

        _channel.WaitForRecord(record.Level, isDeferred: true);
        return true;
    }

    private void FlushAndRestoreConsole()
    {
        if (_shared is not null)
        {
            _channel.Flush();
            _shared.RestoreConsoleIfUnused();
        }
    }

    private void OnAdded(StoredRecord record)
    {
        if (!TryShow(record))
        {
            using CharBuffer rows = record.RenderFor(_target, _channel.EncodingFor(_target));
            _channel.TryWrite(rows, _target, record.Level);
        }
    }

    private sealed class SuspensionScope(Action? resume) : IDisposable
    {
        private Action? _resume = resume;

        public void Dispose() => Interlocked.Exchange(ref _resume, null)?.Invoke();
    }
}
