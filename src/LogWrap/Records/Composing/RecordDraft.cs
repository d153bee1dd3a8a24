using System.Globalization;
using LogWrap.Ansi;
using LogWrap.Buffers;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>
/// A record that is being composed, which is the stage before layout and painting. The draft escapes appended text,
/// stores styles separately from the text, divides the text into blocks, and enforces the maximum length.
/// </summary>
internal sealed class RecordDraft : Record
{
    public const int MaxLength = 16 * 1024 * 1024;

    private Escaper _escaper;

    // Sequences in logged text could do anything, so they are parsed. An adapter says itself whether a style ends.
    private bool _hasEmbeddedStyles;
    private AnsiState _foreignStyle;
    private int _parsedEnd;
    private StyleRole _role;
    private long _leftOut;

    public RecordDraft()
    {
        // These sizes are enough for nearly every record, so most records rent nothing from the array pool.
        Text = new(new char[1024]);
        Blocks = new(new Block[8]);
        Marks = new(new StyleMark[64]);
        Sequences = new(new char[512]);
        Clear();
    }

    /// <summary>The length so far. Style marks count, so the positions before and after a style differ.</summary>
    public int Position => Length;

    /// <summary>The <see cref="Position"/> at which the open block starts.</summary>
    public int BlockPosition { get; private set; }

    public ref Block OpenBlock => ref Blocks[Blocks.Length - 1];

    public ReadOnlySpan<char> OpenText => Text.Span[OpenBlock.Start..];

    public int RemainingLength => _leftOut > 0 ? 0 : MaxLength - Position;

    /// <summary>Whether the record is composed with its roles and styles.</summary>
    public bool UsesColor { get; set; }

    private StyleMark LastMark => Marks.Length > 0 ? Marks[Marks.Length - 1] : default;

    /// <summary>Gives a role to the text that is appended from now on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetRole(StyleRole role)
    {
        if (UsesColor && role != _role && (RemainingLength > 0 || role == StyleRole.None))
        {
            _role = role;
            Marks.Append(LastMark with { Index = Text.Length, Role = role });
        }
    }

    public void AppendText(ReadOnlySpan<char> text, StyleHandling styles = StyleHandling.Escape)
    {
        if (!TryAppendAscii(text))
        {
            AppendEscaped(text, styles);
        }
    }

    /// <summary>Appends the text only if it fits and is all printable ASCII, which is the common case.</summary>
    public bool TryAppendAscii(ReadOnlySpan<char> text)
    {
        if (text.Length > RemainingLength)
        {
            return false;
        }

        if (PrintableAscii.TryCopy(text, Text.Extend(text.Length)))
        {
            return true;
        }

        Text.Length -= text.Length;
        return false;
    }

    public void AppendEscaped(ReadOnlySpan<char> text, StyleHandling styles)
    {
        OpenBlock.IsComplex = true;
        HasTabs |= text.Contains('\t');
        int taken = _leftOut > 0 ? 0 : _escaper.Append(this, text, styles);
        _leftOut += text.Length - taken;
    }

    /// <summary>
    /// Appends complete escape sequences, if they fit. Set <paramref name="closes"/> if they end the adapter's own
    /// styles. Styles that were embedded in the text may still be active afterwards.
    /// </summary>
    public bool TryAppendStyle(ReadOnlySpan<char> sequences, bool closes)
    {
        if (sequences.Length > RemainingLength)
        {
            return false;
        }

        Sequences.Append(sequences);
        bool isActive = _hasEmbeddedStyles ? ParseForeignStyle() : !closes;
        Marks.Append(new StyleMark(Text.Length, Sequences.Length, _role, isActive));
        return true;
    }

    /// <summary>Appends a mark of another record, with its foreign sequences.</summary>
    public void AppendMark(StyleMark mark, ReadOnlySpan<char> sequences)
    {
        Sequences.Append(sequences);
        Marks.Append(mark with { Index = Text.Length, SequencesEnd = Sequences.Length });
        _role = mark.Role;
    }

    /// <summary>Appends an escape sequence that was found in appended text, and so could have any effect.</summary>
    public bool TryAppendEmbeddedStyle(ReadOnlySpan<char> sequence)
    {
        if (!_hasEmbeddedStyles)
        {
            _hasEmbeddedStyles = true;
            _parsedEnd = ActiveSequencesStart(Marks.Length, parsedEnd: 0);
        }

        HasVisibleSpaces = HasVisibleSpaces || TextStyle.Of(sequence).MakesSpacesVisible;
        return TryAppendStyle(sequence, closes: false);
    }

    /// <summary>Appends a finished record. Its first block becomes part of this draft's open block.</summary>
    public void AppendRecord(Record source)
    {
        int offset = Text.Length;
        foreach (StyleMark mark in source.Marks.Span)
        {
            int sequencesEnd = mark.SequencesEnd + Sequences.Length;
            Marks.Append(mark with { Index = mark.Index + offset, SequencesEnd = sequencesEnd });
        }

        Text.Append(source.Text.Span);
        Sequences.Append(source.Sequences.Span);
        foreach (ref readonly Block block in source.EndedBlocks)
        {
            OpenBlock.End = block.End + offset;
            OpenBlock.Next = block.Next + offset;
            OpenBlock.IsComplex |= block.IsComplex;
            Blocks.Append(new Block { Start = block.Next + offset });
        }

        BlockPosition = Position;
    }

    /// <summary>Removes trailing spaces. Style marks among the spaces move to the new end of the text.</summary>
    public void TrimEnd()
    {
        Text.Length = Text.Span.TrimEnd(' ').Length;
        for (int mark = Marks.Length - 1; mark >= 0 && Marks[mark].Index > Text.Length; mark--)
        {
            Marks[mark] = Marks[mark] with { Index = Text.Length };
        }
    }

    /// <summary>Expands the character at an index into a span of the given length, for the caller to fill.</summary>
    public Span<char> Widen(int index, int length)
    {
        Text.Insert(index, length - 1);
        for (int mark = Marks.Length - 1; mark >= 0 && Marks[mark].Index > index; mark--)
        {
            Marks[mark] = Marks[mark] with { Index = Marks[mark].Index + length - 1 };
        }

        return Text.Span.Slice(index, length);
    }

    /// <summary>Removes text and style marks from the end of the open block, down to the given totals.</summary>
    public void Truncate(int textLength, int markCount)
    {
        Text.Length = textLength;
        Marks.Length = markCount;
        Sequences.Length = LastMark.SequencesEnd;
        (_foreignStyle, _parsedEnd) = (default, 0);
        OpenBlock.HeaderLength = Math.Min(OpenBlock.HeaderLength, OpenText.Length);
    }

    /// <summary>Sets the open block's indents, unless it already holds text.</summary>
    public void Indent(int firstRow, int laterRows)
    {
        ref Block block = ref OpenBlock;
        if (block.Start == Text.Length)
        {
            block.FirstIndent = firstRow;
            block.LaterIndent = laterRows;
        }
    }

    /// <summary>Pads the text after a <see cref="Position"/> to a length, with leading or trailing spaces.</summary>
    public void Pad(int position, long length, bool before)
    {
        Span<StyleMark> marks = Marks.Span;
        int marksBefore = marks.Length;
        while (marksBefore > 0 && marks[marksBefore - 1].Index + StyleLength(marksBefore) > position)
        {
            marksBefore--;
        }

        int end = Text.Length;
        int start = Math.Min(position - StyleLength(marksBefore), end);
        long padding = length - (end - start);
        if (padding <= 0 || padding > RemainingLength)
        {
            return;
        }

        Text.Insert(before ? start : end, (int)padding).Fill(' ');
        foreach (ref StyleMark moved in before ? marks[marksBefore..] : [])
        {
            moved = moved with { Index = moved.Index + (int)padding };
        }

        int StyleLength(int markCount) => markCount == 0 ? 0 : markCount + Marks[markCount - 1].SequencesEnd;
    }

    /// <summary>Leaves any unclosed link or bidi isolate escaped, so that later text cannot close it.</summary>
    public void EndEscaping() => _escaper.EndBlock(this);

    public void EndBlock(ReadOnlySpan<char> lineEnd)
    {
        if (_leftOut > 0)
        {
            _leftOut += lineEnd.Length;
            return;
        }

        EndEscaping();
        ref Block block = ref OpenBlock;
        block.End = Text.Length;
        Text.Append(lineEnd);
        block.Next = Text.Length;
        Blocks.Append(new Block { Start = block.Next });
        BlockPosition = Position;
    }

    public void LeaveOut(long characters) => _leftOut += characters;

    /// <summary>Ends the open block, and appends a notice if any characters were left out.</summary>
    public RecordDraft Finish()
    {
        long leftOut = _leftOut;
        long fullLength = Text.Length + leftOut;
        _leftOut = 0;
        if (Position > BlockPosition)
        {
            EndBlock(leftOut > 0 ? Environment.NewLine : "");
        }

        if (leftOut > 0)
        {
            AppendCutNotice(leftOut);
            OmittedLength = fullLength - Text.Length;
        }

        if (HasVisibleSpaces)
        {
            VisibleSpaceMarker.Mark(this);
        }

        return this;
    }

    /// <summary>Finishes a draft whose text came from another record.</summary>
    public RecordDraft FinishCopyOf(Record source)
    {
        Finish();
        HasTabs = source.HasTabs;
        HasVisibleSpaces |= source.HasVisibleSpaces;
        TimeLength += source.TimeLength;
        TagStart ??= source.TagStart;
        OmittedLength = source.OmittedLength;
        return this;
    }

    /// <summary>Swaps a finished draft's style marks with the given buffer.</summary>
    public void SwapMarks(ref PooledBuffer<StyleMark> marks)
    {
        (Marks, marks) = (marks, Marks);
        BlockPosition = Position;
    }

    public void AppendCutNotice(long leftOut)
    {
        OpenBlock = new Block { Start = Text.Length, FirstIndent = Block.SmallIndent };
        Text.Append(string.Create(CultureInfo.InvariantCulture, $"[{leftOut} characters left out]"));
        EndBlock(Environment.NewLine);
    }

    public void Clear()
    {
        Text.Dispose();
        Blocks.Dispose();
        Marks.Dispose();
        Sequences.Dispose();
        Blocks.Append(default(Block));
        _escaper = default;
        _foreignStyle = default;
        _role = StyleRole.None;
        TagStart = null;
        HasTabs = HasVisibleSpaces = _hasEmbeddedStyles = false;
        OmittedLength = _leftOut = BlockPosition = TimeLength = _parsedEnd = 0;
    }

    /// <returns>Whether a foreign style is active after all the sequences so far.</returns>
    private bool ParseForeignStyle()
    {
        _foreignStyle.Apply(Sequences.Span, _parsedEnd, Sequences.Length);
        _parsedEnd = Sequences.Length;
        return !_foreignStyle.IsDefault;
    }
}
