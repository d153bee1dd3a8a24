using LogWrap.Tool.Filtering;
using LogWrap.Tool.Printing;
using LogWrap.Tool.Reading;

namespace LogWrap.Tool.Tests;

/// <summary>Build and CI output, and the envelopes and JSON of hosts.</summary>
public class BuildAndHostTests
{
    private const string Time = "2026-03-04T09:10:11.1000001Z";
    private const string Id = "4bf92f3577b34da6a3ce929d0e0e4736";

    private static readonly ToolOptions Errors = Shown.From(RecordLevel.Error) with { TimeFormat = "ss" };

    [Theory]
    [InlineData("Cart.cs(3,5): warning CS0168: unused\nCart.cs(4,5): error CS0103: no 'x' [a.csproj]\n    1 Error(s)", "fail Cart.cs(4,5): error CS0103: no 'x' [a.csproj]\n    1 Error(s)")]
    [InlineData("a.csproj : warning NU1603: old\nMSBUILD : error MSB1003: no project", "fail MSBUILD : error MSB1003: no project")]
    [InlineData("#9 1.204 Cart.cs(3,5): warning CS0168: unused\n#9 1.300 Cart.cs(4,5): error CS0103: x", "#9 | fail Cart.cs(4,5): error CS0103: x")]
    [InlineData($"{Time} ##[warning]Old\n{Time}   Failed Pay\n{Time} ##[error]Ended", "11   Failed Pay\n11 fail Ended")]
    [InlineData($"{Time} Run\n  \n{Time} ##[warning]Old\n{Time} a\n{Time} b\n{Time} c\n{Time} d\n{Time} e\n{Time} ##[error]Ended", "11 Run\n11 a\n11 b\n11 c\n11 d\n11 e\n11 fail Ended")]
    [InlineData("[INFO] Ready\nERROR: The berth is taken\n[INFO] Done", "ERROR: The berth is taken")]
    [InlineData("[INF] Building\nCart.cs(4,5): error CS1002: ; expected", "fail Cart.cs(4,5): error CS1002: ; expected")]
    [InlineData("[ERR] Query failed:\nERROR: no such relation", "fail Query failed:\n  ERROR: no such relation")]
    [InlineData("[INFO]: Ready\n[ERROR]: Taken", "fail Taken")]
    [InlineData("== APP - web == info: A[0]\n== APP - web ==       a\n== APP - web == fail: A[0]\n== APP - web ==       b", "web | fail A: b")]
    [InlineData("2026-03-04T09:10:11.274Z\t\tinfo\t[09:10:11 ERR] a\n2026-03-04T09:10:11.274Z\t\tinfo\tb", "11 fail [09:10:11 ERR] a")]
    [InlineData("Mar  4 09:10:11 h shop[1]: [09:10:11 INF] a\nMar  4 09:10:11 h shop[1]: more\nMar  4 09:14:00 h shop[1]: Killed", "shop | 00 Killed")]
    [InlineData("2026-12-21 | 12:00:01 | ERROR | m", "01 fail m")]
    public void Only_errors_and_unknown_lines_are_kept(string log, string expected) => Assert.Equal(expected, Shown.Of(log, Errors));

    [Fact]
    public void Frames_behind_xunits_prefix_are_folded() => Assert.Equal(
        "xUnit.net |   at Berth.Take /src/Berth.cs:40\n    ... 2 frames in System",
        Shown.Of("[xUnit.net 00:00:01.42]         /src/Berth.cs(40,0): at Quay.Berth.Take(Hull hull)\n[xUnit.net 00:00:01.42]            at System.A.B()\n[xUnit.net 00:00:01.42]            at System.A.C()"));

    [Theory]
    [InlineData("""{"stream":"stdout","_p":"P","log":"[INF] a"}""" + "\n" + """{"stream":"stdout","_p":"F","log":"b"}""" + "\n" + """{"stream":"stdout","logtag":"F","log":"[ERR] c"}""", "info|||ab\nfail|||c")]
    [InlineData("""{"level":"error","message":"boom","stream":"orders","log":"x"}""", "fail|||boom")]
    [InlineData($$"""{"severity":"ERROR","message":"m","logging.googleapis.com/trace":"projects/p/traces/{{Id}}"}""", $"fail||{Id}|m")]
    [InlineData("""{"level":"Error","message":"m","traceId":"Root=1-4bf92f35-77b34da6a3ce929d0e0e4736;Sampled=1"}""", $"fail||{Id}|m")]
    [InlineData($$"""{"insertId":"a","textPayload":"fail: A[0] m","severity":"INFO","timestamp":"{{Time}}"}""", "fail|A||m")]
    [InlineData($$"""{"insertId":"a","jsonPayload":{"message":"m","category":"A"},"severity":"ERROR","timestamp":"{{Time}}"}""", "fail|A||m")]
    [InlineData($$$$"""{"time":"{{{{Time}}}}","iKey":"k","tags":{"ai.operation.id":"{{{{Id}}}}"},"data":{"baseData":{"properties":{"CategoryName":"A"},"message":"m","severityLevel":"Warning"}}}""", $"warn|A|{Id}|m")]
    [InlineData("""{"resourceLogs":[{"scopeLogs":[{"scope":{"name":"A"},"logRecords":[{"severityNumber":9,"body":{"stringValue":"a"}},{"severityText":"Error","body":{"stringValue":"b"}}]}]}]}""", "info|A||a\nfail|A||b")]
    [InlineData("""{"resourceLogs":[{"scopeLogs":[{"logRecords":[{"timeUnixNano":"0","severityNumber":"SEVERITY_NUMBER_WARN2","body":{"stringValue":"a"}}]}]}]}""", "warn|||a")]
    [InlineData("""{"__REALTIME_TIMESTAMP":"1772615411000000","PRIORITY":"6","MESSAGE":"m","LEVEL":"Error"}""", "fail|||m")]
    [InlineData("""{"resourceLogs":[7]}""", """{"resourceLogs":[7]}""")]
    [InlineData($$"""{"timestamp":"{{Time}}","level":"error","name":"Taken"}""", "fail|||\n  { name: \"Taken\" }")]
    [InlineData($$"""{"@t":"{{Time}}","@m":"cu{"@t":"{{Time}}","@m":"whole"}""", $$"""{"@t":"{{Time}}","@m":"cu""" + "\ninfo|||whole")]
    public void JSON_gives_its_records(string log, string expected) => Assert.Equal(expected, Shown.Of(log, Shown.By("{Level}|{Category}|{TraceId}|{Message}")));

    [Fact]
    public void A_template_can_name_a_nested_value() =>
        Assert.Equal("Puffin", Shown.Of($$$"""{"@t":"{{{Time}}}","@m":"m","Boat":{"Name":"Puffin"}}""", Shown.By("{Boat.Name}")));

    [Fact]
    public void The_year_1_is_shown_as_it_is_written() => Assert.Equal("0001-01-01 00:00:00 info m", Shown.Of("0001-01-01 00:00:00 [INF] m"));

    [Fact]
    public void A_tags_digits_find_an_id_in_the_text() => Assert.Equal(
        $"fail [{Id}] a", Shown.Of($"[ERR] [{Id}] a\n[ERR] order 4736", new() { Filter = new() { Traces = [new TraceRule("4736")] } }));

    [Fact]
    public void A_line_with_no_date_is_merged_on_its_neighbours_day()
    {
        var parser = new LogParser(new ReadOptions(new(), GathersStackTraces: false));
        parser.Add("[23:59:59 INF] a\n2026-03-04 00:00:01 [INF] b\n[09:00:00 INF] c\n"u8);
        parser.Finish();
        var times = new SortTimeTracker(parser.Layouts);
        Assert.Equal(["03 23:59", "04 00:00", "04 09:00"], Shown.TakeAll(parser).Select(entry => times.SortTimeOf(entry)?.ToString("dd HH:mm", null)));
    }

    [Fact]
    public void Files_lose_their_extensions_before_their_names_are_cut() =>
        Assert.Equal("web1", new SourceColumn(["web1.clef", "web2.json"]).LabelOf("web1.clef", headerWidth: 30, rowWidth: 50));
}
