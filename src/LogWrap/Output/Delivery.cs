using System.Text;
using LogWrap.Buffers;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>How one logger's ordinary output reaches the console, and when its log calls wait.</summary>
/// <param name="owner">Null for the process's, which is then started only if it is needed.</param>
internal sealed class Delivery(ConsoleOwner? owner = null)
{
    [ThreadStatic]
    private static bool s_isInConsoleWriter;

    private readonly TextWriter _out = Console.Out;
    private readonly TextWriter _error = Console.Error;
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
        UsesConsoleWriters(target) ? NarrowEncoding.Of(_out) : Owner.Encoding;

    public void Write(CharBuffer rows, OutputTarget target, RecordLevel level)
    {
        StandardStream stream = target.Stream ?? StandardStream.Output;
        if (UsesConsoleWriters(target))
        {
            WriteTo(stream == StandardStream.Error ? _error : _out, rows);
            return;
        }

        Owner.Add(rows.Span, stream, PatienceFor(level));
        if (!_isBatched || _isClosed || level >= RecordLevel.Error)
        {
            Owner.Flush(PatienceFor(level));
        }
    }

    private bool UsesConsoleWriters(OutputTarget target) =>
        !_isBatched && !target.TakesEscapeSequences && MayCallConsoleWriters();

    // A writer that the program has set since may log what it is given, and the replaced one may deadlock with it.
    private bool MayCallConsoleWriters() =>
        !SizeSource.HasConsole || (Console.Out == _out && Console.Error == _error && !s_isInConsoleWriter);

    private static void WriteTo(TextWriter writer, CharBuffer rows)
    {
        s_isInConsoleWriter = true;
        try
        {
            rows.WriteTo(writer);
        }
        catch (Exception)
        {
            // The output has gone away, and a log call has nowhere to report that.
        }
        finally
        {
            s_isInConsoleWriter = false;
        }
    }
}
