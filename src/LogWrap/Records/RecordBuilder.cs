using LogWrap.Terminals;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>
/// Composes one log record in a pooled buffer. This is what an adapter for a logging library writes to:
/// rent one, append the parts, write it or add it to a pane, and dispose of it. It is not thread-safe.
/// </summary>
public sealed class RecordBuilder : IDisposable
{
    internal const int MaxLength = 16 * 1024 * 1024;

    [ThreadStatic]
    private static RecordBuilder? s_ofThread;

    private CharBuffer _text = new();
    private Block[] _blocks = new Block[4];
    private int _blockCount;
    private Block _open;
    private RecordOptions _options;
    private bool _isPlain;
    private bool _isRented;
    private long _leftOut;
    private long _unshown;

    private RecordBuilder()
    {
    }

    /// <summary>The characters composed so far; a position to pass to <see cref="Align"/>.</summary>
    public int Length => _text.Length;

    /// <summary>Gets an empty builder. Do not use it after disposing of it.</summary>
    /// <param name="options">How the record is escaped and laid out.</param>
    public static RecordBuilder Rent(RecordOptions options)
    {
        // The thread's builder is in use if a ToString logs while its own record is being composed.
        RecordBuilder builder = s_ofThread ??= new RecordBuilder();
        if (builder._isRented)
        {
            builder = s_ofThread = new RecordBuilder();
        }

        builder._options = options;
        builder._isRented = builder._isPlain = true;
        builder._leftOut = builder._unshown = builder._blockCount = 0;
        builder._open = default;
        return builder;
    }

    /// <summary>Appends users' text. Controls are escaped, and its line ends start indented rows.</summary>
    /// <param name="text">The text.</param>
    public void AppendText(ReadOnlySpan<char> text)
    {
        if (!TryAppendAscii(text))
        {
            AppendEscaped(text, !_options.AllowMessageColors ? StyleHandling.Escape : _options.Color ? StyleHandling.Keep : StyleHandling.Drop);
        }
    }

    /// <summary>Appends the layout's own text. Its colours are kept, and its line ends start rows at column 0.</summary>
    /// <param name="text">The text, which must never come from a log event.</param>
    public void AppendLayout(ReadOnlySpan<char> text)
    {
        if (TryAppendAscii(text))
        {
            return;
        }

        while (text.IndexOfAny('\r', '\n') is >= 0 and int index)
        {
            int length = LineEnds.LengthAt(text, index);
            AppendLayout(text[..index]);
            EndRow(text.Slice(index, length));
            text = text[(index + length)..];
        }

        if (!text.IsEmpty)
        {
            AppendEscaped(text, StyleHandling.Keep);
        }
    }

    /// <summary>Ends the row, so that the next one starts at column 0.</summary>
    public void AppendLine() => EndRow(Environment.NewLine);

    /// <summary>Appends colour sequences as they are, unless colour is off.</summary>
    /// <param name="sequences">Whole SGR sequences, which must never come from a log event.</param>
    public void AppendStyle(ReadOnlySpan<char> sequences)
    {
        if (_options.Color && !sequences.IsEmpty && HasRoom(sequences.Length))
        {
            _text.Append(sequences);
            _isPlain = false;
        }
    }

    /// <summary>Indents the rows from here to the layout's next line end. It does nothing in the middle of a row.</summary>
    /// <param name="firstRow">The cells before this row.</param>
    /// <param name="laterRows">The cells before the others; 0 counts as 2, since they may not start at column 0.</param>
    public void Indent(int firstRow, int laterRows)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(firstRow);
        ArgumentOutOfRangeException.ThrowIfNegative(laterRows);
        if (_open.Start == Length || EscapeSequence.Skip(_text.Text, _open.Start) == Length)
        {
            _open.FirstIndent = firstRow;
            _open.LaterIndent = laterRows;
        }
    }

    /// <summary>Marks the start of the message: the rows up to the layout's next line end hang under this point.</summary>
    public void StartMessage()
    {
        ReadOnlySpan<char> header = _text.Text[_open.Start..];
        if (_open.HeaderLength == 0 && !(_open.IsComplex && LineEnds.IndexIn(header) >= 0))
        {
            _open.HeaderLength = header.Length;
            _open.LaterIndent = int.CreateSaturating((long)_open.FirstIndent + TextWrap.CellWidth(header));
        }
    }

    /// <summary>Pads what was appended since <paramref name="start"/> with spaces, as a composite format does. Styles do not count.</summary>
    /// <param name="start">An earlier value of <see cref="Length"/>, in the same row.</param>
    /// <param name="alignment">The least length: positive to align right, negative to align left.</param>
    public void Align(int start, int alignment)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)start, (uint)Length, nameof(start));
        int missing = int.CreateSaturating(Math.Abs((long)alignment) - EscapeSequence.LengthWithout(_text.Text[start..]));
        if (missing > 0 && start >= _open.Start && HasRoom(missing))
        {
            _text.InsertSpaces(alignment > 0 ? start : Length, missing);
        }
    }

    /// <summary>Wraps the record to its target's width and writes it with one call.</summary>
    /// <param name="writer">Where the record goes.</param>
    /// <param name="target">What that writer is attached to.</param>
    /// <param name="syncRoot">An object to lock while writing and then flushing, or null to do neither.</param>
    public void WriteTo(TextWriter writer, OutputTarget target, object? syncRoot = null)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(target);
        RecordWriter.Write(Finish(), target, writer, syncRoot);
    }

    /// <summary>Returns the buffer to the pool.</summary>
    public void Dispose()
    {
        _text.Dispose();
        _isRented = false;
    }

    internal Record Finish()
    {
        ObjectDisposedException.ThrowIf(!_isRented, this);
        if (_leftOut > 0)
        {
            AppendCutNotice();
        }

        if (_open.Start < Length)
        {
            CloseBlock(default);
        }

        return new Record(_text.Text, _blocks.AsSpan(0, _blockCount), _options, _isPlain, _unshown);
    }

    private bool HasRoom(int length) => _leftOut == 0 && length <= MaxLength - Length;

    private bool TryAppendAscii(ReadOnlySpan<char> text)
    {
        if (text.ContainsAnyExceptInRange(' ', '~') || !HasRoom(text.Length))
        {
            return false;
        }

        _text.Append(text);
        return true;
    }

    private void AppendEscaped(ReadOnlySpan<char> text, StyleHandling styles)
    {
        int start = Length;
        _leftOut += text.Length - (_leftOut > 0 ? 0 : Escaper.Append(text, styles, Math.Max(MaxLength, start), ref _text));
        _open.IsComplex = true;
        _isPlain = _isPlain && !_text.Text[start..].ContainsAny('\t', EscapeSequence.Escape);
    }

    private void EndRow(ReadOnlySpan<char> lineEnd)
    {
        if (_leftOut > 0)
        {
            _leftOut += lineEnd.Length;
        }
        else
        {
            CloseBlock(lineEnd);
        }
    }

    private void CloseBlock(ReadOnlySpan<char> lineEnd)
    {
        if (_blockCount == _blocks.Length)
        {
            Array.Resize(ref _blocks, 2 * _blockCount);
        }

        _open.End = Length;
        _text.Append(lineEnd);
        _open.Next = Length;
        _blocks[_blockCount++] = _open;
        _open = new Block { Start = Length };
    }

    private void AppendCutNotice()
    {
        long fullLength = Length + _leftOut;
        if (_open.Start < Length)
        {
            CloseBlock(Environment.NewLine);
        }

        _open = new Block { Start = Length, FirstIndent = RecordWriter.NoticeIndent };
        _text.Append(RecordWriter.CutNotice(_leftOut));
        CloseBlock(Environment.NewLine);
        _unshown = fullLength - Length;
        _leftOut = 0;
    }
}
