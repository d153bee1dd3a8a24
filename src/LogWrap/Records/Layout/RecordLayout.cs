using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>
/// The second stage: divides each block of a record into rows. The console, a pane and a pane's heights all get
/// theirs from here.
/// </summary>
internal static class RecordLayout
{
    // With no width, indents are judged against this one, so that a huge header is no huge indent.
    private const int NominalWidth = 400;

    public static void LayOut<TRows>(Record record, in RowOptions rules, ref TRows rows)
        where TRows : struct, IRowSink
    {
        ReadOnlySpan<char> text = record.Text.Span;
        foreach (ref readonly Block block in record.EndedBlocks)
        {
            if (rules.Width is not int width)
            {
                Split(text, block, rules.IsJson, ref rows);
            }
            else if (IsItsOwnRow(text, block, width))
            {
                int cells = block.End - block.Start;
                rows.Add(new Row { Start = block.Start, End = block.End, Next = block.Next, Width = cells });
            }
            else
            {
                BlockWrapper<TRows>.Wrap(text, block, width, rules, ref rows);
            }
        }
    }

    /// <summary>
    /// Whether the layout ended a block that has nothing to wrap, indent or trim, as a header has not.
    /// </summary>
    private static bool IsItsOwnRow(ReadOnlySpan<char> text, in Block block, int width)
    {
        int length = block.End - block.Start;
        bool isShortAscii = !block.IsComplex && block.FirstIndent == 0 && length <= width;
        return block.Next > block.End && (length == 0 || (isShortAscii && text[block.End - 1] != ' '));
    }

    /// <summary>Makes a row of each of the block's own lines.</summary>
    private static void Split<TRows>(ReadOnlySpan<char> text, in Block block, bool isJson, ref TRows rows)
        where TRows : struct, IRowSink
    {
        // A style that trails the record's last line end is no row to indent.
        int firstIndent = block.Start < text.Length ? block.FirstIndentAt(NominalWidth) : 0;
        var row = new Row { Start = block.Start, Indent = firstIndent };
        while (block.IsComplex && LineLength(text[row.Start..block.End], isJson) is >= 0 and int length)
        {
            row.End = row.Start + length;
            row.Next = row.End + LineEnds.LengthAt(text[..block.End], row.End);
            rows.Add(row);
            if (row.Next == block.End)
            {
                return;
            }

            row = new Row { Start = row.Next, Indent = block.LaterLineIndentAt(NominalWidth) };
        }

        rows.Add(row with { End = block.End, Next = block.Next, KeepsLineEnd = true });
    }

    private static int LineLength(ReadOnlySpan<char> text, bool isJson) =>
        isJson ? text.IndexOfAny('\r', '\n') : LineEnds.IndexIn(text);
}
