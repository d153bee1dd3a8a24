using System.Runtime.CompilerServices;
using LogWrap.Wrapping;

namespace LogWrap.Records;

// The busiest methods are kept from being inlined: in an adapter's method they would use up the JIT's inlining budget.

/// <summary>
/// Composes one log record in a reused buffer. This is what an adapter for a logging library writes to:
/// rent one, append the parts, write it or add it to a pane, and dispose of it. It is not thread-safe.
/// </summary>
public sealed class RecordBuilder : IDisposable
{
    [ThreadStatic]
    private static RecordBuilder? s_ofThread;

    private RecordText _text = new();
    private CharBuffer _output = new(new char[RecordText.ScratchLength]);
    private RecordOptions _options;
    private int _width;
    private bool _finishesEarly;
    private bool _isRented;

    private RecordBuilder()
    {
    }

    /// <summary>A position in the current row, to pass to <see cref="Align"/>.</summary>
    public int Position => _text.Chars.Length;

    internal bool HasTarget => _options.Target is not null;

    /// <summary>Gets an empty builder. Do not use it after disposing of it.</summary>
    /// <param name="options">How the record is escaped and laid out.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static RecordBuilder Rent(in RecordOptions options)
    {
        // The thread's builder is in use if a ToString logs while its own record is being composed.
        RecordBuilder? builder = s_ofThread;
        if (builder is not { _isRented: false })
        {
            builder = s_ofThread = new RecordBuilder();
        }

        builder._options = options;
        builder._width = (options.Target is null ? options.Width : options.Target.Width(options.Width)) ?? RecordWriter.NoWidth;
        builder._finishesEarly = options.Target is not null && !(options.Color && options.Target.TakesLinks);
        builder._isRented = true;
        return builder;
    }

    /// <summary>Appends users' text. Controls are escaped, and its line ends start indented rows.</summary>
    /// <param name="text">The text.</param>
    public void AppendText(ReadOnlySpan<char> text)
    {
        if (!_text.TryAppendAscii(text))
        {
            _text.AppendEscaped(text, !_options.AllowMessageColors ? StyleHandling.Escape : _options.Color ? StyleHandling.Keep : StyleHandling.Drop);
        }
    }

    /// <summary>Appends users' text in a style: <see cref="OpenStyle"/>, <see cref="AppendText"/> and <see cref="CloseStyle"/> in one faster call.</summary>
    /// <param name="text">The text.</param>
    /// <param name="open">What <see cref="OpenStyle"/> takes.</param>
    /// <param name="close">What <see cref="CloseStyle"/> takes.</param>
    public void AppendStyledText(ReadOnlySpan<char> text, ReadOnlySpan<char> open, ReadOnlySpan<char> close)
    {
        if (!_options.Color || !_text.TryAppendStyledAscii(text, open, close))
        {
            OpenStyle(open);
            AppendText(text);
            CloseStyle(close);
        }
    }

    /// <summary>Appends users' text as rows of its own: <see cref="Indent"/>, <see cref="AppendText"/> and <see cref="AppendLine"/> in one faster call.</summary>
    /// <param name="text">The text.</param>
    /// <param name="indent">The cells before each row.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void AppendRows(ReadOnlySpan<char> text, int indent)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(indent);
        var block = new Block { FirstIndent = indent, LaterIndent = indent };
        if (_finishesEarly && _text.Open.Start == Position && _text.CanFinishEarly(text.Length) && PrintableAscii.IsAll(text)
            && AsciiRows.TryAppend(text, block, marks: [], _width, _options.LongWords, ref _text.Chars))
        {
            _text.StartBlock();
            return;
        }

        Indent(indent, indent);
        AppendText(text);
        AppendLine();
    }

    /// <summary>Appends the layout's own text. Its colours are kept, and its line ends start rows at column 0.</summary>
    /// <param name="text">The text, which must never come from a log event.</param>
    public void AppendLayout(ReadOnlySpan<char> text)
    {
        if (!_text.TryAppendAscii(text))
        {
            AppendLayoutRows(text);
        }
    }

    /// <summary>Ends the row, so that the next one starts at column 0.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void AppendLine()
    {
        ref Block block = ref _text.Open;
        bool isSimple = _finishesEarly && _text.CanFinishEarly(0) && !block.IsComplex && !block.LeavesStyleOpen;
        if (isSimple && AsciiRows.IsOneFlushRow(_text.OpenText, block, _width))
        {
            _text.Chars.Append(Environment.NewLine);
            _text.StartBlock();
        }
        else if (!isSimple || !TryReplaceWithRows())
        {
            _text.EndBlock(Environment.NewLine);
        }
    }

    /// <summary>Starts a style, unless colour is off.</summary>
    /// <param name="sequences">Whole SGR sequences. They are not checked, and must never come from a log event.</param>
    public void OpenStyle(ReadOnlySpan<char> sequences) => AppendStyle(sequences, opens: true);

    /// <summary>Ends every open style, unless colour is off.</summary>
    /// <param name="sequences">Whole SGR sequences that do so. They are not checked, and must never come from a log event.</param>
    public void CloseStyle(ReadOnlySpan<char> sequences) => AppendStyle(sequences, opens: false);

    /// <summary>Indents the rows from here to the layout's next line end. It does nothing in the middle of a row.</summary>
    /// <param name="firstRow">The cells before this row.</param>
    /// <param name="laterRows">The cells before the others; 0 counts as 2, since they may not start at column 0.</param>
    public void Indent(int firstRow, int laterRows)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(firstRow);
        ArgumentOutOfRangeException.ThrowIfNegative(laterRows);
        if (EscapeSequence.TrimEndStyles(_text.OpenText).IsEmpty)
        {
            _text.Open.FirstIndent = firstRow;
            _text.Open.LaterIndent = laterRows;
        }
    }

    /// <summary>Marks the start of the message: the rows up to the layout's next line end hang under this point.</summary>
    public void StartMessage()
    {
        ref Block block = ref _text.Open;
        ReadOnlySpan<char> header = _text.OpenText;
        if (block.HeaderLength == 0 && !(block.IsComplex && LineEnds.IndexIn(header) >= 0))
        {
            int cells = block.IsComplex ? TextWrap.CellWidth(header) : header.Length - block.StyleLength;
            block.HeaderLength = header.Length;
            block.LaterIndent = (int)Math.Min((long)block.FirstIndent + cells, int.MaxValue);
        }
    }

    /// <summary>Pads what was appended since <paramref name="start"/> with spaces, as a composite format does. Styles do not count.</summary>
    /// <param name="start">An earlier <see cref="Position"/> in the same row.</param>
    /// <param name="alignment">The least length: positive to align right, negative to align left.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="start"/> is not in the current row.</exception>
    public void Align(int start, int alignment)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(start, _text.Open.Start);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(start, Position);
        int missing = int.CreateSaturating(Math.Abs((long)alignment) - EscapeSequence.LengthWithout(_text.Chars.Text[start..]));
        _text.InsertSpaces(alignment > 0 ? start : Position, missing);
    }

    /// <summary>Writes the record with one call, wrapped to the width that its target had when it was rented.</summary>
    /// <param name="writer">Where the record goes.</param>
    /// <param name="syncRoot">An object to lock while writing and then flushing, or null to do neither.</param>
    public void WriteTo(TextWriter writer, object? syncRoot = null)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ObjectDisposedException.ThrowIf(!_isRented, this);
        ref readonly CharBuffer output = ref _text.IsAllFinished ? ref _text.Chars : ref Render();
        if (syncRoot is null)
        {
            output.WriteTo(writer);
        }
        else
        {
            WriteAndFlush(output, writer, syncRoot);
        }
    }

    /// <summary>Returns any buffers to the pool.</summary>
    public void Dispose()
    {
        _text.Clear();
        _output.Dispose();
        _isRented = false;
    }

    internal Record Finish()
    {
        ObjectDisposedException.ThrowIf(!_isRented, this);
        return _text.Finish(_options);
    }

    private static void WriteAndFlush(in CharBuffer output, TextWriter writer, object syncRoot)
    {
        lock (syncRoot)
        {
            output.WriteTo(writer);
            writer.Flush();
        }
    }

    private void AppendStyle(ReadOnlySpan<char> sequences, bool opens)
    {
        if (_options.Color && !sequences.IsEmpty)
        {
            _text.AppendStyle(sequences, opens);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AppendLayoutRows(ReadOnlySpan<char> text)
    {
        while (text.IndexOfAny('\r', '\n') is >= 0 and int index)
        {
            ReadOnlySpan<char> lineEnd = text.Slice(index, LineEnds.LengthAt(text, index));
            AppendLayout(text[..index]);
            if (lineEnd.SequenceEqual(Environment.NewLine))
            {
                AppendLine();
            }
            else
            {
                _text.EndBlock(lineEnd);
            }

            text = text[(index + lineEnd.Length)..];
        }

        if (!_text.TryAppendAscii(text))
        {
            _text.AppendEscaped(text, StyleHandling.Keep);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryReplaceWithRows()
    {
        _output.Length = 0;
        if (!AsciiRows.TryAppend(_text.OpenText, _text.Open, _text.OpenMarks, _width, _options.LongWords, ref _output))
        {
            return false;
        }

        if (_text.Open.Start == 0)
        {
            (_text.Chars, _output) = (_output, _text.Chars);
        }
        else
        {
            _text.Chars.Length = _text.Open.Start;
            _text.Chars.Append(_output.Text);
        }

        _text.StartBlock();
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref CharBuffer Render()
    {
        Record record = Finish();
        _output.Length = 0;
        _output.Append(record.Text[..record.Blocks[0].Start]);
        RecordWriter.Render(record, _width, _options.Target?.TakesLinks == true, ref _output);
        return ref _output;
    }
}
