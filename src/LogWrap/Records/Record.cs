using LogWrap.Buffers;

namespace LogWrap.Records;

/// <summary>A composed record, in a draft or a pane's store. It is escaped, but not yet wrapped.</summary>
internal class Record
{
    /// <summary>The plain text, with no escape sequence in it.</summary>
    public CharBuffer Text = new();

    /// <summary>The last one is open: it is being composed, or is empty.</summary>
    public PooledBuffer<Block> Blocks = new();

    /// <summary>Where in the text the <see cref="Sequences"/> stand, in order.</summary>
    public PooledBuffer<StyleMark> Marks = new();
    public CharBuffer Sequences = new();

    public ReadOnlySpan<Block> EndedBlocks => Blocks.Span[..^1];

    public bool HasTabs { get; protected set; }

    /// <summary>Whether the text may hold a <see cref="Unicode.VisibleSpace"/>.</summary>
    public bool HasVisibleSpaces { get; protected set; }

    /// <summary>How many characters longer than <see cref="Text"/> the record was before any cut.</summary>
    public long OmittedLength { get; protected set; }

    /// <summary>The characters at its start, a time, that a narrow pane leaves out.</summary>
    public int TimeLength { get; set; }

    /// <summary>The characters of its text and its styles.</summary>
    public int Length => Text.Length + Sequences.Length;

    /// <summary>Makes a copy that uses nothing of the pool.</summary>
    public Record Copy() => With(Text.Copy(), Marks.Copy(), Sequences.Copy());

    /// <summary>Gives a copy's rows without its optional start. The two share their text.</summary>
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
