using LogWrap.Terminals;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>Takes a composed record through the other two stages, to output for a console.</summary>
internal static class RecordRenderer
{
    // Indents and styles can multiply a record of very short rows; this bounds the memory that takes.
    private const int MaxOutput = 4 * RecordDraft.MaxLength - 64 * 1024;

    /// <returns>The output, which the caller disposes of.</returns>
    public static CharBuffer Render(Record record, in RowOptions rules, char[] scratch, int limit = MaxOutput)
    {
        var painter = new RecordPainter(record, rules, scratch, limit);
        RecordLayout.LayOut(record, rules, ref painter);
        if (painter.CutAt is int shown)
        {
            using CharBuffer notice = RenderCutNotice(record.Text.Length - shown + record.OmittedLength, rules);
            painter.Output.Append(notice.Span);
        }
        else if (rules.Width is not null && record.Text.Span is [.., char last] && !LineEnds.Is(last))
        {
            // Every wrapped row got a newline, but this record stops without one.
            painter.Output.Length -= Environment.NewLine.Length;
        }

        painter.Output.Length = LegacyEncoding.Fit(painter.Output.Span, rules.Width is null ? null : rules.Encoding);
        return painter.Output;
    }

    private static CharBuffer RenderCutNotice(long leftOut, in RowOptions rules)
    {
        var notice = new RecordDraft();
        notice.AppendCutNotice(leftOut);
        return Render(notice.Finish(), rules, scratch: []);
    }
}
