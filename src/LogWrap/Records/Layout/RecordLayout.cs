using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>
/// Divides each block of a record into rows. This is the stage between composing and painting. Console output, a pane's
/// contents and a pane's row counts all use this class.
/// </summary>
internal static class RecordLayout
{
    // Unwrapped records limit their indents as if they had this width, so a huge header cannot cause a huge indent.
    private const int NominalWidth = 400;

    public static void LayOut<TRows>(Record record, in RowOptions options, ref TRows rows)
        where TRows : struct, IRowSink
    {
        ReadOnlySpan<char> text = record.Text.Span;
        foreach (ref readonly Block block in record.EndedBlocks)
        {
            if (block.MaxRows == 0)
            {
                LayOutBlock(text, block, options, ref rows);
            }
            else
            {
                var limiter = new RowLimiter(block.MaxRows);
                LayOutBlock(text, block, options, ref limiter);
                limiter.MoveTo(ref rows, block, options.Width ?? NominalWidth);
            }
        }
    }

    private static void LayOutBlock<TRows>(
        ReadOnlySpan<char> text, in Block block, in RowOptions options, ref TRows rows)
        where TRows : struct, IRowSink
    {
        if (options.Width is not int width)
        {
            SplitIntoLines(text, block, options.IsJson, ref rows);
        }
        else if (IsSingleRow(text, block, width))
        {
            int cells = block.End - block.Start;
            rows.Add(new Row { Start = block.Start, End = block.End, Next = block.Next, Width = cells });
        }
        else
        {
            BlockWrapper<TRows>.Wrap(text, block, width, options, ref rows);
        }
    }

    /// <summary>Whether the block ends with a newline and needs no wrapping, indent or trimming.</summary>
    private static bool IsSingleRow(ReadOnlySpan<char> text, in Block block, int width)
    {
        int length = block.End - block.Start;
        bool isShortAscii = !block.IsComplex && block.FirstIndent == 0 && length <= width;
        return block.Next > block.End && (length == 0 || (isShortAscii && text[block.End - 1] != ' '));
    }

    /// <summary>Makes one row from each line of the block, without wrapping.</summary>
    private static void SplitIntoLines<TRows>(ReadOnlySpan<char> text, in Block block, bool isJson, ref TRows rows)
        where TRows : struct, IRowSink
    {
        // A block that holds only a style after the record's last newline is not a real row, so it gets no indent.
        int firstIndent = block.Start < text.Length ? block.FirstIndentAt(NominalWidth) : 0;
        var row = new Row { Start = block.Start, Indent = firstIndent };
        int length = block.IsComplex ? LineLength(text[row.Start..block.End], isJson) : -1;
        for (; length >= 0; length = LineLength(text[row.Start..block.End], isJson))
        {
            row.End = row.Start + length;
            row.Next = row.End + LineEnds.LengthAt(text[..block.End], row.End);
            rows.Add(row);
            if (row.Next == block.End)
            {
                return;
            }

            row = new Row { Start = row.Next, Indent = block.MaxIndentAfterNewlineAt(NominalWidth) };
        }

        rows.Add(row with { End = block.End, Next = block.Next, KeepsLineEnd = true });
    }

    private static int LineLength(ReadOnlySpan<char> text, bool isJson) =>
        isJson ? text.IndexOfAny('\r', '\n') : LineEnds.IndexIn(text);
}
