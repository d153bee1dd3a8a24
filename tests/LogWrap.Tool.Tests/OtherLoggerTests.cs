using System.Text.RegularExpressions;

namespace LogWrap.Tool.Tests;

/// <summary>The two general readers, on the same five records from many loggers and on other shapes of their kinds.</summary>
public partial class OtherLoggerTests
{
    private const string Fields = "{Timestamp:HH:mm:ss}|{Level}|{Category}|{Message}|{Exception}";

    public static TheoryData<string> Formats => [.. Directory.GetFiles(Checkout.PathOf("tests", "Logs", "formats")).Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Each_format_gives_its_five_records(string name) =>
        Assert.Equal("info info warn fail info", LevelsOf(Samples.Read("formats/" + name)));

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_level_leaves_the_one_error_folded(string name)
    {
        string[] rows = Shown.Of(Samples.Read("formats/" + name), Shown.From(RecordLevel.Error)).Split('\n');
        Assert.Matches("fail .*Could not place order 7$", rows[0]);
        Assert.Equal("  InvalidOperationException: Order 7 has a bad quantity.", rows[1]);
        Assert.Contains("    at OrderService.ReadQuantity /src/shop/OrderService.cs:11", rows);
        Assert.All(rows[2..], row => Assert.Matches("^   (---> FormatException| at | --- End)", row));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Each_format_is_read_behind_each_prefix(string name) => Assert.All(
        ["web-7d9f web ", "shop web-7d9f web ", "Dec 21 12:00:01 host web[812]: ", "web.1.k2x9@node-2    | ", "web-1  | "],
        prefix => Assert.Equal(
            "info info warn fail info",
            LevelsOf(string.Join('\n', Samples.Read("formats/" + name).TrimEnd('\n').Split('\n').Select(line => prefix + line)))));

    [Theory]
    [MemberData(nameof(Formats))]
    public void Files_as_people_have_them_give_the_same_records(string name)
    {
        string log = Samples.Read("formats/" + name);
        List<string> files = [log.Replace('\n', '\r'), new string('\0', 70_000) + log];
        if (log.StartsWith('{'))
        {
            string array = $"[{string.Join(',', log.TrimEnd('\n').Split('\n'))}]";
            files.AddRange(array, $"[{log.TrimEnd('\n').Replace("\n", "]\n[", StringComparison.Ordinal)}]", System.Text.Json.Nodes.JsonNode.Parse(array)!.ToJsonString(new() { WriteIndented = true }));
        }

        Assert.All(files, file => TextAssert.Same(Shown.Of(log), Shown.Of(file)));
    }

    [Theory]
    [InlineData("[12:00:01 WRN] [Shop.Cart] m", "12:00:01|warn|Shop.Cart|m|")]
    [InlineData("[12:00:01 WRN Shop.Cart] m", "12:00:01|warn|Shop.Cart|m|")]
    [InlineData("[2026-12-21 12:00:01] [Warning] (17) m", "12:00:01|warn||(17) m|")]
    [InlineData("12:00:01 WRN Shop.Cart: m", "12:00:01|warn|Shop.Cart|m|")]
    [InlineData("WARN 2026-12-21 12:00:01,123 Shop.Cart - m", "12:00:01|warn|Shop.Cart|m|")]
    [InlineData("2026-12-21 12:00:01.123 | WARN  | Cart | m", "12:00:01|warn|Cart|m|")]
    [InlineData("2026-12-21 12:00:01,123 [pool 4] FATAL Program [(null)] - m", "12:00:01|crit|Program|[pool 4] m|")]
    [InlineData("2026-12-21T12:00:01\tERROR\tm", "12:00:01|fail||m|")]
    [InlineData("[12:00:01 INF] appsettings.json: not found", "12:00:01|info||appsettings.json: not found|")]
    [InlineData("2026-12-21 12:00:01.123 0HN7GQ:00000001 [ERR] m", "12:00:01|fail||0HN7GQ:00000001 m|")]
    [InlineData("2026-12-21 12:00:01.1234||ERROR|Shop.Cart|m", "12:00:01|fail|Shop.Cart|m|")]
    [InlineData("2026-12-21 12:00:01 Program ERROR m", "12:00:01|fail||Program m|")]
    [InlineData("[12:00:01 ERR]m", "12:00:01|fail||m|")]
    [InlineData("12:00:01 Information m", "12:00:01|info||m|")]
    [InlineData("INFO  | 2026-12-21 12:00:01 | Shop.Cart | m", "12:00:01|info|Shop.Cart|m|")]
    [InlineData("Dec 21 12:00:01 ERROR Shop[12]: m", "Dec 21 12:00:01|fail||Shop[12]: m|")]
    [InlineData("""{"level":3,"message":"m","error":"a value","exception":"E"}""", "|3||m|E")]
    [InlineData("""{"LogLevel":3,"message":"m","exception":"","error":"E"}""", "|warn||m|E")]
    [InlineData("<4>12:00:01 Shop.Cart[0] m", "12:00:01|warn|Shop.Cart|m|")]
    [InlineData("""{"time":"2026-12-21 12:00:01.1234","level":"Warn","logger":"Shop","message":"m","exception":"E"}""", "12:00:01|warn|Shop|m|E")]
    [InlineData("""{"message":"m","category":"Shop","severity":"CRITICAL","exception":"E"}""", "|crit|Shop|m|E")]
    [InlineData("""{"level":30,"msg":"m"}""", "|info||m|")]
    [InlineData("""{"Timestamp":"12:00:01","Level":"Debug","MessageTemplate":"{A:0.0} {B}","Properties":{"A":1,"B":"b","SourceContext":"Shop"},"Renderings":{"A":[{"Format":"0.0","Rendering":"1,0"}]}}""", "12:00:01|dbug|Shop|1,0 b|")]
    public void Other_shapes_are_read(string log, string expected) => TextAssert.Same(expected, Shown.Of(log, Shown.By(Fields)));

    [Theory]
    [InlineData("""{"level":"Error","message":"m","exceptions":[{"ClassName":"A.BException","Message":"x","StackTraceString":"   at Shop.Run()"},{"ClassName":"A.CException","Message":"y"}]}""", "BException: x| ---> CException: y|  --- End of inner exception stack trace ---|  at Shop.Run()")]
    [InlineData("""{"level":"Error","message":"m","errorType":"A.BException","errorMessage":"x","stackTrace":["at Shop.Run()","at Shop.Main()"]}""", "BException: x|  at Shop.Run()|  at Shop.Main()")]
    public void An_exception_in_parts_is_put_together_and_folded(string log, string rows) =>
        TextAssert.Same("fail m\n  " + rows.Replace("|", "\n  ", StringComparison.Ordinal), Shown.Of(log));

    private static string LevelsOf(string log) =>
        string.Join(' ', Level().Matches(Shown.Of(log, Shown.By("<{Level}>{NewLine}{Message}"))).Select(match => match.Groups[1].Value));

    [GeneratedRegex("(?m)<([a-z]*)>$")]
    private static partial Regex Level();
}
