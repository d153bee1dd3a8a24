using System.Globalization;
using LogWrap.Ansi;
using LogWrap.Buffers;
using LogWrap.Reading;
using LogWrap.Unicode;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>Writes a Pretty header at the start of a draft. A space follows each field that is present.</summary>
internal readonly struct PrettyHeaderWriter(RecordDraft draft, PrettyVariant variant, bool usesColor)
{
    private const int WideCategoryCells = 24;

    /// <returns>The number of cells by which a long category has pushed the message out of its column.</returns>
    public int Write(in PrettyHeader header)
    {
        var scratch = new CharBuffer();
        ReadOnlySpan<char> category = CategoryName.Shorten(header.Category.Span, ref scratch);
        if (header.Source is SourceLabel source)
        {
            AppendSource(source);
        }

        AppendTime(header);
        AppendLevel(LabelOf(header), StyleOf(header.Level));
        AppendTag(header);
        int overflow = category.IsEmpty ? 0 : AppendCategory(category);

        scratch.Dispose();
        ReplaceTabsAndNewlines();
        return overflow;
    }

    /// <summary>Returns the header's width without its source label, which gets the remaining space.</summary>
    public static int CellsAfterSource(in PrettyHeader header, PrettyVariant variant)
    {
        var scratch = new CharBuffer();
        ReadOnlySpan<char> category = CategoryName.Shorten(header.Category.Span, ref scratch);
        int time = !variant.ShowsTime ? 0 : header.Time is not null ? Clock.Length : Cells.Count(header.TimeText);
        int level = Cells.Count(LabelOf(header));
        int name = category.IsEmpty ? 0 : variant.IsWide ? WideCategoryCells : Cells.Count(category) + 1;
        scratch.Dispose();
        int tag = HasTagColumn(header, variant) ? TraceTag.Cells : 0;
        return WithSpace(time) + WithSpace(level) + tag + WithSpace(name);

        static int WithSpace(int cells) => cells > 0 ? cells + 1 : 0;
    }

    private static bool HasTagColumn(in PrettyHeader header, PrettyVariant variant) =>
        TraceTag.IsShown(header.TraceId, variant) || (variant.IsWide && !string.IsNullOrEmpty(LabelOf(header)));

    private static string? LabelOf(in PrettyHeader header) =>
        header.LevelText ?? (header.Level is RecordLevel level ? LevelLabel.Of(level) : null);

    private static Style StyleOf(RecordLevel? level) => level switch
    {
        RecordLevel.Trace or RecordLevel.Debug => Style.Dim,
        RecordLevel.Information => Style.Green,
        RecordLevel.Warning => Style.BlackOnYellow,
        RecordLevel.Error or RecordLevel.Critical => Style.WhiteOnRed,
        null => Style.Bold,
        _ => Style.None,
    };

    private void AppendSource(SourceLabel source)
    {
        Open(source.Style);
        AppendFitted(source.Text, source.ColumnWidth);
        draft.Text.Append(SourceLabel.Bar);
        EndPart(source.Style);
    }

    private void AppendTime(in PrettyHeader header)
    {
        if (header is { Time: DateTimeOffset time, TimeFormat: string format })
        {
            AppendCustomTime(time, format);
        }
        else if (variant.ShowsTime && (header.Time is not null || header.TimeText is not null))
        {
            Open(Style.Dim);
            draft.AppendText(Clock.Format(header.Time, header.TimeFractionDigits, stackalloc char[Clock.MaxLength]));
            draft.AppendText(header.Time is null ? header.TimeText : "");
            EndPart(Style.Dim);
            draft.TimeLength = draft.Text.Length;
        }
    }

    // The format comes from the program and not from a log event, so colours in it are kept. It may already end with a
    // space, because Microsoft's own layout needs that.
    private void AppendCustomTime(DateTimeOffset time, string format)
    {
        Span<char> buffer = stackalloc char[64];
        CultureInfo culture = CultureInfo.CurrentCulture;
        bool fits = time.TryFormat(buffer, out int length, format, culture);
        ReadOnlySpan<char> text = fits ? buffer[..length] : UserText.Format(time, format, culture);
        int start = draft.Text.Length;
        Open(Style.Dim);
        draft.AppendText(text, StyleHandling.Layout);
        Close(Style.Dim);
        draft.Text.Append(draft.Text.Span[start..] is [] or [.., ' '] ? "" : " ");
    }

    private void AppendLevel(string? label, Style style)
    {
        if (!string.IsNullOrEmpty(label))
        {
            Open(style);
            draft.AppendText(label);
            EndPart(style);
            draft.OpenBlock.LabelEnd = draft.Text.Length;
        }
    }

    private void AppendTag(in PrettyHeader header)
    {
        if (!HasTagColumn(header, variant))
        {
            return;
        }

        ReadOnlySpan<char> digits = TraceTag.DigitsOf(header.TraceId);
        if (digits.IsEmpty)
        {
            draft.Text.AppendSpaces(TraceTag.Cells);
        }
        else
        {
            Style style = TraceTag.StyleOf(digits);
            draft.TagStart = draft.Text.Length;
            Open(style);
            draft.Text.Append('#');
            digits.ToLowerInvariant(draft.Text.Extend(digits.Length));
            EndPart(style);
        }

        draft.OpenBlock.LabelEnd = draft.Text.Length;
    }

    /// <returns>The number of cells by which the category is wider than its column.</returns>
    private int AppendCategory(ReadOnlySpan<char> category)
    {
        int start = draft.Text.Length;
        Open(Style.Dim);
        draft.AppendText(category);

        // A tab is wider than the space that replaces it, so the category is measured afterwards.
        ReplaceTabsAndNewlines();
        int spare = variant.IsWide ? WideCategoryCells - Cells.Count(draft.Text.Span[start..]) : 0;
        draft.Text.AppendSpaces(Math.Max(0, spare));
        draft.Text.Append(variant.IsWide ? "" : ":");
        EndPart(Style.Dim);
        return Math.Max(0, -spare);
    }

    /// <summary>Appends a name, shortened or padded to a number of cells.</summary>
    private void AppendFitted(ReadOnlySpan<char> name, int cells)
    {
        int start = draft.Text.Length;
        var cut = MiddleEllipsis.Of(name, cells);
        draft.AppendText(name[..cut.HeadEnd]);
        draft.AppendText(cut.IsWhole ? "" : MiddleEllipsis.Mark);
        draft.AppendText(name[cut.TailStart..]);
        draft.Text.AppendSpaces(Math.Max(0, cells - Cells.Count(draft.Text.Span[start..])));
    }

    private void ReplaceTabsAndNewlines()
    {
        draft.EndEscaping();
        foreach (ref char c in draft.OpenBlock.IsComplex ? draft.Text.Span : [])
        {
            c = c == '\t' || LineEnds.Is(c) ? ' ' : c;
        }
    }

    private void EndPart(Style style)
    {
        Close(style);
        draft.Text.Append(' ');
    }

    private void Open(Style style) => AppendStyle(style.Open, closes: false);

    private void Close(Style style) => AppendStyle(style.Close, closes: true);

    private void AppendStyle(string sequences, bool closes)
    {
        if (usesColor && sequences.Length > 0)
        {
            draft.TryAppendStyle(sequences, closes);
        }
    }
}
