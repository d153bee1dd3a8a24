using LogWrap.Output;
using LogWrap.Terminals;

namespace LogWrap.Records;

/// <summary>
/// One logger's way to the console, for records that are batched or shown in the pinned pane. Any number can be in use
/// together. All members are thread-safe, and a failed write is ignored.
/// </summary>
public sealed class ConsoleOutput : IDisposable
{
    private readonly LoggerChannel _delivery;
    private readonly PinnedPane? _pane;

    /// <summary>Creates one that writes records as ordinary output.</summary>
    public ConsoleOutput()
        : this(new LoggerChannel(), pane: null)
    {
    }

    internal ConsoleOutput(LoggerChannel delivery, PinnedPane? pane) => (_delivery, _pane) = (delivery, pane);

    /// <summary>
    /// Whether records below <see cref="RecordLevel.Error"/> are left to a thread that writes many at a time. That
    /// bypasses <see cref="Console.SetOut"/>.
    /// </summary>
    public bool BatchWrites
    {
        get => _delivery.IsBatched;
        set => _delivery.IsBatched = value;
    }

    /// <summary>Whether a record that finds the buffer full is dropped and counted, instead of waiting.</summary>
    public bool DropWhenFull
    {
        get => _delivery.DropsWhenFull;
        set => _delivery.DropsWhenFull = value;
    }

    /// <summary>Creates one that shows records in the <see cref="PinnedPane"/>, if there is a terminal.</summary>
    /// <param name="height">The rows that the pane takes.</param>
    /// <param name="scrollbackLevel">Records from this level up also go above the pane.</param>
    /// <exception cref="ArgumentOutOfRangeException">The height is below 1.</exception>
    public static ConsoleOutput WithPinnedPane(int height, RecordLevel scrollbackLevel)
    {
        var delivery = new LoggerChannel();
        OutputTarget target = OutputTarget.ForStandardOutput();
        return new ConsoleOutput(delivery, new PinnedPane(source: null, height, scrollbackLevel, target, delivery));
    }

    /// <summary>Writes a record to the standard stream that it was rented for, even after disposal.</summary>
    /// <param name="record">The record, which the caller still disposes of.</param>
    /// <param name="level">The record's level.</param>
    /// <exception cref="ArgumentException">
    /// The record's <see cref="RecordOptions.Target"/> is not standard output or standard error.
    /// </exception>
    public void Write(RecordBuilder record, RecordLevel level)
    {
        ArgumentNullException.ThrowIfNull(record);
        if (record.Options.Target is not { Stream: StandardStream stream } target)
        {
            throw new ArgumentException("The record's Target must be standard output or error.", nameof(record));
        }

        if (_pane?.TryShow(record, stream, level) != true)
        {
            bool isPlain = _pane is not null && !target.TakesEscapeSequences;
            using CharBuffer rows = record.Render(_delivery.EncodingFor(target), isPlain);
            _delivery.Write(rows, target, level);
        }
    }

    /// <summary>
    /// Leaves the pane, and waits until what is queued is written. After a signal, or with <see cref="DropWhenFull"/>,
    /// it does not wait for a reader that has stalled. Later records are written at once.
    /// </summary>
    public void Dispose()
    {
        _delivery.Close();
        _pane?.Dispose();
    }
}
