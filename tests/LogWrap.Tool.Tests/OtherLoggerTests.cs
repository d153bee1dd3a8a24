using System.Text.RegularExpressions;

namespace LogWrap.Tool.Tests;

/// <summary>The two general readers, on the same five records from many loggers and on other shapes of their kinds.</summary>
public partial class OtherLoggerTests
{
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
    [InlineData("[12:00:01 WRN] [Shop.Cart] m", "Time: 12:00:01, Level: warn, Category: Shop.Cart, Message: m")]
    [InlineData("[12:00:01 WRN Shop.Cart] m", "Time: 12:00:01, Level: warn, Category: Shop.Cart, Message: m")]
    [InlineData("[2026-12-21 12:00:01] [Warning] (17) m", "Time: 12:00:01, Level: warn, Message: (17) m")]
    [InlineData("12:00:01 WRN Shop.Cart: m", "Time: 12:00:01, Level: warn, Category: Shop.Cart, Message: m")]
    [InlineData("WARN 2026-12-21 12:00:01,123 Shop.Cart - m", "Time: 12:00:01, Level: warn, Category: Shop.Cart, Message: m")]
    [InlineData("2026-12-21 12:00:01.123 | WARN  | Cart | m", "Time: 12:00:01, Level: warn, Category: Cart, Message: m")]
    [InlineData("2026-12-21 12:00:01,123 [pool 4] FATAL Program [(null)] - m", "Time: 12:00:01, Level: crit, Category: Program, Message: [pool 4] m")]
    [InlineData("2026-12-21T12:00:01\tERROR\tm", "Time: 12:00:01, Level: fail, Message: m")]
    [InlineData("[12:00:01 INF] appsettings.json: not found", "Time: 12:00:01, Level: info, Message: appsettings.json: not found")]
    [InlineData("2026-12-21 12:00:01.123 0HN7GQ:00000001 [ERR] m", "Time: 12:00:01, Level: fail, Message: 0HN7GQ:00000001 m")]
    [InlineData("2026-12-21 12:00:01.1234||ERROR|Shop.Cart|m", "Time: 12:00:01, Level: fail, Category: Shop.Cart, Message: m")]
    [InlineData("2026-12-21 12:00:01 Program ERROR m", "Time: 12:00:01, Level: fail, Message: Program m")]
    [InlineData("[12:00:01 ERR]m", "Time: 12:00:01, Level: fail, Message: m")]
    [InlineData("12:00:01 Information m", "Time: 12:00:01, Level: info, Message: Information m")]
    [InlineData("INFO  | 2026-12-21 12:00:01 | Shop.Cart | m", "Time: 12:00:01, Level: info, Category: Shop.Cart, Message: m")]
    [InlineData("Dec 21 12:00:01 ERROR Shop[12]: m", "Time: 12:00:01, Level: fail, Message: Shop[12]: m")]
    [InlineData("""{"level":3,"message":"m","error":"a value","exception":"E"}""", "Level: 3, Message: m, Exception: E")]
    [InlineData("""{"LogLevel":3,"message":"m","exception":"","error":"E"}""", "Level: warn, Message: m, Exception: E")]
    [InlineData("<4>12:00:01 Shop.Cart[0] m", "Time: 12:00:01, Level: warn, Category: Shop.Cart, EventId: 0, Message: m")]
    [InlineData("""{"time":"2026-12-21 12:00:01.1234","level":"Warn","logger":"Shop","message":"m","exception":"E"}""", "Time: 12:00:01, Level: warn, Category: Shop, Message: m, Exception: E")]
    [InlineData("""{"message":"m","category":"Shop","severity":"CRITICAL","exception":"E"}""", "Level: crit, Category: Shop, Message: m, Exception: E")]
    [InlineData("""{"level":30,"msg":"m"}""", "Level: info, Message: m")]
    [InlineData("""{"Timestamp":"12:00:01","Level":"Debug","MessageTemplate":"{A:0.0} {B}","Properties":{"A":1,"B":"b","SourceContext":"Shop"},"Renderings":{"A":[{"Format":"0.0","Rendering":"1,0"}]}}""", "Time: 12:00:01, Level: dbug, Category: Shop, Message: 1,0 b")]
    public void Other_shapes_are_read(string log, string expected) => TextAssert.Same(expected, Shown.FieldsOf(log));

    [Theory]
    [InlineData("""{"level":"Error","message":"m","exceptions":[{"ClassName":"Shop.BException","Message":"x","StackTraceString":"   at Shop.Run()"},{"ClassName":"A.CException","Message":"y"}]}""", """
        fail m
          BException: x
           ---> CException: y
            --- End of inner exception stack trace ---
            at Shop.Run()
        """)]
    [InlineData("""{"level":"Error","message":"m","errorType":"Shop.BException","errorMessage":"x","stackTrace":["at Shop.Run()","at Shop.Main()"]}""", """
        fail m
          BException: x
            at Shop.Run()
            at Shop.Main()
        """)]
    public void An_exception_in_parts_is_put_together_and_folded(string log, string rows) =>
        TextAssert.Same(rows, Shown.Of(log));

    private static string LevelsOf(string log) =>
        string.Join(' ', Level().Matches(Shown.Of(log, Shown.By("<{Level}>{NewLine}{Message}"))).Select(match => match.Groups[1].Value));

    [GeneratedRegex("(?m)<([a-z]*)>$")]
    private static partial Regex Level();
}
