namespace LogWrap.Tool.Input;

/// <summary>Tells whether one JSON object is a log record.</summary>
internal delegate bool JsonRecordPredicate(ReadOnlySpan<byte> json);

/// <summary>
/// Passes a stream on as it is, unless it starts with a JSON array of records. Each of those becomes a line, however
/// the array is indented.
/// </summary>
internal sealed class JsonArraySplitter(LineSplitter lines, JsonRecordPredicate isRecord)
{
    private const int MaxFirstItemLength = 1024 * 1024;

    // Until the first item has shown what the array holds: all that came, and that item.
    private readonly LineBuffer _held = new();
    private readonly LineBuffer _first = new();
    private State _state;
    private int _depth;
    private bool _isInString;
    private bool _isEscaped;

    private enum State
    {
        Unknown,
        InRecords,
        Passing,
    }

    public void Add(ReadOnlySpan<byte> chunk)
    {
        chunk = _state == State.Unknown && _held.IsEmpty ? chunk.TrimStart((byte)0) : chunk;
        while (_state != State.Passing && !chunk.IsEmpty)
        {
            int length = _isInString && !_isEscaped ? Math.Max(1, PlainLength(chunk)) : 1;
            _held.Append(_state == State.Unknown ? chunk[..length] : []);
            if (!TryTake(chunk[..length]) || _held.Span.Length > MaxFirstItemLength)
            {
                chunk = _state == State.Unknown ? chunk[length..] : chunk;
                Finish();
                break;
            }

            chunk = chunk[length..];
        }

        lines.Add(chunk);
    }

    /// <summary>Lets go of what is held, and passes all that follows on as it is.</summary>
    public void Finish()
    {
        _state = State.Passing;
        lines.Add(_held.Span);
        _held.Clear();
    }

    private static int PlainLength(ReadOnlySpan<byte> text) =>
        text.IndexOfAny("\"\\\r\n"u8) is >= 0 and int length ? length : text.Length;

    /// <param name="piece">One byte, or a run of a string's plain ones.</param>
    /// <returns>False if that shows the text to be no array of records, or no longer.</returns>
    private bool TryTake(ReadOnlySpan<byte> piece)
    {
        char c = (char)piece[0];
        if (_isInString)
        {
            _isInString = _isEscaped || c != '"';
            _isEscaped = !_isEscaped && c == '\\';
            if (c is '\r' or '\n')
            {
                return false;
            }

            Pass(piece);
            return true;
        }

        if (_depth < 2 && c != '{')
        {
            return TryTakeBetweenItems(c);
        }

        if (_depth == 0)
        {
            return false;
        }

        _isInString = c == '"';
        _depth += c is '{' or '[' ? 1 : c is '}' or ']' ? -1 : 0;
        Pass(c is '\r' or '\n' ? " "u8 : piece);
        return _depth > 1 || TryEndItem();
    }

    private bool TryTakeBetweenItems(char c)
    {
        if (c == '[' && _depth == 0)
        {
            _depth = 1;
            return true;
        }

        if (c == ']' && _state == State.InRecords)
        {
            // Another array may follow.
            (_state, _depth) = (State.Unknown, 0);
            _first.Clear();
            return true;
        }

        // Before the array, the bytes of a byte-order mark.
        return c is ' ' or '\t' or '\r' or '\n' || (_depth == 0 ? c is '\xEF' or '\xBB' or '\xBF' : c == ',');
    }

    private void Pass(ReadOnlySpan<byte> piece)
    {
        if (_state == State.InRecords)
        {
            lines.Add(piece);
        }
        else
        {
            _first.Append(piece);
        }
    }

    private bool TryEndItem()
    {
        if (_state == State.Unknown)
        {
            if (!isRecord(_first.Span))
            {
                return false;
            }

            _state = State.InRecords;
            _held.Clear();
            lines.Add(_first.Span);
        }

        lines.Add("\n"u8);
        return true;
    }
}
