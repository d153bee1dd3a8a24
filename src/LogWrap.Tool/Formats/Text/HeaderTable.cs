using System.Text;
using System.Text.RegularExpressions;
using LogWrap.Buffers;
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

    private const string Clock = @"\d\d?:\d\d:\d\d([.,:]\d+)?( [AaPp](M|m|\.m\.))?( ?(Z|[+-]\d\d(:?\d\d)?))?";
    private const string Time = @"(?<time>([-/.\d]+[ T]|\w{3} +\d+ )?" + Clock + ")";
    private const string Daemon = Time + @" (?<category>[-\w.]+)\[(?<Pid>\d+)\] (?<level>\w+):( |$)";
    private const string AkkaEnd = @"\]\[Thread (?<ThreadId>\d+)\]\[(?<category>\S.*?)\]( |$)";

    private static readonly Dictionary<string, RecordLevel> LogcatLevels = new() { ["A"] = RecordLevel.Critical };

    // The first row that matches, and finds a known level, decides. Each row has a sample of a header above it.
    private static readonly LinePattern[] Rows =
    [
        // 2026-03-04T09:10:11.274Z<tab>REQUEST-ID<tab>info<tab>
        new("AWS Lambda", "0000-", "Z\t", Time + @"\t(?<trace>(?<RequestId>[-0-9a-f]{36}))?\t(?<level>\w+)\t")
        {
            WrapsConsoleOutput = true,
        },

        // 03-04 09:10:11.691  4100  4100 I DOTNET  :
        new("logcat", "00-00 ", " ", Time + @" +(?<Pid>\d+) +(?<Tid>\d+) (?<level>[A-Z]) (?<category>.*?) *:( |$)")
        {
            Levels = LogcatLevels,
            WrapsConsoleOutput = true,
        },

        // 03-04 09:10:11.691 I/DOTNET  ( 4100):
        new("logcat -v time", "00-00 ", "/", Time + @" (?<level>[A-Z])/(?<category>.*?) *\( *(?<Pid>\d+)\):( |$)")
        {
            Levels = LogcatLevels,
            WrapsConsoleOutput = true,
        },

        // 2026-03-04 09:10:11 +01 - [Information-Shop.Cart-Opened]:
        new("Duplicati", "0000-", " - [", Time + @" - \[(?<level>\w+)-(?<category>\S+)-(?<EventName>[\w ]*)\]:( |$)")
        {
            Levels = new()
            {
                ["DryRun"] = RecordLevel.Information,
                ["Retry"] = RecordLevel.Trace,
                ["Profiling"] = RecordLevel.Trace,
                ["ExplicitOnly"] = RecordLevel.Trace,
            },
        },

        // 2026-03-04 09:10:11 shop[812] INFO:
        new("Daemons", "0", "] ", Daemon) { MayMatch = HasProcessId },
        new("Daemons, with syslog's date", "aaa ", "] ", Daemon),

        // 26-3-4 09:10:11.0|Info|Cart|
        new("Sonarr's files", "00-", "|", @"(?<time>\d\d-\d\d?-\d\d? [\d:.]+)\|(?<level>\w+)\|(?<category>[^|]+)\|")
        {
            TimeSubstitution = "20${time}",
        },

        // [09:10:11 INFO  Farm Type Manager (FTM)]
        new("GitHub Actions runner's files, SMAPI", "[0", "] ",
            @"\[" + Time + @" (?<level>[A-Z]+) +(?<category>(\[\w+\] |\d+[a-z]? )?[A-Za-z][-\w .'&()]*)\] ")
        {
            MayMatch = line => LevelNames.Parse(LastWordOfFirstBracket(line)) is null,
        },

        // [RUNNER 2026-03-04 09:10:11Z INFO Listener]
        new("GitHub Actions runner's console", "[aaaaaa 0", "] ",
            @"\[(?<Program>RUNNER|WORKER) " + Time + @" (?<level>[A-Z]+) +(?<category>\w+)\] "),

        // [ 1200, 7,09:10:11.368,INF] Cart
        // The category is padded to 30 columns and a space follows it. It may be empty, or overflow the padding.
        new("KurrentDB", "[", ",",
            @"\[ *(?<Pid>\d+), *(?<Tid>\d+)," + Time + @",(?<level>\w+)\] "
            + @"((?<category>[A-Z][\w.`]*)? +(?<=\] .{31})|(?<category>[A-Z][\w.`]{30,}) )?")
        {
            MayMatch = line => LastWordOfFirstBracket(line).Contains((byte)','),
        },

        // [Kavita] [2026-03-04 09:10:11.716 +00:00  24] [Information] Shop.Cart
        new("Kavita", "[a", "] [",
            @"\[(?<Program>[\w.]+)\] \[" + Time + @"( +(?<CorrelationId>[^\s\]]+))??( +(?<ThreadId>\d+))? *\] "
            + @"\[(?<level>\w+)\] ((?<category>[A-Z]\w*(\.[\w`+]+)+|Program)( |$)| )?"),

        // [INFO][03/04/2026 09:10:11.123Z][Thread 0002][Cart]
        // With milliseconds and a Z, the month comes first in every culture.
        new("Akka.NET 1.5", "[a", "Z][",
            @"\[(?<level>\w+)\]\[(?<1>\d\d)/(?<2>\d\d)/(?<3>\d{4}) (?<4>[\d:]{8}\.\d{3}Z)" + AkkaEnd)
        {
            TimeSubstitution = "$3-$1-$2 $4",
        },

        // [DEBUG][5/6/26 6:00:00 PM][Thread 0002][Cart]
        new("Akka.NET", "[a", "][", @"\[(?<level>\w+)\]\[" + Time + AkkaEnd),

        // [Error  :      Cart]
        new("BepInEx", "[a", ":", @"\[(?<level>\w+) *: *(?<category>(\[\w+\] |\d+)?[A-Za-z][^\]]*)\]( |(?<=:.{11,})$)")
        {
            Levels = new() { ["Message"] = RecordLevel.Information },
        },

        // [Warn] Cart:
        // A name such as "IOException:" starts an exception, and is not a category.
        new("Sonarr's console, build tools", "[a", "]",
            @"\[(?<level>[A-Za-z]{4,}) *\]:? ((?<category>[A-Z][\w.]*)(?<!Exception): )?"),
    ];

    private static readonly LinePattern[]?[] RowsByFirstByte = new LinePattern[byte.MaxValue + 1][];

    /// <summary>Reads a line, which must not be empty, with the rows of the known formats.</summary>
    public static TextHeader Read(ReadOnlySpan<byte> line) =>
        Read(line, RowsByFirstByte[line[0]] ??= RowsStartingWith(line[0]));

    /// <summary>Returns the header that the first matching row finds, or a header with no format.</summary>
    public static TextHeader Read(ReadOnlySpan<byte> line, LinePattern[] rows)
    {
        foreach (LinePattern row in rows)
        {
            if (row.Match(line) is not Match match)
            {
                continue;
            }

            RecordLevel? level = LevelOf(match, row);
            if (row.IsFromUser || level is not null)
            {
                return ToHeader(line, match, row, level);
            }
        }

        return default;
    }

    private static LinePattern[] RowsStartingWith(byte first) => Array.FindAll(Rows, row => row.MayStartWith(first));

    private static bool HasProcessId(ReadOnlySpan<byte> line) =>
        line.Before(line.IndexOf((byte)'[')) is [.., not (byte)' '];

    private static ReadOnlySpan<byte> LastWordOfFirstBracket(ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> bracket = line.Before(line.IndexOf((byte)']'));
        return bracket[(bracket.LastIndexOf((byte)' ') + 1)..];
    }

    private static TextHeader ToHeader(ReadOnlySpan<byte> line, Match match, LinePattern row, RecordLevel? level)
    {
        GroupCollection groups = match.Groups;
        return new TextHeader
        {
            Format = TextFormat.Unmarked,
            IsFromPattern = row.IsFromUser,
            WrapsConsoleOutput = row.WrapsConsoleOutput,
            Time = row.TimeSubstitution is string substitution
                ? Encoding.UTF8.GetBytes(match.Result(substitution))
                : LinePattern.Slice(line, groups["time"]),
            Level = level,
            LevelName = LinePattern.Slice(line, groups["level"]).Trim((byte)' '),
            Category = LinePattern.Slice(line, groups["category"]).Trim((byte)' '),
            TraceId = TraceIds.Of(LinePattern.Slice(line, groups["trace"])),
            Values = [.. groups.Values.Where(IsValue).Select(group => ToValue(group, row))],

            // A pattern may match in the middle of a line, and must not cost the text before that.
            Extras = LinePattern.Slice(line, 0, match.Index),
            Message = MessageOf(line, match),
        };
    }

    private static RecordLevel? LevelOf(Match match, LinePattern row)
    {
        string name = match.Groups["level"].Value.Trim();
        return row.Levels.TryGetValue(name, out RecordLevel own) ? own : LevelNames.Parse(Encoding.UTF8.GetBytes(name));
    }

    /// <summary>Returns the group named message, if there is one, and the text after the match.</summary>
    private static ReadOnlySpan<byte> MessageOf(ReadOnlySpan<byte> line, Match match)
    {
        Group message = match.Groups["message"];
        ReadOnlySpan<byte> after = LinePattern.After(line, match);
        if (message.Length == 0)
        {
            return after;
        }

        bool areAdjacent = message.Index + message.Length == match.Index + match.Length;
        ReadOnlySpan<byte> separator = areAdjacent || after is [] or [(byte)' ', ..] ? [] : " "u8;
        return (byte[])[.. LinePattern.Slice(line, message), .. separator, .. after];
    }

    // A trace id that is not hexadecimal, such as ASP.NET Core's request id, gives no tag, so it is a value too.
    private static bool IsValue(Group group) => group.Success && !char.IsAsciiDigit(group.Name[0])
        && (!FieldGroups.Contains(group.Name) || (group.Name == "trace" && !TraceIds.IsHexadecimal(group.Value)));

    private static EntryValue ToValue(Group group, LinePattern row) =>
        EntryValue.OfString(group.Name, group.Value) with { IsIncidental = !row.IsFromUser };
}
