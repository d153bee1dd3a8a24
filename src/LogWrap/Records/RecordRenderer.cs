using LogWrap.Terminals;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>Lays out and paints a composed record, which produces the text to write to a console.</summary>
internal static class RecordRenderer
{
    // Indents and styles can make a record of very short rows many times longer. This limit bounds the memory used.
    private const int MaxOutputLength = 4 * RecordDraft.MaxLength - 64 * 1024;

    /// <returns>The rendered text, which the caller must dispose of.</returns>
    public static CharBuffer Render(
        Record record, in RowOptions options, char[] scratch, int limit = MaxOutputLength)
    {
        if (options.Width == OutputTarget.SoftWidth)
        {
            return Render(record, options with { Width = null }, scratch, limit);
        }

        var painter = new RecordPainter(record, options, scratch, limit);
        RecordLayout.LayOut(record, options, ref painter);
        if (painter.CutAt is int shownLength)
        {
            using CharBuffer notice = RenderCutNotice(record.Text.Length - shownLength + record.OmittedLength, options);
            painter.Output.Append(notice.Span);
        }
        else if (options.Width is not null && record.Text.Span is [.., char last] && !LineEnds.Is(last))
        {
            // The painter ends every wrapped row with a newline, but this record's text does not end with a newline.
            painter.Output.Length -= Environment.NewLine.Length;
        }

        painter.Output.Length =
            LegacyEncoding.Fit(painter.Output.Span, options.Width is null ? null : options.Encoding);
        return painter.Output;
    }

    private static CharBuffer RenderCutNotice(long leftOut, in RowOptions options)
    {
        var notice = new RecordDraft();
        notice.AppendCutNotice(leftOut);
        return Render(notice.Finish(), options, scratch: []);
    }
}
