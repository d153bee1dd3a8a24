using LogWrap.Buffers;

namespace LogWrap.Records;

/// <summary>A log record whose text is escaped but not yet wrapped. It is either a draft or stored in a pane.</summary>
internal class Record
{
    /// <summary>The plain text, with no escape sequence in it.</summary>
    public CharBuffer Text = new();

    /// <summary>The text's blocks. The last block is always open: it is still being composed, or is empty.</summary>
    public PooledBuffer<Block> Blocks = new();

    /// <summary>The positions in the text at which the <see cref="Sequences"/> belong, in order.</summary>
    public PooledBuffer<StyleMark> Marks = new();
    public CharBuffer Sequences = new();

    public ReadOnlySpan<Block> EndedBlocks => Blocks.Span[..^1];

    public bool HasTabs { get; protected set; }

    /// <summary>Whether the text may hold a <see cref="Unicode.VisibleSpace"/>.</summary>
    public bool HasVisibleSpaces { get; protected set; }

    /// <summary>The record's length before it was truncated, minus the length of <see cref="Text"/>.</summary>
    public long OmittedLength { get; protected set; }

    /// <summary>The length of the time at the start of the text. A narrow pane leaves the time out.</summary>
    public int TimeLength { get; set; }

    /// <summary>The combined length of the text and the escape sequences.</summary>
    public int Length => Text.Length + Sequences.Length;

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

    private Record With(CharBuffer text, PooledBuffer<StyleMark> marks, CharBuffer sequences) => new()
    {
        Text = text,
        Blocks = Blocks.Copy(),
        Marks = marks,
        Sequences = sequences,
        TimeLength = TimeLength,
        HasTabs = HasTabs,
        HasVisibleSpaces = HasVisibleSpaces,
        OmittedLength = OmittedLength,
    };
}
