using System.Text;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>One logger's settings, and the way that its ordinary output takes to the console.</summary>
/// <param name="owner">Null for the process's, which is then started only if it is needed.</param>
internal sealed class LoggerChannel(ConsoleOwner? owner = null)
{
    private volatile bool _isBatched;
    private volatile bool _dropsWhenFull;
    private volatile bool _isClosed;

    public ConsoleOwner Owner => owner ?? ConsoleOwner.OfProcess;

    public bool IsBatched
    {
        get => _isBatched;
        set
        {
            if (value != _isBatched && TerminalSizeSource.HasConsole)
            {
                // Turning it on starts the owner, whose hooks have to be in place before the process starts to end.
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

    /// <summary>Writes what is queued, and every later record at once.</summary>
    public void Close()
    {
        _isClosed = true;
        if (_isBatched)
        {
            Flush();
        }
    }

    public Encoding? EncodingFor(OutputTarget target) =>
        IsPlainOutput(target) && ConsoleWriters.For(StreamOf(target)) is TextWriter writer
            ? LegacyEncoding.Of(writer)
            : Owner.Device.Encoding;

    public void Write(CharBuffer rows, OutputTarget target, RecordLevel level)
    {
        StandardStream stream = StreamOf(target);
        bool isWritten = IsPlainOutput(target) && (ConsoleWriters.IsEcho() || ConsoleWriters.TryWrite(rows, stream));
        if (!isWritten && TryWaitForSpace(level))
        {
            Owner.Queue.Add(rows.Span, new BatchSegment(SegmentKind.Records, stream, Owner.Device.Encoding));
            WaitForRecord(level, isDeferred: _isBatched && !_isClosed);
        }
    }

    /// <returns>False if the record has been counted as dropped.</returns>
    public bool TryWaitForSpace(RecordLevel level) => Owner.Queue.TryWaitForSpace(WaitPolicy.ForFullQueue(level, _dropsWhenFull));

    public void WaitForRecord(RecordLevel level, bool isDeferred) =>
        Owner.Queue.WaitForRound(Owner.Rules.ForRecord(level, isDeferred, _dropsWhenFull));

    public void Flush() => Owner.Queue.WaitForRound(WaitPolicy.ForFlush(_dropsWhenFull));

    private static StandardStream StreamOf(OutputTarget target) => target.Stream ?? StandardStream.Output;

    // With neither a batch nor a terminal there is no need for the owner, and Console.SetOut is followed.
    private bool IsPlainOutput(OutputTarget target) => !_isBatched && !target.TakesEscapeSequences;
}
