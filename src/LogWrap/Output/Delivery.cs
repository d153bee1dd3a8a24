using System.Text;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>How one logger's ordinary output reaches the console, and when its log calls wait.</summary>
/// <param name="owner">Null for the process's, which is then started only if it is needed.</param>
internal sealed class Delivery(ConsoleOwner? owner = null)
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
            if (value != _isBatched && SizeSource.HasConsole)
            {
                // Turning it on starts the owner, whose hooks have to be in place before the process starts to end.
                ConsoleOwner started = Owner;
                _isBatched = value;
                if (!value)
                {
                    started.Flush(Patience.UntilStalled);
                }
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
            Owner.Flush(Patience.UntilStalled);
        }
    }

    public Patience PatienceFor(RecordLevel level) =>
        _isClosed ? Patience.UntilStalled
        : !_dropsWhenFull ? Patience.Endless
        : level >= RecordLevel.Error ? Patience.UntilStalled
        : Patience.None;

    public Encoding? EncodingFor(OutputTarget target) =>
        IsPlainOutput(target) && CurrentWriters.For(StreamOf(target)) is TextWriter writer
            ? NarrowEncoding.Of(writer)
            : Owner.Encoding;

    public void Write(CharBuffer rows, OutputTarget target, RecordLevel level)
    {
        StandardStream stream = StreamOf(target);
        if (IsPlainOutput(target) && (CurrentWriters.IsEcho() || CurrentWriters.TryWrite(rows, stream)))
        {
            return;
        }

        Owner.Add(rows.Span, stream, PatienceFor(level));
        if (!_isBatched || _isClosed || IsUrgent(level))
        {
            Flush(level);
        }
    }

    /// <summary>Whether a record is one that a batch may not hold back, so that it survives a crash.</summary>
    public bool IsUrgent(RecordLevel level) => _isBatched && level >= RecordLevel.Error;

    public void Flush(RecordLevel level) => Owner.Flush(PatienceFor(level));

    private static StandardStream StreamOf(OutputTarget target) => target.Stream ?? StandardStream.Output;

    // With neither a batch nor a terminal there is no need for the owner, and Console.SetOut is followed.
    private bool IsPlainOutput(OutputTarget target) => !_isBatched && !target.TakesEscapeSequences;
}
