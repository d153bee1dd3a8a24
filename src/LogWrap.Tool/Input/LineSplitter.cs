namespace LogWrap.Tool.Input;

/// <summary>Takes a line, and the count of the characters after it that were too many to keep.</summary>
internal delegate void LineHandler(ReadOnlySpan<byte> line, long leftOut);

/// <summary>Divides UTF-8 that comes in pieces into lines.</summary>
internal sealed class LineSplitter(LineHandler take)
{
    private const byte Lf = (byte)'\n';
    private const byte Cr = (byte)'\r';

    private readonly LineBuffer _unfinished = new();

    // Once a line has ended in LF, a CR is a part of a message, and must not start a record.
    private bool _hasLf;
    private bool _followsCr;

    public ReadOnlySpan<byte> Unfinished => _unfinished.Span;

    public void Add(ReadOnlySpan<byte> chunk)
    {
        while (!chunk.IsEmpty)
        {
            if (_followsCr)
            {
                _followsCr = false;
                _hasLf = chunk[0] == Lf;
                chunk = _hasLf ? chunk[1..] : chunk;
            }

            // Rotation leaves NULs before the first record, and docker compose starts its own lines with a CR.
            chunk = _unfinished.IsEmpty ? chunk.TrimStart(_hasLf ? "\0\r"u8 : "\0"u8) : chunk;
            int end = _hasLf ? chunk.IndexOf(Lf) : chunk.IndexOfAny(Lf, Cr);
            if (end < 0)
            {
                _unfinished.Append(chunk);
                return;
            }

            _followsCr = chunk[end] == Cr;
            _hasLf = !_followsCr;
            TakeLine(chunk[..end]);
            chunk = chunk[(end + 1)..];
        }
    }

    public void Finish()
    {
        if (!_unfinished.IsEmpty)
        {
            TakeLine([]);
        }
    }

    private void TakeLine(ReadOnlySpan<byte> end)
    {
        if (_unfinished.IsEmpty)
        {
            take(end, leftOut: 0);
            return;
        }

        _unfinished.Append(end);
        take(_unfinished.Span, _unfinished.LeftOut);
        _unfinished.Clear();
    }
}
