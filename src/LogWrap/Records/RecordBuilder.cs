using System.Text;
using LogWrap.Buffers;
using LogWrap.Reading;
using LogWrap.Terminals;
using LogWrap.Unicode;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>
/// Composes one log record in a reused buffer. An adapter for a logging library rents a builder, appends the record's
/// parts, writes the record or adds it to a pane, and disposes of the builder. A builder is not thread-safe, and throws
/// <see cref="ObjectDisposedException"/> if it is used after disposal.
/// </summary>
public sealed class RecordBuilder : IDisposable, ITextOutput
{
    private readonly RecordBuilderPool _pool;
    private RecordDraft _draft;
    private RecordOptions _options;
    private int? _width;
    private StyleHandling _messageStyles;
    private bool _isRented;
    private bool _hasValues;

    // Null until TryStartPretty succeeds.
    private PrettyHeader? _header;

    internal RecordBuilder(RecordBuilderPool pool) => (_pool, _draft) = (pool, pool.Draft);

    /// <summary>A position in the current row, to pass to <see cref="Align"/>.</summary>
    public int Position => Draft.Position;

    /// <summary>
    /// Whether the adapter must compose the record in its own layout. This is false if the record will only be shown in
    /// the <see cref="RecordOptions.Pretty"/> layout.
    /// </summary>
    public bool NeedsOwnLayout => !_options.Pretty || _width is null || _options.Target is null;

    internal RecordOptions Options => _options;

    /// <summary>The record's level, if it is known, which affects how the record is highlighted.</summary>
    internal RecordLevel? Level { get; set; }

    internal bool ShowsTraceTag =>
        _header?.Tag is not null && RowOptions.VariantFor(_options, _options.Target, _width).ShowsTag;

    /// <inheritdoc cref="RepeatedExceptionFolder.IsOvertaken"/>
    internal bool IsOvertaken => _pool.Transformer.Repeats.IsOvertaken;

    private RecordDraft Draft => _isRented ? _draft : throw RetireAndCreateException();

    /// <summary>Gets an empty builder. Do not use it after disposing of it.</summary>
    /// <param name="options">How the record is escaped and laid out.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static RecordBuilder Rent(in RecordOptions options)
    {
        RecordBuilder builder = RecordBuilderPool.Rent();
        StyleHandling colorHandling = options.Color ? StyleHandling.Keep : StyleHandling.Drop;
        builder._messageStyles = options.AllowMessageColors ? colorHandling : StyleHandling.Escape;
        builder._options = options;
        builder._width = RowOptions.WidthFor(options, options.Target);
        builder._draft.UsesColor = options.Color;
        builder._isRented = true;
        return builder;
    }

    /// <summary>
    /// Starts the Pretty version of the record, if that version may be shown. Call this after composing your own
    /// layout. Then append the message, the scopes and the exception, each on its own rows. Their indents are ignored.
    /// </summary>
    /// <param name="time">When the record was logged.</param>
    /// <param name="level">The record's level.</param>
    /// <param name="category">The logger's full name, if it has a name.</param>
    /// <param name="timeFormat">A custom time format. If it is set, the time is shown at any width.</param>
    /// <returns>True if the caller should now append the Pretty version; false if it is not needed.</returns>
    public bool TryStartPretty(DateTimeOffset time, RecordLevel level, string? category, string? timeFormat = null) =>
        TryStartHeader(new PrettyHeader { Time = time, TimeFormat = timeFormat, Level = level, Category = category });

    /// <summary>Adds a trace id's last digits to the header that <see cref="TryStartPretty"/> began.</summary>
    /// <param name="traceId">The record's trace id in hexadecimal, or null if it has none.</param>
    /// <returns>Whether the tag will be shown. It is not for an invalid id, or below 40 columns.</returns>
    public bool TryAddTraceTag(string? traceId)
    {
        _ = Draft; // This throws if the builder has been disposed of.
        TraceTag? tag = _options.Settings.ShowsTraceTag ? TraceTag.Of(traceId) : null;
        _header = _header is PrettyHeader header ? header with { Tag = tag } : null;
        return ShowsTraceTag;
    }

    /// <summary>
    /// Appends <c>Name=</c> after a message or an earlier value. Append the value's text next, and end the row after
    /// the last value.
    /// </summary>
    /// <param name="name">The value's name, which is escaped as logged text is.</param>
    public void StartValue(ReadOnlySpan<char> name)
    {
        // A message's last line may be a stack frame or SQL, and other programs read a server's whole line.
        ReadOnlySpan<char> before = Draft.OpenText;
        if (!_hasValues && (LineEnds.IndexIn(before) >= 0 || ServerReadyLine.Is(before)))
        {
            AppendLine();
        }

        _hasValues = true;
        AppendText(Draft.OpenText is [] or [.., ' '] ? "" : " ");
        SetRole(StyleRole.Name);
        Draft.AppendText(name);
        Draft.AppendText("=");
        SetRole(StyleRole.None);
    }

    /// <summary>Appends logged text. Control characters are escaped, and each newline starts an indented row.</summary>
    /// <param name="text">The text.</param>
    public void AppendText(ReadOnlySpan<char> text) => Draft.AppendText(text, _messageStyles);

    /// <summary>Appends logged text between calls to <see cref="OpenStyle"/> and <see cref="CloseStyle"/>.</summary>
    /// <param name="text">The text.</param>
    /// <param name="open">The escape sequences that start the style.</param>
    /// <param name="close">The escape sequences that end the style.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void AppendStyledText(ReadOnlySpan<char> text, ReadOnlySpan<char> open, ReadOnlySpan<char> close)
    {
        RecordDraft draft = Draft;
        AppendStyle(draft, open, closes: false);
        draft.AppendText(text, _messageStyles);
        AppendStyle(draft, close, closes: true);
    }

    /// <summary>
    /// Appends logged text on its own rows. This is the same as calling <see cref="Indent"/>, <see cref="AppendText"/>
    /// and <see cref="AppendLine"/>.
    /// </summary>
    /// <param name="text">The text.</param>
    /// <param name="indent">The indent of each row, in cells.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void AppendRows(ReadOnlySpan<char> text, int indent)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(indent);
        Draft.Indent(indent, indent);
        AppendText(text);
        AppendLine();
    }

    /// <summary>Appends the layout's literal text. Its colours are kept, and a newline returns to column 0.</summary>
    /// <param name="text">The text, which must never come from a log event.</param>
    public void AppendLayout(ReadOnlySpan<char> text)
    {
        if (!Draft.TryAppendAscii(text))
        {
            AppendLayoutRows(text);
        }
    }

    /// <summary>Ends the row, so that the next row starts at column 0.</summary>
    public void AppendLine() => Draft.EndBlock(Environment.NewLine);

    /// <summary>Starts a style, unless colour is off.</summary>
    /// <param name="sequences">Complete SGR sequences. They are unchecked and must never come from a log event.</param>
    public void OpenStyle(ReadOnlySpan<char> sequences) => AppendStyle(Draft, sequences, closes: false);

    /// <summary>Ends every open style, unless colour is off.</summary>
    /// <param name="sequences">
    /// Complete SGR escape sequences that end the styles. They are not checked, and must never come from a log event.
    /// </param>
    public void CloseStyle(ReadOnlySpan<char> sequences) => AppendStyle(Draft, sequences, closes: true);

    /// <summary>Sets the indents until the layout's next newline. This has no effect in the middle of a row.</summary>
    /// <param name="firstRow">The indent of the current row, in cells.</param>
    /// <param name="laterRows">The indent of later rows. They may not start at column 0, so 0 counts as 2.</param>
    public void Indent(int firstRow, int laterRows)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(firstRow);
        ArgumentOutOfRangeException.ThrowIfNegative(laterRows);
        Draft.Indent(firstRow, laterRows);
    }

    /// <summary>Marks where the message starts. Until the layout's next newline, later rows line up here.</summary>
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
    /// Marks where the message starts in a layout that has no header. The message's lines then start at column 0, which
    /// is safe because there is no header for them to imitate.
    /// </summary>
    public void StartBareMessage() => Draft.OpenBlock.StartsAtColumnZero = true;

    /// <summary>Keeps the next word on this row, cutting it if necessary, so that a level never stands alone.</summary>
    public void KeepWithNext() => Draft.OpenBlock.LabelEnd = Draft.Text.Length;

    /// <summary>
    /// Pads the text appended since <paramref name="start"/> with spaces, as the alignment in <c>{0,10}</c> does.
    /// Escape sequences do not count towards the length.
    /// </summary>
    /// <param name="start">An earlier <see cref="Position"/> in the same row.</param>
    /// <param name="alignment">The minimum length: positive to align right, negative to align left.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="start"/> is not in the current row.</exception>
    public void Align(int start, int alignment)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(start, Draft.BlockPosition);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(start, Position);
        Draft.Pad(start, Math.Abs((long)alignment), before: alignment > 0);
    }

    /// <summary>
    /// Reports that the caller truncated the text. The record then ends with a notice such as <c>[120 characters left
    /// out]</c>. Text that is appended afterwards is not shown, but is added to the count.
    /// </summary>
    /// <param name="characters">The number of characters that were left out. A value of 0 has no effect.</param>
    public void LeaveOut(long characters)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(characters);
        Draft.LeaveOut(characters);
    }

    /// <summary>Writes the record in one call, at the width that the target had when the builder was rented.</summary>
    /// <param name="writer">Where the record goes.</param>
    /// <param name="syncRoot">An object to lock while writing and then flushing, or null to do neither.</param>
    public void WriteTo(TextWriter writer, object? syncRoot = null)
    {
        ArgumentNullException.ThrowIfNull(writer);
        while (!TryWriteTo(writer, syncRoot))
        {
            // The record referred to an exception that may no longer be the nearest one above it.
        }
    }

    /// <summary>Returns any buffers to the pool.</summary>
    public void Dispose()
    {
        if (_isRented)
        {
            _isRented = _hasValues = false;
            (_header, Level) = (null, null);
            _draft = _pool.Draft;
            _pool.Return();
        }
    }

    void ITextOutput.Append(ReadOnlySpan<char> text) => AppendText(text);

    /// <summary>Gives a role to the text that is appended from now on, unless colour is off.</summary>
    internal void SetRole(StyleRole role) => Draft.SetRole(role);

    internal void AppendInRole(ReadOnlySpan<char> text, StyleRole role)
    {
        SetRole(role);
        AppendText(text);
        SetRole(StyleRole.None);
    }

    internal bool TryStartHeader(in PrettyHeader header)
    {
        // Even a record with no width may be wrapped later by a pane, and a pane can be pinned to any terminal.
        bool mayBeWrapped = _width is not null || _options.Target is null or { SupportsEscapeSequences: true };
        if (!(_options.Pretty && mayBeWrapped) && !_options.IsInTool)
        {
            return false;
        }

        _ = Draft; // This throws if the builder has been disposed of.
        _header = _options.Settings.Adjust(header) with { TimeFractionDigits = _options.TimeFractionDigits };
        Level = header.Level;
        _draft = _pool.PrettyBody;
        _draft.UsesColor = _options.Color;
        return true;
    }

    /// <summary>Returns the rendered record. The caller must dispose of the buffer before the builder.</summary>
    internal CharBuffer Render(Encoding? encoding, bool isPlain, TextWriter? consoleWriter = null)
    {
        var rowOptions = RowOptions.For(_options, _options.Target, _width);
        rowOptions = rowOptions with { ShowsStyles = !isPlain, Encoding = encoding, ConsoleWriter = consoleWriter };
        if (_options.KeepJsonWhole && JsonText.IsOneObject(Draft.Finish().Text.Span))
        {
            rowOptions = rowOptions with { Width = null, IsJson = true };
        }

        return RecordRenderer.Render(GetRecordFor(rowOptions), rowOptions, _pool.OutputScratch);
    }

    /// <summary>Reports that the rendered record has been written, so that later records may refer to it.</summary>
    internal void NoteWritten() => _pool.Transformer.Repeats.NoteWritten();

    /// <summary>Returns the record in the form that the options call for. It is valid until the next call.</summary>
    internal Record GetRecordFor(in RowOptions rowOptions)
    {
        RecordDraft record = Draft.Finish();
        bool usesOwnLayout = rowOptions.Width is null && NeedsOwnLayout && !_options.IsInTool;
        return _header is not null && usesOwnLayout
            ? _pool.Transformer.Transform(_pool.Draft.Finish(), header: null, Level, _options, rowOptions)
            : _pool.Transformer.Transform(record, _header, Level, _options, rowOptions);
    }

    private bool TryWriteTo(TextWriter writer, object? syncRoot)
    {
        TextWriter? consoleWriter = _width is null ? null : GetConsoleWriter(writer);
        Encoding? encoding = _width is null ? null : LegacyEncoding.EncodingOf(consoleWriter ?? writer);
        using CharBuffer output = Render(encoding, isPlain: false, consoleWriter);
        if (syncRoot is null)
        {
            return TryWriteInOrder(output, writer, flushes: false);
        }

        lock (syncRoot)
        {
            return TryWriteInOrder(output, writer, flushes: true);
        }
    }

    private bool TryWriteInOrder(CharBuffer output, TextWriter writer, bool flushes)
    {
        if (IsOvertaken)
        {
            return false;
        }

        output.WriteTo(writer);
        if (flushes)
        {
            writer.Flush();
        }

        NoteWritten();
        return true;
    }

    // Microsoft's console provider hands its formatter a StringWriter, whose text it later writes to the console.
    private TextWriter? GetConsoleWriter(TextWriter writer) =>
        _options.Target?.Stream is null || _options.IsInTool ? null : writer is StringWriter ? Console.Out : writer;

    private void AppendLayoutRows(ReadOnlySpan<char> text)
    {
        for (int end = text.IndexOfAny('\r', '\n'); end >= 0; end = text.IndexOfAny('\r', '\n'))
        {
            int next = end + LineEnds.LengthAt(text, end);
            Draft.AppendEscaped(text[..end], StyleHandling.Layout);
            Draft.EndBlock(text[end..next]);
            text = text[next..];
        }

        Draft.AppendEscaped(text, StyleHandling.Layout);
    }

    private static void AppendStyle(RecordDraft draft, ReadOnlySpan<char> sequences, bool closes)
    {
        if (draft.UsesColor && !sequences.IsEmpty)
        {
            draft.TryAppendStyle(sequences, closes);
        }
    }

    private ObjectDisposedException RetireAndCreateException()
    {
        _pool.Retire(this);
        return new ObjectDisposedException(typeof(RecordBuilder).FullName);
    }
}
