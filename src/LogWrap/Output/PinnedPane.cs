using LogWrap.Output;
using LogWrap.Panes;
using LogWrap.Records;
using LogWrap.Terminals;

namespace LogWrap;

/// <summary>
/// Keeps a <see cref="LogPane"/> on the bottom rows of the terminal, while what the program writes to
/// <see cref="Console"/> scrolls above it. With no terminal, every record is written as ordinary output. A process has
/// one pane on the screen: one that is started meanwhile adds its records to that.
/// </summary>
public sealed class PinnedPane : IDisposable
{
    private readonly RecordLevel _scrollbackLevel;
    private readonly OutputTarget _target;
    private readonly SharedPane? _shared;
    private readonly LoggerChannel _delivery;
    private int _disposals;

    /// <param name="source">The program's own pane, or null for a logger that passes its records to TryShow.</param>
    /// <param name="height">The rows that it takes.</param>
    /// <param name="scrollbackLevel">Records from this level up also go above the pane.</param>
    /// <param name="target">Standard output.</param>
    /// <param name="delivery">How ordinary output is written.</param>
    internal PinnedPane(
        LogPane? source, int height, RecordLevel scrollbackLevel, OutputTarget target, LoggerChannel delivery)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        (Source, Height, _scrollbackLevel, _target, _delivery) = (source, height, scrollbackLevel, target, delivery);
        _shared = target.TakesEscapeSequences ? delivery.Owner.Pane : null;
        _shared?.Join(this);
        source?.Subscribe(OnAdded);
    }

    /// <summary>The pane that is on the terminal now, if any, such as the one that a logger's set-up started.</summary>
    public static PinnedPane? Current => ConsoleOwner.HasStarted ? ConsoleOwner.OfProcess.Pane.FirstUser : null;

    internal LogPane? Source { get; }

    internal int Height { get; }

    internal bool HasRecords { get; set; }

    internal bool IsDisposed => Volatile.Read(ref _disposals) > 0;

    /// <summary>Pins a pane. Warnings and worse also go to the scrollback.</summary>
    /// <param name="pane">The records to show.</param>
    /// <param name="height">The rows that it takes; at most the terminal's rows less one.</param>
    /// <exception cref="ArgumentOutOfRangeException">The height is below 1.</exception>
    public static PinnedPane Start(LogPane pane, int height) => Start(pane, height, RecordLevel.Warning);

    /// <summary>Pins a pane.</summary>
    /// <param name="pane">The records to show.</param>
    /// <param name="height">The rows that it takes; at most the terminal's rows less one.</param>
    /// <param name="scrollbackLevel">
    /// Records from this level up also go above the pane, where a burst cannot push them out.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The height is below 1.</exception>
    public static PinnedPane Start(LogPane pane, int height, RecordLevel scrollbackLevel)
    {
        ArgumentNullException.ThrowIfNull(pane);
        return new PinnedPane(pane, height, scrollbackLevel, OutputTarget.ForStandardOutput(), new LoggerChannel());
    }

    /// <summary>
    /// Takes the pane off the screen, for a prompt or a child process. Records are kept meanwhile, but errors are
    /// written at once. Calls may nest.
    /// </summary>
    /// <returns>Dispose of this to bring the pane back.</returns>
    public IDisposable Suspend()
    {
        var suspension = new Suspension(_shared?.Suspend(this));
        Settle();
        return suspension;
    }

    /// <summary>
    /// Leaves the last frame on the screen as ordinary text, and gives <see cref="Console"/> back, unless another
    /// still uses the pane.
    /// </summary>
    public void Dispose()
    {
        if (Interlocked.Increment(ref _disposals) == 1)
        {
            _shared?.Leave(this);
            Settle();
            Source?.Unsubscribe(OnAdded);
        }
    }

    /// <returns>False if the caller has to write the record as ordinary output.</returns>
    internal bool TryShow(RecordBuilder record, StandardStream stream, RecordLevel level) =>
        _shared is not null && _delivery.Owner.Device.IsOnScreen(stream)
        && (StoredRecord.Of(record, level) is not { } stored || TryShow(stored));

    private bool TryShow(StoredRecord record)
    {
        if (_shared is null)
        {
            return false;
        }

        bool goesAbove = _scrollbackLevel != RecordLevel.None && record.Level >= _scrollbackLevel;
        if (goesAbove && !_delivery.TryWaitForSpace(record.Level))
        {
            return true;
        }

        using CharBuffer rowsAbove = goesAbove ? record.RenderFor(_target, _delivery.EncodingFor(_target)) : new();
        if (!_shared.TryShow(this, record, rowsAbove.Span))
        {
            return false;
        }

        _delivery.WaitForRecord(record.Level, isDeferred: true);
        return true;
    }

    private void Settle()
    {
        if (_shared is not null)
        {
            _delivery.Flush();
            _shared.RestoreConsoleIfUnused();
        }
    }

    private void OnAdded(StoredRecord record)
    {
        if (!TryShow(record))
        {
            using CharBuffer rows = record.RenderFor(_target, _delivery.EncodingFor(_target));
            _delivery.Write(rows, _target, record.Level);
        }
    }

    private sealed class Suspension(Action? resume) : IDisposable
    {
        private Action? _resume = resume;

        public void Dispose() => Interlocked.Exchange(ref _resume, null)?.Invoke();
    }
}
