using LogWrap.Output;
using LogWrap.Terminals;

namespace LogWrap.Records;

/// <summary>
/// Writes one logger's records to the console, in batches or in the pinned pane. Any number of instances can be in use
/// together. All members are thread-safe, and a failed write is ignored.
/// </summary>
public sealed class ConsoleOutput : IDisposable
{
    private readonly LoggerChannel _channel;
    private readonly PinnedPane? _pane;

    /// <summary>Creates an instance that writes records as ordinary output, without a pane.</summary>
    public ConsoleOutput()
        : this(new LoggerChannel(), pane: null)
    {
    }

    internal ConsoleOutput(LoggerChannel channel, PinnedPane? pane) => (_channel, _pane) = (channel, pane);

    /// <summary>
    /// Whether records below <see cref="RecordLevel.Error"/> are queued for a background thread, which writes many at a
    /// time. Batched writes bypass <see cref="Console.SetOut"/>.
    /// </summary>
    public bool BatchWrites
    {
        get => _channel.IsBatched;
        set => _channel.IsBatched = value;
    }

    /// <summary>Whether to drop and count a record when the queue is full, instead of waiting for space.</summary>
    public bool DropWhenFull
    {
        get => _channel.DropsWhenFull;
        set => _channel.DropsWhenFull = value;
    }

    /// <summary>Creates an instance that shows records in the <see cref="PinnedPane"/> on a terminal.</summary>
    /// <param name="height">The pane's height, in rows.</param>
    /// <param name="scrollbackLevel">The minimum level at which records are also written above the pane.</param>
    /// <exception cref="ArgumentOutOfRangeException">The height is below 1.</exception>
    public static ConsoleOutput WithPinnedPane(int height, RecordLevel scrollbackLevel)
    {
        var channel = new LoggerChannel();
        OutputTarget target = OutputTarget.ForStandardOutput();
        return new ConsoleOutput(channel, new PinnedPane(source: null, height, scrollbackLevel, target, channel));
    }

    /// <summary>Writes a record to the standard stream that it was rented for, even after disposal.</summary>
    /// <param name="record">The record. The caller still has to dispose of it.</param>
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

        if (_pane?.TryShow(record, stream, level) == true)
        {
            return;
        }

        using CharBuffer rows = RenderInOrder(record, target);
        if (_channel.TryWrite(rows, target, level))
        {
            record.NoteWritten();
        }
    }

    /// <summary>
    /// Stops using the pane, and waits until the queued records are written. After a signal, or with
    /// <see cref="DropWhenFull"/>, the wait ends if the output's reader has stalled. Later records are written at once.
    /// </summary>
    public void Dispose()
    {
        _channel.Close();
        _pane?.Dispose();
    }

    private CharBuffer RenderInOrder(RecordBuilder record, OutputTarget target)
    {
        bool isPlain = _pane is not null && !target.SupportsEscapeSequences;
        while (true)
        {
            CharBuffer rows = record.Render(_channel.EncodingFor(target), isPlain, _channel.ConsoleWriterFor(target));
            if (!record.IsOvertaken)
            {
                return rows;
            }

            rows.Dispose();
        }
    }
}
