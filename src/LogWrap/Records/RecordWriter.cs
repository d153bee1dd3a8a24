using System.Globalization;
using System.Runtime.CompilerServices;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>Turns a record into console output, wrapped or only indented.</summary>
internal static class RecordWriter
{
    public const int NoWidth = int.MaxValue;
    public const int NoticeIndent = 2;

    // Indents and styles can multiply a record of very short rows; this bounds the memory that takes.
    private const int MaxOutput = 4 * RecordText.MaxLength - 64 * 1024;

    // With no width, indents are judged against this one, so that a huge header is no huge indent.
    public const int NominalWidth = 400;

    public static string CutNotice(long leftOut) => string.Create(CultureInfo.InvariantCulture, $"[{leftOut} characters left out]");

    /// <summary>Appends the record's blocks. A width of <see cref="NoWidth"/> only indents them.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Render(in Record record, int width, bool takesLinks, ref CharBuffer output, int limit = MaxOutput)
    {
        int shown = width == NoWidth ? Indent(record, ref output, limit) : Wrap(record, width, takesLinks && record.Options.Color, ref output, limit);
        if (shown < record.Text.Length)
        {
            string notice = CutNotice(record.Text.Length - shown + record.Unshown) + Environment.NewLine;
            Block block = new() { End = notice.IndexOf(']') + 1, Next = notice.Length, FirstIndent = NoticeIndent };
            Render(new Record(notice, [block], default, isPlain: true, unshown: 0), width, takesLinks: false, ref output, int.MaxValue);
        }
    }

    /// <returns>How much of the text was shown.</returns>
    private static int Wrap(in Record record, int width, bool links, ref CharBuffer output, int limit)
    {
        var rows = new RecordRows(record, width, record.Options.LongWords);
        RowPainter painter = record.CreatePainter();
        var urls = new UrlLinker(links ? record.Text : default);
        int before = output.Length;
        while (rows.MoveNext())
        {
            if (output.Length > limit)
            {
                return rows.Start;
            }

            // On a console, staying off column 0 comes before fitting a width of 1 or 2.
            int indent = rows.IsFlush ? rows.Indent : Math.Max(1, rows.Indent);
            if (!links || !urls.TryPaint(rows.Start, rows.End, indent, ref painter, ref output))
            {
                painter.Paint(rows.Start, rows.End, indent, ref output);
            }

            output.Append(Environment.NewLine);
        }

        if (output.Length > before && EscapeSequence.TrimEndStyles(record.Text) is [.., char last] && !LineEnds.Is(last))
        {
            output.Length -= Environment.NewLine.Length;
        }

        return record.Text.Length;
    }

    /// <returns>How much of the text was shown.</returns>
    private static int Indent(in Record record, ref CharBuffer output, int limit)
    {
        ReadOnlySpan<char> text = record.Text;
        RowPainter painter = record.CreatePainter();
        foreach (ref readonly Block block in record.Blocks)
        {
            int indent = EscapeSequence.Skip(text, block.Start) < text.Length ? block.FirstIndentAt(NominalWidth) : 0;
            int start = block.Start;
            do
            {
                if (output.Length > limit)
                {
                    return start;
                }

                int length = block.IsComplex ? LineEnds.IndexIn(text[start..block.End]) : -1;
                int end = length < 0 ? block.End : start + length;
                int next = length < 0 ? block.Next : end + LineEnds.LengthAt(text[..block.End], end);
                ReadOnlySpan<char> lineEnd = length < 0 ? text[end..next] : Environment.NewLine;
                painter.OpenRow(start, indent, ref output);
                output.Append(text[start..end]);

                // Themes put their last reset after the newline. It stays there, as in the stock sink's output.
                if (next < text.Length && EscapeSequence.Skip(text, next) == text.Length)
                {
                    output.Append(lineEnd);
                    output.Append(text[next..]);
                    painter.CloseRow(text.Length, ref output);
                    return text.Length;
                }

                painter.CloseRow(end, ref output);
                output.Append(lineEnd);
                indent = block.LaterIndentAt(NominalWidth);
                start = next;
            }
            while (start < block.End && EscapeSequence.Skip(text[..block.End], start) < block.End);
        }

        return text.Length;
    }
}
