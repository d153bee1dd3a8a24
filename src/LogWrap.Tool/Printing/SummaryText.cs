using System.Globalization;
using LogWrap.Tool.Summarizing;

namespace LogWrap.Tool.Printing;

/// <summary>Words for the parts of a summary.</summary>
internal static class SummaryText
{
    private static CultureInfo Culture => CultureInfo.InvariantCulture;

    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    public static string MessageOf(SummaryGroup group) =>
        group.IsOverflow ? $"All other records: this level has over {GroupTable.MaxGroups:N0} groups"
        : group.Values is not [] ? string.Join(", ", group.Values.Select(ValueOf))
        : group.Template ?? $"{group.Pattern}";

    public static string? RequestsOf(SummaryGroup group) =>
        group.RequestCount == 0 ? null : (group.HasMoreRequests ? "over " : "") + Count(group.RequestCount, "request");

    /// <summary>Returns a range such as <c>14:02 to 23:58</c>. The end leaves out a date that the start has.</summary>
    public static string Range(DateTimeOffset first, DateTimeOffset last, string dateFormat, string clockFormat)
    {
        string start = first.ToString(dateFormat + clockFormat, Culture);
        string end = last.ToString(dateFormat + clockFormat, Culture);
        return start == end ? start
            : $"{start} to {(first.Date == last.Date ? last.ToString(clockFormat, Culture) : end)}";
    }

    private static string ValueOf((string Name, string? Text) value) =>
        value.Text is null ? $"no {value.Name}" : $"{value.Name}={value.Text}";
}
