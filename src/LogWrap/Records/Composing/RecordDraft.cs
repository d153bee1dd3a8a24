using System.Globalization;
using LogWrap.Ansi;
using LogWrap.Buffers;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>
/// The first stage: a record that is being composed. It escapes what is appended, keeps the styles beside the text,
/// divides the text into blocks, and holds it all to the limit on length.
/// </summary>
internal sealed class RecordDraft : Record
{
    public const int MaxLength = 16 * 1024 * 1024;

    private Escaper _escaper;
    private bool _hasForeignStyles;
    private long _leftOut;

    public RecordDraft()
    {
        // Enough for nearly every record, which then costs no trip to the pool.
        Text = new(new char[1024]);
        Blocks = new(new Block[8]);
        Marks = new(new StyleMark[64]);
        Sequences = new(new char[512]);
        Clear();
    }

    /// <summary>The characters so far, those of the styles included. So it tells a style's two sides apart.</summary>
    public int Position => Length;

    /// <summary>The <see cref="Position"/> at which the open block starts.</summary>
    public int BlockPosition { get; private set; }

    public ref Block OpenBlock => ref Blocks[Blocks.Length - 1];

    public ReadOnlySpan<char> OpenText => Text.Span[OpenBlock.Start..];

    public int RemainingLength => _leftOut > 0 ? 0 : MaxLength - Position;

    public void AppendText(ReadOnlySpan<char> text, StyleHandling styles = StyleHandling.Escape)
    {
        if (!TryAppendAscii(text))
        {
            AppendEscaped(text, styles);
        }
    }

    /// <summary>Appends text that is all printable ASCII, as most is, or nothing.</summary>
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

    /// <param name="sequences">Whole escape sequences.</param>
    /// <param name="closes">
    /// Whether they end the adapter's own styles. Those that came in text may outlast them.
    /// </param>
    public bool TryAppendStyle(ReadOnlySpan<char> sequences, bool closes)
    {
        if (sequences.Length > RemainingLength)
        {
            return false;
        }

        Sequences.Append(sequences);
        Marks.Append(new StyleMark(Text.Length, Sequences.Length, closes && !_hasForeignStyles));
        return true;
    }

    /// <summary>Appends a sequence that came in text, of which nothing is known.</summary>
    public bool TryAppendEmbeddedStyle(ReadOnlySpan<char> sequence)
    {
        _hasForeignStyles = true;
        HasVisibleSpaces = HasVisibleSpaces || TextStyle.Of(sequence).FillsSpaces;
        return TryAppendStyle(sequence, closes: false);
    }

    /// <summary>Appends a finished record, whose first block goes on with the open one.</summary>
    public void AppendRecord(Record source)
    {
        int shift = Text.Length;
        foreach (StyleMark mark in source.Marks.Span)
        {
            Marks.Append(new StyleMark(mark.Index + shift, mark.SequencesEnd + Sequences.Length, mark.EndsStyles));
        }

        Text.Append(source.Text.Span);
        Sequences.Append(source.Sequences.Span);
        foreach (ref readonly Block block in source.EndedBlocks)
        {
            OpenBlock.End = block.End + shift;
            OpenBlock.Next = block.Next + shift;
            OpenBlock.IsComplex |= block.IsComplex;
            Blocks.Append(new Block { Start = block.Next + shift });
        }

        BlockPosition = Position;
    }

    /// <summary>Takes back the spaces at the end of the text, and moves the styles among them before them.</summary>
    public void TrimEnd()
    {
        Text.Length = Text.Span.TrimEnd(' ').Length;
        for (int mark = Marks.Length - 1; mark >= 0 && Marks[mark].Index > Text.Length; mark--)
        {
            Marks[mark] = Marks[mark] with { Index = Text.Length };
        }
    }

    /// <summary>Makes one character into several, for the caller to fill.</summary>
    public Span<char> Widen(int index, int length)
    {
        Text.Insert(index, length - 1);
        for (int mark = Marks.Length - 1; mark >= 0 && Marks[mark].Index > index; mark--)
        {
            Marks[mark] = Marks[mark] with { Index = Marks[mark].Index + length - 1 };
        }

        return Text.Span.Slice(index, length);
    }

    /// <summary>Takes back the end of the open block.</summary>
    public void Truncate(int textLength, int markCount)
    {
        Text.Length = textLength;
        Marks.Length = markCount;
        Sequences.Length = markCount > 0 ? Marks[markCount - 1].SequencesEnd : 0;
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

    /// <summary>Pads the text since a <see cref="Position"/> to a length, with spaces before or after it.</summary>
    public void Pad(int position, long length, bool before)
    {
        Span<StyleMark> marks = Marks.Span;
        int earlier = marks.Length;
        while (earlier > 0 && marks[earlier - 1].Index + marks[earlier - 1].SequencesEnd > position)
        {
            earlier--;
        }

        int end = Text.Length;
        int start = Math.Min(position - (earlier > 0 ? marks[earlier - 1].SequencesEnd : 0), end);
        long missing = length - (end - start);
        if (missing <= 0 || missing > RemainingLength)
        {
            return;
        }

        Text.Insert(before ? start : end, (int)missing).Fill(' ');
        foreach (ref StyleMark moved in before ? marks[earlier..] : [])
        {
            moved = moved with { Index = moved.Index + (int)missing };
        }
    }

    /// <summary>Escapes what the text so far has left open, so that nothing after it can close that.</summary>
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

    /// <summary>Ends the open block, and says what was left out.</summary>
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
        OmittedLength = source.OmittedLength;
        return this;
    }

    /// <summary>Exchanges a finished draft's styles for others.</summary>
    public void SwapStyles(ref PooledBuffer<StyleMark> marks, ref CharBuffer sequences)
    {
        (Marks, marks) = (marks, Marks);
        (Sequences, sequences) = (sequences, Sequences);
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
        HasTabs = HasVisibleSpaces = _hasForeignStyles = false;
        OmittedLength = _leftOut = BlockPosition = TimeLength = 0;
    }
}
