using System.Globalization;
using LogWrap.Ansi;
using LogWrap.Buffers;
using LogWrap.Reading;
using LogWrap.Unicode;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>Starts a draft with a Pretty header. Each part that is there ends with a space.</summary>
internal readonly struct PrettyHeaderWriter(RecordDraft draft, PrettyVariant shape, bool color)
{
    private const int ClockCells = 8;
    private const int LevelCells = 4;
    private const int WideCategoryCells = 24;

    public void Write(in PrettyHeader header)
    {
        var scratch = new CharBuffer();
        ReadOnlySpan<char> category = CategoryName.Shorten(header.Category.Span, ref scratch);
        if (header.Source is SourceLabel source)
        {
            AppendSource(source);
        }

        AppendTime(header);
        AppendLevel(header.Level is RecordLevel level ? LevelLabel.Of(level) : header.LevelText, StyleOf(header.Level));
        if (!category.IsEmpty)
        {
            AppendCategory(category);
        }

        scratch.Dispose();
        KeepToOneLine();
    }

    /// <summary>How much of a row the header takes besides its source, which gets what is left.</summary>
    public static int CellsAfterSource(in PrettyHeader header, PrettyVariant shape)
    {
        var scratch = new CharBuffer();
        ReadOnlySpan<char> category = CategoryName.Shorten(header.Category.Span, ref scratch);
        int time = !shape.ShowsTime ? 0 : header.Time is not null ? ClockCells : Cells.Count(header.TimeText);
        int level = header.Level is null ? Cells.Count(header.LevelText) : LevelCells;
        int name = category.IsEmpty ? 0 : shape.IsWide ? WideCategoryCells : Cells.Count(category) + 1;
        scratch.Dispose();
        return WithSpace(time) + WithSpace(level) + WithSpace(name);

        static int WithSpace(int cells) => cells > 0 ? cells + 1 : 0;
    }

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
        AppendFitted(source.Text, source.Cells);
        draft.Text.Append(SourceLabel.Bar);
        EndPart(source.Style);
    }

    private void AppendTime(in PrettyHeader header)
    {
        if (header is { Time: DateTimeOffset time, TimeFormat: string format })
        {
            AppendOwnTime(time, format);
        }
        else if (shape.ShowsTime && (header.Time is not null || header.TimeText is not null))
        {
            Open(Style.Dim);
            draft.AppendText(header.Time is DateTimeOffset known ? Clock(known, stackalloc char[16]) : header.TimeText);
            EndPart(Style.Dim);
            draft.TimeLength = draft.Text.Length;
        }
    }

    // HH:mm:ss is the start of the constant format, which needs no interpreting.
    private static ReadOnlySpan<char> Clock(DateTimeOffset time, Span<char> buffer)
    {
        time.TimeOfDay.TryFormat(buffer, out _, "c", CultureInfo.InvariantCulture);
        return buffer[..ClockCells];
    }

    // The format is the program's, so colours in it are kept. It may end with the space that the stock layout needs.
    private void AppendOwnTime(DateTimeOffset time, string format)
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

    private void AppendCategory(ReadOnlySpan<char> category)
    {
        Open(Style.Dim);
        if (shape.IsWide)
        {
            AppendFitted(category, WideCategoryCells);
        }
        else
        {
            draft.AppendText(category);
            draft.Text.Append(':');
        }

        EndPart(Style.Dim);
    }

    /// <summary>Appends a name, shortened or padded to a number of cells.</summary>
    private void AppendFitted(ReadOnlySpan<char> name, int cells)
    {
        int start = draft.Text.Length;
        var elision = MiddleEllipsis.Of(name, cells);
        draft.AppendText(name[..elision.HeadEnd]);
        draft.AppendText(elision.IsWhole ? "" : MiddleEllipsis.Mark);
        draft.AppendText(name[elision.TailStart..]);
        draft.Text.AppendSpaces(Math.Max(0, cells - Cells.Count(draft.Text.Span[start..])));
    }

    private void KeepToOneLine()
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
        if (color && sequences.Length > 0)
        {
            draft.TryAppendStyle(sequences, closes);
        }
    }
}
