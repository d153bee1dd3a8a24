using System.Text;
using LogWrap.Buffers;

namespace LogWrap.Tool.Input;

/// <summary>
/// Rewrites a JSON array of log records as one record per line, however the array is indented. Input that does not
/// start with such an array is passed on unchanged.
/// </summary>
internal sealed class JsonArraySplitter(LineSplitter lines, Utf8Predicate isRecord)
{
    private const int MaxFirstItemLength = 1024 * 1024;

    // The input is buffered until the array's first item has shown whether the array holds log records.
    private readonly LineBuffer _undecidedInput = new();
    private readonly LineBuffer _firstItem = new();
    private State _state;
    private int _depth;
    private bool _isInString;
    private bool _isEscaped;

    private enum State
    {
        Undecided,
        InRecords,
        PassThrough,
    }

    /// <summary>Returns whether input that starts with these bytes may be an array that this class splits.</summary>
    public static bool MayBeArray(ReadOnlySpan<byte> start)
    {
        ReadOnlySpan<byte> whitespace = " \t\r\n"u8;
        ReadOnlySpan<byte> text = start.TrimStart(Encoding.UTF8.Preamble).TrimStart(whitespace);
        return text is [(byte)'[', .. var rest] && rest.TrimStart(whitespace) is [(byte)'{', ..];
    }

    public void Add(ReadOnlySpan<byte> chunk)
    {
        chunk = _state == State.Undecided && _undecidedInput.IsEmpty ? chunk.TrimStart((byte)0) : chunk;
        while (_state != State.PassThrough && !chunk.IsEmpty)
        {
            int length = _isInString && !_isEscaped ? Math.Max(1, OrdinaryTextLength(chunk)) : 1;
            _undecidedInput.Append(_state == State.Undecided ? chunk[..length] : []);
            if (!TryConsume(chunk[..length]) || _undecidedInput.Span.Length > MaxFirstItemLength)
            {
                chunk = _state == State.Undecided ? chunk[length..] : chunk;
                Finish();
                break;
            }

            chunk = chunk[length..];
        }

        lines.Add(chunk);
    }

    /// <summary>Stops looking for an array. The buffered input and all later input are passed on unchanged.</summary>
    public void Finish()
    {
        _state = State.PassThrough;
        lines.Add(_undecidedInput.Span);
        _undecidedInput.Clear();
    }

    private static int OrdinaryTextLength(ReadOnlySpan<byte> text) =>
        text.Before(text.IndexOfAny("\"\\\r\n"u8)).Length;

    /// <summary>Advances the parser by one byte, or by several ordinary bytes inside a JSON string.</summary>
    /// <returns>False if the input is not an array of records, or has stopped being such an array.</returns>
    private bool TryConsume(ReadOnlySpan<byte> bytes)
    {
        char c = (char)bytes[0];
        if (_isInString)
        {
            _isInString = _isEscaped || c != '"';
            _isEscaped = !_isEscaped && c == '\\';
            if (c is '\r' or '\n')
            {
                return false;
            }

            AppendToItem(bytes);
            return true;
        }

        if (_depth < 2 && c != '{')
        {
            return TryConsumeBetweenItems(c);
        }

        if (_depth == 0)
        {
            return false;
        }

        _isInString = c == '"';
        _depth += c is '{' or '[' ? 1 : c is '}' or ']' ? -1 : 0;
        AppendToItem(c is '\r' or '\n' ? " "u8 : bytes);
        return _depth > 1 || TryEndItem();
    }

    private bool TryConsumeBetweenItems(char c)
    {
        if (c == '[' && _depth == 0)
        {
            _depth = 1;
            return true;
        }

        if (c == ']' && _state == State.InRecords)
        {
            // Another array may follow.
            (_state, _depth) = (State.Undecided, 0);
            _firstItem.Clear();
            return true;
        }

        // Whitespace is allowed anywhere, a byte-order mark only before the array, and a comma only inside it.
        return c is ' ' or '\t' or '\r' or '\n' || (_depth == 0 ? c is '\xEF' or '\xBB' or '\xBF' : c == ',');
    }

    private void AppendToItem(ReadOnlySpan<byte> bytes)
    {
        if (_state == State.InRecords)
        {
            lines.Add(bytes);
        }
        else
        {
            _firstItem.Append(bytes);
        }
    }

    private bool TryEndItem()
    {
        if (_state == State.Undecided)
        {
            if (!isRecord(_firstItem.Span))
            {
                return false;
            }

            _state = State.InRecords;
            _undecidedInput.Clear();
            lines.Add(_firstItem.Span);
        }

        lines.Add("\n"u8);
        return true;
    }
}
