using System.Runtime.CompilerServices;
using LogWrap.Unicode;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>
/// The second stage: divides each block of a record into rows. The console, a pane and a pane's heights all get
/// theirs from here.
/// </summary>
internal static class RecordLayout
{
    // With no width, indents are judged against this one, so that a huge header is no huge indent.
    private const int NominalWidth = 400;

    public static void LayOut<TRows>(Record record, in RowRules rules, ref TRows rows)
        where TRows : struct, IRowSink
    {
        ReadOnlySpan<char> text = record.Text.Span;
        foreach (ref readonly Block block in record.EndedBlocks)
        {
            if (rules.Width is not int width)
            {
                Split(text, block, ref rows);
            }
            else if (IsItsOwnRow(text, block, width))
            {
                int cells = block.End - block.Start;
                rows.Add(new Row { Start = block.Start, End = block.End, Next = block.Next, Width = cells });
            }
            else
            {
                Wrap(text, block, width, rules, ref rows);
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

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Wrap<TRows>(
        ReadOnlySpan<char> text, in Block block, int width, in RowRules rules, ref TRows rows)
        where TRows : struct, IRowSink
    {
        var options = new WrapOptions { LongWords = rules.LongWords };
        var fitter = new LineFitter(text[..block.End], options, isAscii: !block.IsComplex);
        int headerEnd = block.Start + block.HeaderLengthAt(width);
        int laterIndent = block.LaterIndentAt(width);
        int indent = block.FirstIndentAt(width);

        // On a console, staying off column 0 comes before fitting a width of 1 or 2.
        int offColumn0 = rules.IsPane ? 0 : 1;
        int least = Math.Min(indent, offColumn0);
        int sourceLine = block.Start;
        int hang = 0;
        for (int start = block.Start; start < block.End; least = offColumn0)
        {
            LineFit line = fitter.Fit(start, width, ref indent, headerEnd);
            rows.Add(new Row
            {
                Start = line.Start,
                End = line.End,
                Next = line.Next,
                Indent = Math.Max(least, indent),
                Width = line.Width,
                IsCut = line.End == line.Next && !line.EndsSourceLine,
            });
            if (line.EndsSourceLine)
            {
                sourceLine = line.Next;
                hang = 0;
            }
            else if (start == sourceLine)
            {
                // Deeply nested text keeps a quarter of the width to be read in.
                hang = fitter.FollowedIndent(start, indent, deepest: width - width / 4);
            }

            indent = Math.Max(laterIndent, hang);
            start = line.Next;
        }
    }

    /// <summary>Makes a row of each of the block's own lines.</summary>
    private static void Split<TRows>(ReadOnlySpan<char> text, in Block block, ref TRows rows)
        where TRows : struct, IRowSink
    {
        // A style that trails the record's last line end is no row to indent.
        int firstIndent = block.Start < text.Length ? block.FirstIndentAt(NominalWidth) : 0;
        var row = new Row { Start = block.Start, Indent = firstIndent };
        while (block.IsComplex && LineEnds.IndexIn(text[row.Start..block.End]) is >= 0 and int length)
        {
            row.End = row.Start + length;
            row.Next = row.End + LineEnds.LengthAt(text[..block.End], row.End);
            rows.Add(row);
            if (row.Next == block.End)
            {
                return;
            }

            row = new Row { Start = row.Next, Indent = block.LaterIndentAt(NominalWidth) };
        }

        rows.Add(row with { End = block.End, Next = block.Next, KeepsLineEnd = true });
    }
}
