using System.Text.RegularExpressions;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Formats;

/// <summary>
/// The headers that <see cref="HeaderScanner"/> cannot read, as regular expressions. Their groups are those of
/// <c>--pattern</c>. To support a new format, add a row here and a sample in tests/Logs/services.
/// </summary>
internal static class HeaderTable
{
    /// <summary>The groups that are fields of a record. Any other named group is a value.</summary>
    public static readonly string[] FieldGroups = ["time", "level", "category", "message", "trace"];

    private const string Clock = @"\d\d?:\d\d:\d\d([.,:]\d+)?( [AP]M)?( ?(Z|[+-]\d\d(:?\d\d)?))?";
    private const string Time = @"(?<time>([-/.\d]+[ T]|\w{3} +\d+ )?" + Clock + ")";

    // The first row that matches, and finds a known level, decides.
    private static readonly LineFormat[] Rows =
    [
        new("AWS Lambda", "0000-", "Z\t", Time + @"\t(?<trace>(?<RequestId>[-0-9a-f]{36}))?\t(?<level>\w+)\t"),
        new("logcat", "00-00 ", " ", Time + @" +(?<Pid>\d+) +(?<Tid>\d+) (?<level>[A-Z]) (?<category>.*?) *:( |$)"),
        new("logcat -v time", "00-00 ", "/", Time + @" (?<level>[A-Z])/(?<category>.*?) *\( *(?<Pid>\d+)\):( |$)"),
        new("Duplicati", "0000-", " - [", Time + @" - \[(?<level>\w+)-(?<category>\S+)-(?<EventName>\w*)\]:( |$)"),
        new("Daemons", "0", "] ", Time + @" (?<category>[-\w.]+)\[(?<Pid>\d+)\] (?<level>\w+):( |$)"),
        new("Sonarr's files", "00-", "|", @"(?<time>\d\d-\d\d?-\d\d? [\d:.]+)\|(?<level>\w+)\|(?<category>[^|]+)\|")
        {
            StartsWithShortYear = true,
        },
        new("GitHub Actions runner, SMAPI", "[0", "] ",
            @"\[" + Time + @" (?<level>[A-Z]+) +(?<category>[A-Za-z][-\w .']*)\] "),
        new("KurrentDB", "[", ",",
            @"\[ *(?<Pid>\d+), *(?<Tid>\d+)," + Time + @",(?<level>\w+)\] "
            + @"((?<category>[A-Z][\w.]*)? +(?<=\] .{31})|(?<category>[A-Z][\w.]{30,}) )?"),
        new("Kavita", "[a", "] [",
            @"\[(?<Program>[\w.]+)\] \[" + Time + @"( +(?<CorrelationId>[^\s\]]+))??( +(?<ThreadId>\d+))? *\] "
            + @"\[(?<level>\w+)\] ((?<category>[A-Z]\w*(\.[\w`+]+)+)( |$)| )?"),
        new("Akka.NET", "[a", "][",
            @"\[(?<level>\w+)\]\[" + Time + @"\]\[Thread (?<ThreadId>\d+)\]\[(?<category>\S.*?)\]( |$)"),
        new("BepInEx", "[a", ":", @"\[(?<level>\w+) *: *(?<category>[A-Za-z][^\]]*)\]( |$)"),
        new("Sonarr's console, build tools", "[a", "] ",
            @"\[(?<level>[A-Za-z]{4,}) *\] ((?<category>[A-Z][\w.]*)(?<!Exception): )?"),
    ];

    public static TextHeader Read(ReadOnlySpan<byte> line) => Read(line, Rows);

    /// <summary>Returns the header that the first matching row finds, or a header with no format.</summary>
    public static TextHeader Read(ReadOnlySpan<byte> line, LineFormat[] rows)
    {
        foreach (LineFormat row in rows)
        {
            if (row.Match(line) is Match match
                && (row.IsFromUser || LevelNames.ParseField(match.Groups["level"].Value) is not null))
            {
                return ToHeader(line, match, row);
            }
        }

        return default;
    }

    private static TextHeader ToHeader(ReadOnlySpan<byte> line, Match match, LineFormat row)
    {
        GroupCollection groups = match.Groups;
        ReadOnlySpan<byte> time = LineFormat.Slice(line, groups["time"]);
        ReadOnlySpan<byte> after = LineFormat.After(line, match);
        return new TextHeader
        {
            Format = TextFormat.Unmarked,
            IsFromPattern = row.IsFromUser,
            Time = row.StartsWithShortYear ? (byte[])[.. "20"u8, .. time] : time,
            Level = LevelNames.ParseField(groups["level"].Value.Trim()),
            LevelName = LineFormat.Slice(line, groups["level"]).Trim((byte)' '),
            Category = LineFormat.Slice(line, groups["category"]).Trim((byte)' '),
            TraceId = TraceIds.Of(LineFormat.Slice(line, groups["trace"])),
            Values = [.. groups.Values.Skip(1).Where(IsValue).Select(ToValue)],

            // A pattern may match in the middle of a line, and must not cost the text before that.
            Extras = LineFormat.Slice(line, 0, match.Index),
            Message = groups["message"].Success
                ? (byte[])[.. LineFormat.Slice(line, groups["message"]), .. after]
                : after,
        };
    }

    private static bool IsValue(Group group) => group.Success && !FieldGroups.Contains(group.Name);

    private static EntryValue ToValue(Group group) =>
        new(group.Name, group.Value, $"\"{group.Value}\"") { IsFromHeader = true };
}
