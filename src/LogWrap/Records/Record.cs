using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>A composed record: escaped text, not yet wrapped, in a builder's buffer or a pane's store.</summary>
internal readonly ref struct Record(ReadOnlySpan<char> text, ReadOnlySpan<Block> blocks, RecordOptions options, bool isPlain, long unshown)
{
    public ReadOnlySpan<char> Text { get; } = text;

    public ReadOnlySpan<Block> Blocks { get; } = blocks;

    public RecordOptions Options { get; } = options;

    /// <summary>Whether the text is known to hold no tab and no escape sequence.</summary>
    public bool IsPlain { get; } = isPlain;

    /// <summary>How many characters longer than <see cref="Text"/> the record was before any cut.</summary>
    public long Unshown { get; } = unshown;

    public RowPainter CreatePainter(bool color = true) =>
        new(Text, IsPlain ? PaintMode.Plain : color ? PaintMode.Record : PaintMode.Stripped);
}
