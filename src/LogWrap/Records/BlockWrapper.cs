using System.Runtime.CompilerServices;
using LogWrap.Reading;
using LogWrap.Unicode;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>Wraps one block of a record to a width, and decides the indent of each of its rows.</summary>
internal static class BlockWrapper
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Wrap<TRows>(
        ReadOnlySpan<char> text, in Block block, int width, in RowRules rules, ref TRows rows)
        where TRows : struct, IRowSink
    {
        text = text[..block.End];
        LineFitter fitter = RowBreaks.FitterFor(text, rules, isAscii: !block.IsComplex);
        var pieces = new PieceFinder(block.Start);
        int headerEnd = block.Start + block.HeaderLengthAt(width);
        int labelEnd = Math.Max(headerEnd, block.LabelEnd);
        int laterLines = LaterLineIndent(text, block, width);

        // On a console, staying off column 0 comes before fitting a width of 1 or 2.
        int offColumn0 = rules.IsPane ? 0 : 1;
        int indent = block.FirstIndentAt(width);
        int hang = block.LaterIndentAt(width);
        for (int start = block.Start; start < text.Length;)
        {
            // Deeply nested text keeps a quarter of the width to be read in.
            hang = Math.Max(hang, fitter.FollowedIndent(start, indent, deepest: width - width / 4));
            int method = Frame.MethodStart(text[start..]);
            labelEnd = method < 0 ? labelEnd : start + method;
            int shortWord = Math.Max(0, width - hang) / (block.IsComplex ? 2 : 1);
            int message = Math.Max(start, block.Start + block.HeaderLength);
            int expanded = rules.ExpandsValues && method < 0 && LineHasBracket(text[message..], block.IsComplex)
                ? ExpandValues(text, start, message, indent, hang, rules, ref rows)
                : start;
            bool isDone = expanded > start;
            start = expanded;
            while (!isDone)
            {
                int least = Math.Min(indent, offColumn0);
                LineFit line = fitter.Fit(start, width, ref indent, headerEnd);
                if (!line.EndsSourceLine
                    && (method >= 0 || line.Next == labelEnd || RowBreaks.MayMove(text, line, shortWord)))
                {
                    (line, indent) = new RowBreaks(text, width, rules).Move(line, indent, hang, labelEnd, ref pieces);
                }

                rows.Add(new Row(line, Math.Max(least, indent)));
                (start, indent, isDone) = (line.Next, hang, line.EndsSourceLine);
            }

            indent = laterLines;
            hang = laterLines > 0 ? laterLines : Block.SmallIndent;
        }
    }

    private static bool LineHasBracket(ReadOnlySpan<char> text, bool mayHaveLines)
    {
        int length = mayHaveLines ? LineEnds.IndexIn(text) : -1;
        return (length < 0 ? text : text[..length]).ContainsAny('{', '[');
    }

    /// <returns>Where the next source line starts, or <paramref name="start"/> if this one holds no value.</returns>
    private static int ExpandValues<TRows>(
        ReadOnlySpan<char> text, int start, int message, int indent, int hang, in RowRules rules, ref TRows rows)
        where TRows : struct, IRowSink
    {
        int end = LineEnds.IndexIn(text[start..]) is >= 0 and int length ? start + length : text.Length;
        var values = new ValueLayout<TRows>(text[..end], rules.Width ?? int.MaxValue, rules, ref rows);
        return !values.TryLayOut(start, message, indent, hang) ? start
            : end == text.Length ? end
            : end + LineEnds.LengthAt(text, end);
    }

    /// <summary>
    /// A message's later lines hang under its start only if they all fit there, which SQL seldom does.
    /// </summary>
    private static int LaterLineIndent(ReadOnlySpan<char> text, in Block block, int width)
    {
        int hang = block.LaterLineIndentAt(width);
        bool mayGiveWay = block.IsComplex && block.HeaderLength > 0 && hang > Block.SmallIndent;
        return mayGiveWay && !LaterLinesFit(text[block.Start..], width - hang) ? Block.SmallIndent : hang;
    }

    private static bool LaterLinesFit(ReadOnlySpan<char> text, int room)
    {
        var lines = text.EnumerateLines();
        lines.MoveNext();
        while (lines.MoveNext())
        {
            if (Cells.Count(lines.Current.TrimEnd(" \t")) > room)
            {
                return false;
            }
        }

        return true;
    }
}
