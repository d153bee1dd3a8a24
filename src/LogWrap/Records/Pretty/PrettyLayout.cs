using LogWrap.Reading;
using LogWrap.Unicode;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>
/// Puts a header before a record's message, and all else into one gutter. It is done last, when the width is known.
/// </summary>
internal static class PrettyLayout
{
    /// <param name="header">What goes before the message.</param>
    /// <param name="body">The message in its first block, and the scopes and the exception in the others.</param>
    /// <param name="shape">What there is room for.</param>
    /// <param name="rules">Those that the result will be laid out by.</param>
    /// <param name="target">An empty draft, which becomes the result.</param>
    public static RecordDraft Arrange(
        in PrettyHeader header, Record body, PrettyVariant shape, in RowOptions rules, RecordDraft target)
    {
        new PrettyHeaderWriter(target, shape, rules.ShowsStyles).Write(header);
        int headerLength = target.Text.Length;
        int gutter = shape.IsWide && headerLength > 0 ? Cells.Count(target.Text.Span) : Block.SmallIndent;
        Block first = target.OpenBlock with { HeaderLength = headerLength, LaterIndent = shape.IsWide ? gutter : 0 };

        ReadOnlySpan<char> message = body.EndedBlocks.IsEmpty ? [] : body.Text[0, body.Blocks[0].End];
        bool startsOwnRow = rules.KeepsServerReadyLines && StartsWithAwaitedLine(message);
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
            block.IsBare = false;
            block.IsPretty = true;
        }

        return target.FinishCopyOf(body);
    }

    private static bool StartsWithAwaitedLine(ReadOnlySpan<char> message) =>
        ServerReadyLine.Is(LineEnds.IndexIn(message) is >= 0 and int end ? message[..end] : message);
}
