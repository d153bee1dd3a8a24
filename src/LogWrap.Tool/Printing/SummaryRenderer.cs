using LogWrap.Reading;
using LogWrap.Records;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Summarizing;

namespace LogWrap.Tool.Printing;

/// <summary>Renders a summary's largest groups for people to read.</summary>
internal sealed class SummaryRenderer
{
    private const int MaxGroups = 20;
    private const int Indent = 2;
    private const string TraceLabel = "latest: --trace ";

    private readonly Summary _summary;
    private readonly ToolOptions _options;
    private readonly RecordOptions _rowOptions;
    private readonly TextWriter _output;
    private readonly SummaryGroup[] _groups;
    private readonly int _width;

    // The time axis, which all the groups share.
    private readonly DateTimeOffset? _start;
    private readonly DateTimeOffset? _end;

    public SummaryRenderer(Summary summary, ToolOptions options, RecordOptions rowOptions, TextWriter output)
    {
        (_summary, _options, _rowOptions, _output) = (summary, options, rowOptions, output);
        _groups = summary.SortedGroups();
        _width = RowOptions.WidthFor(rowOptions, rowOptions.Target) ?? int.MaxValue;
        _start = _groups.Min(group => group.Times.First);
        _end = _groups.Max(group => group.Times.Last);
    }

    private int BarCount => _start is null ? 0 : Math.Clamp(_width / 4, 4, 20);

    // The first character stands for no records, and the last for as many as in the group's busiest period.
    private string BarCharacters => _output.Encoding.GetString(_output.Encoding.GetBytes("▁")) == "▁"
        ? "·▁▂▃▄▅▆▇█"
        : ".:-=+*#";

    public void Render()
    {
        string dateFormat = _summary.HasDates ? "yyyy-MM-dd " : "";
        WriteRow(0, Join(SummaryText.Count(_summary.Count, "record"), RangeOf(_start, _end, dateFormat)));
        SummaryGroup[] shown = [.. _groups.Take(MaxGroups)];
        if (shown is not [])
        {
            WriteRow(0, "");
        }

        int countWidth = shown.Select(group => $"{group.Count:N0}".Length).DefaultIfEmpty().Max();
        for (List<SummaryGroup> waiting = [.. shown]; waiting is [SummaryGroup group, ..];)
        {
            List<SummaryGroup> repeats = _options.ShowsAllFrames ? [] : waiting[1..].FindAll(group.IsRepeatedBy);
            WriteFigures(group, countWidth);
            WriteDescription(group);
            repeats.ForEach(repeat => WriteMessage(repeat, $"and {repeat.Count:N0} of ", maxRows: 1));
            WriteLatest(group);
            waiting.RemoveAll(other => other == group || repeats.Contains(other));
        }

        SummaryGroup[] rest = _groups[shown.Length..];
        if (rest is not [])
        {
            string groups = SummaryText.Count(rest.Length, "more group");
            string records = SummaryText.Count(rest.Sum(group => group.Count), "record");
            WriteRow(0, $"... {groups}, with {records}. --output clef lists them all.", StyleRole.Note);
        }

        if (Array.Exists(rest, group => group.IsOverflow))
        {
            WriteRow(0, $"Past {GroupTable.MaxGroups:N0} groups, a level's records count as one.", StyleRole.Note);
        }
    }

    private static string Join(params string?[] parts) => string.Join(", ", parts.Where(part => part is [_, ..]));

    private void WriteFigures(SummaryGroup group, int countWidth)
    {
        using var row = RecordBuilder.Rent(_rowOptions);
        string label = group.Level is RecordLevel level ? LevelLabel.Of(level)
            : group.LevelText is [_, ..] text ? text
            : "text";
        string count = $"{group.Count:N0}";
        string bars = BarCount == 0 ? "" : new string(' ', countWidth - count.Length + 2) + BarsOf(group.Times);
        row.AppendText(count + " ");
        row.AppendInRole(label, PrettyHeaderWriter.RoleOf(group.Level));
        row.AppendText(bars);

        // The figures that do not fit beside the bars go to the next row together.
        bool hasSeveralDays = _summary.HasDates && _start?.Date != _end?.Date;
        string? range = RangeOf(group.Times.First, group.Times.Last, hasSeveralDays ? "MM-dd " : "");
        string figures = Join(range, SummaryText.RequestsOf(group));
        if (figures.Length > 0)
        {
            bool fits = $"{count} {label}{bars}  {figures}".Length <= _width;
            row.AppendText(fits ? "  " : "\n");
            row.AppendInRole(figures, StyleRole.Time);
        }

        row.AppendLine();
        row.WriteTo(_output);
    }

    private void WriteDescription(SummaryGroup group)
    {
        WriteMessage(group, introduction: "", maxRows: 2);
        if (group.Origin != default)
        {
            string type = DottedName.LastPart(group.Origin.Type).ToString();
            string frame = group.Origin.Frame is null ? "" : $"{(type.Length > 0 ? " " : "")}at {group.Origin.Frame}";
            WriteRow(Indent, frame, lead: (type, StyleRole.ExceptionType));
        }
    }

    private void WriteMessage(SummaryGroup group, string introduction, int maxRows)
    {
        string category = _rowOptions.Settings.Adjust(new PrettyHeader { Category = group.Category }).Category ?? "";
        string lead = introduction + (category.Length > 0 ? category + ": " : "");
        string text = Cut(lead + SummaryText.MessageOf(group).ReplaceLineEndings(" "), maxRows);
        if (text.Length > 0)
        {
            int leadLength = text.AsSpan().CommonPrefixLength(lead);
            WriteRow(Indent, text[leadLength..], lead: (text[..leadLength], StyleRole.Category));
        }
    }

    /// <summary>Cuts a text after the words that fit in a number of indented rows.</summary>
    private string Cut(string text, int maxRows)
    {
        const string Ellipsis = " ...";
        int width = _width - Indent * maxRows;
        if (_options.ShowsAllFrames || width <= Ellipsis.Length || TextWrap.Height(text, width) <= maxRows)
        {
            return text;
        }

        int end = 0;
        WrapEnumerator rows = TextWrap.Lines(text, width - Ellipsis.Length);
        for (int count = 0; count < maxRows && rows.MoveNext(); count++)
        {
            text.AsSpan().Overlaps(rows.Current.Text, out int start);
            end = start + rows.Current.Text.Length;
        }

        return text[..end] + Ellipsis;
    }

    private void WriteLatest(SummaryGroup group)
    {
        if (group.LatestTraceId is string id)
        {
            // Half of an id is as good as all of it, and an id that is cut by a row's end cannot be copied.
            bool fits = Indent + TraceLabel.Length + id.Length <= _width || id.Length != TraceIds.W3CLength;
            string shownId = fits ? id : id[(id.Length / 2)..];
            bool isForTrace = id.Length >= TraceTag.DigitCount && TraceIds.IsHexadecimal(id);
            WriteRow(Indent, isForTrace ? TraceLabel + shownId : $"latest: --where 'TraceId={id}'", StyleRole.Note);
        }
    }

    private void WriteRow(
        int indent, string text, StyleRole role = StyleRole.None, (string Text, StyleRole Role) lead = default)
    {
        using var row = RecordBuilder.Rent(_rowOptions);
        row.Indent(indent, indent + Indent);
        row.AppendInRole(lead.Text, lead.Role);
        row.AppendInRole(text, role);
        row.AppendLine();
        row.WriteTo(_output);
    }

    private string BarsOf(TimeHistogram times)
    {
        double[] counts = times.Divide(_start!.Value, _end!.Value, BarCount);
        (string characters, double largest) = (BarCharacters, counts.Max());
        return string.Concat(counts.Select(count =>
            characters[count > 0 ? (int)Math.Ceiling(count / largest * (characters.Length - 1)) : 0]));
    }

    private string? RangeOf(DateTimeOffset? first, DateTimeOffset? last, string dateFormat)
    {
        if (first is null || last is null || _options.TimeFormat is "")
        {
            return null;
        }

        string clockFormat = _end - _start < TimeSpan.FromHours(1) ? "HH:mm:ss" : "HH:mm";
        return _options.TimeFormat is string format
            ? SummaryText.Range(first.Value, last.Value, dateFormat: "", format)
            : SummaryText.Range(first.Value, last.Value, dateFormat, clockFormat);
    }
}
