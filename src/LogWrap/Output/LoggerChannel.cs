using System.Text;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>Holds one logger's output settings, and sends its records to Console or to the queue.</summary>
/// <param name="owner">Null to use the process's instance, which is then started only if it is needed.</param>
internal sealed class LoggerChannel(ConsoleOwner? owner = null)
{
    private volatile bool _isBatched;
    private volatile bool _dropsWhenFull;
    private volatile bool _isClosed;

    public ConsoleOwner Owner => owner ?? ConsoleOwner.Instance;

    public bool IsBatched
    {
        get => _isBatched;
        set
        {
            if (value != _isBatched && TerminalSizeSource.HasConsole)
            {
                // Start the owner now, because its exit hooks must be registered before the process begins to exit.
                ConsoleOwner started = Owner;
                _isBatched = value;
                started.Queue.WaitForRound(value ? WaitMode.None : WaitPolicy.ForFlush(_dropsWhenFull));
            }
        }
    }

    public bool DropsWhenFull
    {
        get => _dropsWhenFull;
        set => _dropsWhenFull = value;
    }

    /// <summary>Flushes the queue. After this, each log call waits until its record is written.</summary>
    public void Close()
    {
        _isClosed = true;
        if (_isBatched)
        {
            Flush();
        }
    }

    /// <summary>Returns the encoding that a record for the target will be written in, or null if unknown.</summary>
    public Encoding? EncodingFor(OutputTarget target) =>
        ConsoleWriterFor(target) is TextWriter writer ? LegacyEncoding.EncodingOf(writer) : Owner.Device.Encoding;

    /// <summary>Returns the writer that a record for the target will go to, or null if it will be queued.</summary>
    public TextWriter? ConsoleWriterFor(OutputTarget target) =>
        UsesConsoleWriters(target) ? ConsoleWriters.For(StreamOf(target)) : null;

    /// <returns>False if the record was dropped.</returns>
    public bool TryWrite(CharBuffer rows, OutputTarget target, RecordLevel level)
    {
        StandardStream stream = StreamOf(target);
        bool isWritten = UsesConsoleWriters(target)
            && (ConsoleWriters.IsEcho() || ConsoleWriters.TryWrite(rows, stream));
        if (!isWritten && TryWaitForSpace(level))
        {
            Owner.Queue.Add(rows.Span, new BatchSegment(SegmentKind.Records, stream, Owner.Device.Encoding));
            WaitForRecord(level, isDeferred: _isBatched && !_isClosed);
            return true;
        }

        return isWritten;
    }

    /// <returns>False if the queue stayed full, and the record was counted as dropped.</returns>
    public bool TryWaitForSpace(RecordLevel level) =>
        Owner.Queue.TryWaitForSpace(WaitPolicy.ForFullQueue(level, _dropsWhenFull));

    public void WaitForRecord(RecordLevel level, bool isDeferred) =>
        Owner.Queue.WaitForRound(Owner.Policy.ForRecord(level, isDeferred, _dropsWhenFull));

    public void Flush() => Owner.Queue.WaitForRound(WaitPolicy.ForFlush(_dropsWhenFull));

    private static StandardStream StreamOf(OutputTarget target) => target.Stream ?? StandardStream.Output;

    // Without batching or a terminal, the writer thread is not needed, and records follow Console.SetOut.
    private bool UsesConsoleWriters(OutputTarget target) => !_isBatched && !target.SupportsEscapeSequences;
}
