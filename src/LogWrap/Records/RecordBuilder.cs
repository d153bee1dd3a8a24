using System.Runtime.CompilerServices;
using System.Text;
using LogWrap.Buffers;
using LogWrap.Reading;
using LogWrap.Terminals;
using LogWrap.Unicode;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>
/// Composes one log record in a reused buffer. This is what an adapter for a logging library writes to:
/// rent one, append the parts, write it or add it to a pane, and dispose of it. It is not thread-safe, and throws
/// <see cref="ObjectDisposedException"/> if it is used after that.
/// </summary>
public sealed class RecordBuilder : IDisposable
{
    private readonly BuilderPool _pool;
    private RecordDraft _draft;
    private RecordOptions _options;
    private int? _width;
    private StyleHandling _messageStyles;
    private bool _isRented;

    // Null until a Pretty form is started.
    private PrettyHeader? _header;

    internal RecordBuilder(BuilderPool pool) => (_pool, _draft) = (pool, pool.Draft);

    /// <summary>A position in the current row, to pass to <see cref="Align"/>.</summary>
    public int Position => Draft.Position;

    /// <summary>
    /// Whether the adapter's own layout is wanted. It is not if the record will only be shown as
    /// <see cref="RecordOptions.Pretty"/>.
    /// </summary>
    public bool NeedsOwnLayout => !_options.Pretty || _width is null || _options.Target is null;

    internal RecordOptions Options => _options;

    internal RowOptions Rules => RowOptions.For(_options, _options.Target, _width);

    internal BuilderPool Pool => _pool;

    private RecordDraft Draft => _isRented ? _draft : throw Misused();

    /// <summary>Gets an empty builder. Do not use it after disposing of it.</summary>
    /// <param name="options">How the record is escaped and laid out.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static RecordBuilder Rent(in RecordOptions options)
    {
        RecordBuilder builder = BuilderPool.Rent();
        StyleHandling allowed = options.Color ? StyleHandling.Keep : StyleHandling.Drop;
        builder._messageStyles = options.AllowMessageColors ? allowed : StyleHandling.Escape;
        builder._options = options;
        builder._width = RowOptions.WidthFor(options, options.Target);
        builder._isRented = true;
        return builder;
    }

    /// <summary>
    /// Starts the record's Pretty form, if that may be shown. Call it after composing any layout of your own. Then
    /// append the message, the scopes and the exception, each as rows of its own. Their indents are ignored.
    /// </summary>
    /// <param name="time">When it was logged.</param>
    /// <param name="level">Its level.</param>
    /// <param name="category">The logger's whole name, if it has one.</param>
    /// <param name="timeFormat">A format that the program has set, which is then used at any width.</param>
    /// <returns>False if there is nothing more to append.</returns>
    public bool TryStartPretty(DateTimeOffset time, RecordLevel level, string? category, string? timeFormat = null)
    {
        // A pane wraps what is not wrapped elsewhere, and one may be pinned to any terminal.
        bool mayBeWrapped = _width is not null || _options.Target is null or { TakesEscapeSequences: true };
        if (!_options.Pretty || !mayBeWrapped)
        {
            return false;
        }

        _ = Draft; // This throws if the builder has been disposed of.
        var header = new PrettyHeader { Time = time, TimeFormat = timeFormat, Level = level };
        _header = header with { Category = category.AsMemory() };
        _draft = _pool.PrettyBody;
        return true;
    }

    /// <summary>Appends users' text. Controls are escaped, and its line ends start indented rows.</summary>
    /// <param name="text">The text.</param>
    public void AppendText(ReadOnlySpan<char> text) => Draft.AppendText(text, _messageStyles);

    /// <summary>
    /// Appends users' text in a style: <see cref="OpenStyle"/>, <see cref="AppendText"/> and <see cref="CloseStyle"/>.
    /// </summary>
    /// <param name="text">The text.</param>
    /// <param name="open">What <see cref="OpenStyle"/> takes.</param>
    /// <param name="close">What <see cref="CloseStyle"/> takes.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void AppendStyledText(ReadOnlySpan<char> text, ReadOnlySpan<char> open, ReadOnlySpan<char> close)
    {
        OpenStyle(open);
        AppendText(text);
        CloseStyle(close);
    }

    /// <summary>
    /// Appends users' text as rows of its own: <see cref="Indent"/>, <see cref="AppendText"/> and
    /// <see cref="AppendLine"/>.
    /// </summary>
    /// <param name="text">The text.</param>
    /// <param name="indent">The cells before each row.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void AppendRows(ReadOnlySpan<char> text, int indent)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(indent);
        Draft.Indent(indent, indent);
        AppendText(text);
        AppendLine();
    }

    /// <summary>
    /// Appends the layout's own text. Its colours are kept, and its line ends start rows at column 0.
    /// </summary>
    /// <param name="text">The text, which must never come from a log event.</param>
    public void AppendLayout(ReadOnlySpan<char> text)
    {
        if (!Draft.TryAppendAscii(text))
        {
            AppendLayoutRows(text);
        }
    }

    /// <summary>Ends the row, so that the next one starts at column 0.</summary>
    public void AppendLine() => Draft.EndBlock(Environment.NewLine);

    /// <summary>Starts a style, unless colour is off.</summary>
    /// <param name="sequences">Whole SGR sequences. They are not checked, and must never come from a log event.</param>
    public void OpenStyle(ReadOnlySpan<char> sequences) => AppendStyle(sequences, closes: false);

    /// <summary>Ends every open style, unless colour is off.</summary>
    /// <param name="sequences">
    /// Whole SGR sequences that do so. They are not checked, and must never come from a log event.
    /// </param>
    public void CloseStyle(ReadOnlySpan<char> sequences) => AppendStyle(sequences, closes: true);

    /// <summary>
    /// Indents the rows from here to the layout's next line end. It does nothing in the middle of a row.
    /// </summary>
    /// <param name="firstRow">The cells before this row.</param>
    /// <param name="laterRows">
    /// The cells before the others; 0 counts as 2, since they may not start at column 0.
    /// </param>
    public void Indent(int firstRow, int laterRows)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(firstRow);
        ArgumentOutOfRangeException.ThrowIfNegative(laterRows);
        Draft.Indent(firstRow, laterRows);
    }

    /// <summary>
    /// Marks the start of the message: the rows up to the layout's next line end hang under this point.
    /// </summary>
    public void StartMessage()
    {
        ref Block block = ref Draft.OpenBlock;
        ReadOnlySpan<char> header = Draft.OpenText;
        if (block.HeaderLength == 0 && !(block.IsComplex && LineEnds.IndexIn(header) >= 0))
        {
            int cells = block.IsComplex ? Cells.Count(header) : header.Length;
            block.HeaderLength = header.Length;
            block.LaterIndent = int.CreateSaturating((long)block.FirstIndent + cells);
        }
    }

    /// <summary>
    /// Marks the start of a message in a layout that has no header for it to pose as. Its own lines start at column 0.
    /// </summary>
    public void StartBareMessage() => Draft.OpenBlock.IsBare = true;

    /// <summary>
    /// Keeps the next word on this row, even if it has to be cut for that, so that a level never stands alone.
    /// </summary>
    public void KeepWithNext() => Draft.OpenBlock.LabelEnd = Draft.Text.Length;

    /// <summary>
    /// Pads what was appended since <paramref name="start"/> with spaces, as a composite format does. Styles do not
    /// count.
    /// </summary>
    /// <param name="start">An earlier <see cref="Position"/> in the same row.</param>
    /// <param name="alignment">The least length: positive to align right, negative to align left.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="start"/> is not in the current row.</exception>
    public void Align(int start, int alignment)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(start, Draft.BlockPosition);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(start, Position);
        Draft.Pad(start, Math.Abs((long)alignment), before: alignment > 0);
    }

    /// <summary>
    /// Ends the record with a count of the text that it was too long to be given. Whatever is appended later is only
    /// counted too.
    /// </summary>
    /// <param name="characters">How many were left out; 0 does nothing.</param>
    public void LeaveOut(long characters)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(characters);
        Draft.LeaveOut(characters);
    }

    /// <summary>Writes the record with one call, wrapped to the width that its target had when it was rented.</summary>
    /// <param name="writer">Where the record goes.</param>
    /// <param name="syncRoot">An object to lock while writing and then flushing, or null to do neither.</param>
    public void WriteTo(TextWriter writer, object? syncRoot = null)
    {
        ArgumentNullException.ThrowIfNull(writer);
        using CharBuffer output = Render(_width is null ? null : EncodingBehind(writer), isPlain: false);
        if (syncRoot is null)
        {
            output.WriteTo(writer);
            return;
        }

        lock (syncRoot)
        {
            output.WriteTo(writer);
            writer.Flush();
        }
    }

    /// <summary>Returns any buffers to the pool.</summary>
    public void Dispose()
    {
        if (_isRented)
        {
            _isRented = false;
            _header = null;
            _draft = _pool.Draft;
            _pool.Return();
        }
    }

    /// <summary>Gives the output, which the caller disposes of before this builder.</summary>
    internal CharBuffer Render(Encoding? encoding, bool isPlain)
    {
        RowOptions rules = Rules with { ShowsStyles = !isPlain, Encoding = encoding };
        if (_options.KeepJsonWhole && JsonText.IsOneObject(Draft.Finish().Text.Span))
        {
            rules = rules with { Width = null, IsJson = true };
        }

        return RecordRenderer.Render(FormFor(rules), rules, _pool.OutputScratch);
    }

    /// <summary>The finished record as it is shown under some rules. It lasts until the next call.</summary>
    internal Record FormFor(in RowOptions rules)
    {
        RecordDraft record = Draft.Finish();
        RecordTransformer reviser = _pool.Transformer;
        if (_header is null || (rules.Width is null && NeedsOwnLayout))
        {
            return reviser.Fold(_header is null ? record : _pool.Draft.Finish(), _options, rules);
        }

        record = reviser.Arrange(_header.Value, record, _options, rules);
        record = reviser.Fold(record, _options, rules);
        if (_options.Color)
        {
            reviser.Highlight(record, sparesAwaitedLines: true);
        }

        return record;
    }

    // Microsoft's provider gives its formatter a buffer, which it passes on to the console.
    private Encoding? EncodingBehind(TextWriter writer) =>
        LegacyEncoding.Of(writer is StringWriter && _options.Target is { Stream: not null } ? Console.Out : writer);

    private void AppendLayoutRows(ReadOnlySpan<char> text)
    {
        while (text.IndexOfAny('\r', '\n') is >= 0 and int end)
        {
            int next = end + LineEnds.LengthAt(text, end);
            Draft.AppendEscaped(text[..end], StyleHandling.Layout);
            Draft.EndBlock(text[end..next]);
            text = text[next..];
        }

        Draft.AppendEscaped(text, StyleHandling.Layout);
    }

    private void AppendStyle(ReadOnlySpan<char> sequences, bool closes)
    {
        RecordDraft draft = Draft;
        if (_options.Color && !sequences.IsEmpty)
        {
            draft.TryAppendStyle(sequences, closes);
        }
    }

    private ObjectDisposedException Misused()
    {
        _pool.Retire(this);
        return new ObjectDisposedException(typeof(RecordBuilder).FullName);
    }
}
