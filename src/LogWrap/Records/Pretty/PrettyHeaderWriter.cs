using System.Globalization;
using LogWrap.Buffers;
using LogWrap.Unicode;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>Writes a Pretty header at the start of a draft. A space follows each field that is present.</summary>
internal readonly struct PrettyHeaderWriter(RecordDraft draft, PrettyVariant variant)
{
    private const int WideCategoryCells = 24;

    /// <returns>The number of cells by which a long category has pushed the message out of its column.</returns>
    public int Write(in PrettyHeader header)
    {
        if (header.Source is SourceLabel source)
        {
            AppendField(source.Column, source.Role);
        }

        AppendTime(header);
        AppendLevelAndTag(header);
        int overflow = string.IsNullOrEmpty(header.Category) ? 0 : AppendCategory(header.Category);
        ReplaceTabsAndNewlines();
        return overflow;
    }

    /// <summary>Returns the header's width without its source label, which gets the remaining space.</summary>
    public static int CellsAfterSource(in PrettyHeader header, PrettyVariant variant)
    {
        string category = header.Category ?? "";
        int time = header is { Time: DateTimeOffset custom, TimeFormat: string format }
                ? Cells.Count(TimeFormatter.Format(custom, format, stackalloc char[64]))
            : !variant.ShowsTime ? 0
            : header.Time is not null ? TimeFormatter.Length
            : Cells.Count(header.TimeText);
        int level = Cells.Count(LabelOf(header));
        int name = category.Length == 0 ? 0 : variant.IsWide ? WideCategoryCells : Cells.Count(category) + 1;
        int tag = HasTagColumn(header, variant) ? TraceTag.Cells : 0;
        return WithSpace(time) + WithSpace(level) + tag + WithSpace(name);

        static int WithSpace(int cells) => cells > 0 ? cells + 1 : 0;
    }

    public static StyleRole RoleOf(RecordLevel? level) => level switch
    {
        null => StyleRole.UnknownLevel,
        >= RecordLevel.Trace and <= RecordLevel.Critical => StyleRole.Trace + (byte)level,
        _ => StyleRole.None,
    };

    private static bool HasTagColumn(in PrettyHeader header, PrettyVariant variant) =>
        (header.Tag is not null && variant.ShowsTag)
        || (variant.IsWide && !header.OmitsTagColumn && LabelOf(header).Length > 0);

    private static string LabelOf(in PrettyHeader header) =>
        header.LevelText ?? (header.Level is RecordLevel level ? LevelLabel.Of(level) : "");

    private void AppendTime(in PrettyHeader header)
    {
        Span<char> buffer = stackalloc char[64];
        if (header is { Time: DateTimeOffset time, TimeFormat: string format })
        {
            // The format comes from the program and not from a log event, so colours in it are kept. It may already
            // end with a space, because Microsoft's own layout needs that.
            int start = draft.Text.Length;
            draft.SetRole(StyleRole.Time);
            draft.AppendText(TimeFormatter.Format(time, format, buffer), StyleHandling.Layout);
            draft.SetRole(StyleRole.None);
            draft.Text.Append(draft.Text.Span[start..] is [] or [.., ' '] ? "" : " ");
        }
        else if (variant.ShowsTime && (header.Time is not null || header.TimeText is not null))
        {
            ReadOnlySpan<char> clock = header.Time is DateTimeOffset known
                ? TimeFormatter.FormatClock(known, header.TimeFractionDigits, buffer)
                : header.TimeText;
            AppendField(clock, StyleRole.Time);
            draft.TimeLength = draft.Text.Length;
        }
    }

    private void AppendLevelAndTag(in PrettyHeader header)
    {
        int start = draft.Text.Length;
        if (LabelOf(header) is [_, ..] label)
        {
            AppendField(label, RoleOf(header.Level));
        }

        if (header.Tag is TraceTag tag && variant.ShowsTag)
        {
            Span<char> text = ['#', '0', '0', '0', '0'];
            tag.Digits.TryFormat(text[1..], out _, "x4", CultureInfo.InvariantCulture);
            draft.TagStart = draft.Text.Length;
            AppendField(text, tag.Role);
        }
        else if (HasTagColumn(header, variant))
        {
            draft.Text.AppendSpaces(TraceTag.Cells);
        }

        draft.OpenBlock.LabelEnd = draft.Text.Length > start ? draft.Text.Length : 0;
    }

    /// <returns>The number of cells by which the category is wider than its column.</returns>
    private int AppendCategory(string category)
    {
        int start = draft.Text.Length;
        draft.SetRole(StyleRole.Category);
        draft.AppendText(category);

        // A tab is wider than the space that replaces it, so the category is measured afterwards.
        ReplaceTabsAndNewlines();
        int spare = variant.IsWide ? WideCategoryCells - Cells.Count(draft.Text.Span[start..]) : 0;
        draft.Text.AppendSpaces(Math.Max(0, spare));
        AppendField(variant.IsWide ? "" : ":", StyleRole.Category);
        return Math.Max(0, -spare);
    }

    private void AppendField(ReadOnlySpan<char> text, StyleRole role)
    {
        draft.SetRole(role);
        draft.AppendText(text);
        draft.SetRole(StyleRole.None);
        draft.Text.Append(' ');
    }

    private void ReplaceTabsAndNewlines()
    {
        draft.EndEscaping();
        if (!draft.OpenBlock.IsComplex)
        {
            return;
        }

        foreach (ref char c in draft.Text.Span)
        {
            c = c == '\t' || LineEnds.Is(c) ? ' ' : c;
        }
    }
}
