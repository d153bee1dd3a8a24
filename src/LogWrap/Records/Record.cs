using LogWrap.Buffers;

namespace LogWrap.Records;

/// <summary>A log record whose text is escaped but not yet wrapped. It is either a draft or stored in a pane.</summary>
internal class Record
{
    /// <summary>The plain text, with no escape sequence in it.</summary>
    public CharBuffer Text = new();

    /// <summary>The text's blocks. The last block is always open: it is still being composed, or is empty.</summary>
    public PooledBuffer<Block> Blocks = new();

    /// <summary>The changes of style, in the order of the text.</summary>
    public PooledBuffer<StyleMark> Marks = new();

    /// <summary>The escape sequences of the foreign styles.</summary>
    public CharBuffer Sequences = new();

    public ReadOnlySpan<Block> EndedBlocks => Blocks.Span[..^1];

    public bool HasTabs { get; protected set; }

    /// <summary>Whether the text may hold a <see cref="Unicode.VisibleSpace"/>.</summary>
    public bool HasVisibleSpaces { get; protected set; }

    /// <summary>The record's length before it was truncated, minus the length of <see cref="Text"/>.</summary>
    public long OmittedLength { get; protected set; }

    /// <summary>The length of the time at the start of the text. A narrow pane leaves the time out.</summary>
    public int TimeLength { get; set; }

    /// <summary>Where the trace tag starts, or null if there is none. A very narrow pane leaves it out.</summary>
    public int? TagStart { get; set; }

    /// <summary>The combined length of the text, the marks and the escape sequences.</summary>
    public int Length => Text.Length + Marks.Length + Sequences.Length;

    /// <summary>
    /// Returns where the sequences start that decide the foreign style after a number of marks. Earlier sequences have
    /// no effect there. The search stops at the sequences that the caller has already parsed.
    /// </summary>
    public int ActiveSequencesStart(int markCount, int parsedEnd)
    {
        for (int index = markCount - 1; index >= 0 && Marks[index].SequencesEnd > parsedEnd; index--)
        {
            if (!Marks[index].HasForeignStyle)
            {
                return Marks[index].SequencesEnd;
            }
        }

        return parsedEnd;
    }

    /// <summary>Returns a copy that uses no pooled buffers.</summary>
    public Record Copy() => With(Text.Copy(), Marks.Copy(), Sequences.Copy());

    /// <summary>Returns this record without its leading time. The two records share the same text buffer.</summary>
    public Record WithoutTime()
    {
        if (TimeLength == 0)
        {
            return this;
        }

        Record shorter = With(Text, Marks, Sequences);
        ref Block first = ref shorter.Blocks[0];
        first.Start = TimeLength;
        first.HeaderLength = Math.Max(0, first.HeaderLength - TimeLength);
        return shorter;
    }

    /// <summary>Returns a copy of this record without its trace tag, or this record if it has no tag.</summary>
    public Record WithoutTag()
    {
        if (TagStart is not int start)
        {
            return this;
        }

        Record shorter = Copy();
        shorter.TagStart = null;
        int removed = Math.Min(TraceTag.Cells, Blocks[0].End - start);
        Text.Span[(start + removed)..].CopyTo(shorter.Text.Span[start..]);
        shorter.Text.Length -= removed;
        foreach (ref StyleMark mark in shorter.Marks.Span)
        {
            mark = mark with { Index = Moved(mark.Index) };
        }

        foreach (ref Block block in shorter.Blocks.Span)
        {
            block.HeaderLength = Moved(block.Start + block.HeaderLength) - Moved(block.Start);
            (block.Start, block.End, block.Next) = (Moved(block.Start), Moved(block.End), Moved(block.Next));
            block.LabelEnd = Moved(block.LabelEnd);
        }

        return shorter;

        int Moved(int index) => index <= start ? index : Math.Max(start, index - removed);
    }

    private Record With(CharBuffer text, PooledBuffer<StyleMark> marks, CharBuffer sequences) => new()
    {
        Text = text,
        Blocks = Blocks.Copy(),
        Marks = marks,
        Sequences = sequences,
        TimeLength = TimeLength,
        TagStart = TagStart,
        HasTabs = HasTabs,
        HasVisibleSpaces = HasVisibleSpaces,
        OmittedLength = OmittedLength,
    };
}
