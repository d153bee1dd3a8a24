using LogWrap.Reading;
using LogWrap.Unicode;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>
/// Puts the Pretty header before a record's message, and gives all the other lines one shared indent, the gutter. This
/// happens after composing, when the width is known.
/// </summary>
internal static class PrettyLayout
{
    /// <summary>
    /// Writes the header and the body to <paramref name="target"/>, which must be empty, and returns that draft. The
    /// body's first block is the message. Its other blocks are the scopes and the exception.
    /// </summary>
    public static RecordDraft Arrange(
        in PrettyHeader header, Record body, PrettyVariant variant, in RowOptions options, RecordDraft target)
    {
        int overflow = new PrettyHeaderWriter(target, variant).Write(header);
        int headerLength = target.Text.Length;
        int gutter = variant.IsWide && headerLength > 0 ? Cells.Count(target.Text.Span) - overflow : Block.SmallIndent;
        Block first = target.OpenBlock with { HeaderLength = headerLength, LaterIndent = variant.IsWide ? gutter : 0 };

        ReadOnlySpan<char> message = body.EndedBlocks.IsEmpty ? [] : body.Text[0, body.Blocks[0].End];
        bool startsOwnRow = options.KeepsServerReadyLines && ServerReadyLine.Is(LineEnds.FirstLineOf(message));
        if (message.IsEmpty || startsOwnRow)
        {
            first.HeaderLength = 0;
            target.TrimEnd();
        }

        if (startsOwnRow || body.EndedBlocks.IsEmpty)
        {
            target.EndBlock(Environment.NewLine);
        }

        target.AppendRecord(body);
        foreach (ref Block block in target.Blocks.Span[..^1])
        {
            bool isFirst = block.Start == 0;
            block.HeaderLength = isFirst ? first.HeaderLength : 0;
            block.LabelEnd = isFirst ? first.LabelEnd : 0;
            block.FirstIndent = isFirst ? 0 : gutter;
            block.LaterIndent = isFirst ? first.LaterIndent : gutter;
            block.StartsAtColumnZero = false;
            block.IsPretty = true;
            block.IsPrettyMessage = isFirst;
        }

        return target.FinishCopyOf(body);
    }
}
