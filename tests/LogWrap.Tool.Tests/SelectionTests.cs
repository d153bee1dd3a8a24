using LogWrap.Tool.Filtering;
using LogWrap.Tool.Printing;

namespace LogWrap.Tool.Tests;

/// <summary>Comparisons, trace ids and whole requests. Each record is known by the first letter of its message.</summary>
public class SelectionTests
{
    private const string Values = """
        {"@t":"1","@mt":"a {Code}","Code":200,"Elapsed":12.5,"Path":"/health","Took":"00:00:00.2","Id":"007","SourceContext":"Shop.Web.Api.Home"}
        {"@t":"1","@mt":"b {Code}","Code":503,"Elapsed":1.2e3,"Path":"/a?b","Took":"00:00:02","Id":7,"Order":{"Total":5}}
        {"LogLevel":"Warning","Category":"Shop.Cart","Message":"c","State":{"Code":"500","{OriginalFormat}":"c {Code}"}}
        [12:00:01 INF] d Code: 404, Elapsed=1000 Path="/x y"
        [12:00:01 INF] e has no values
        """;

    private const string Requests = """
        {"@t":"1","@m":"a","@tr":"aaaa14736"}
        {"@t":"1","@m":"b","@tr":"bbbb24736"}
        {"@t":"1","@m":"c"}
        {"@t":"1","@m":"d","@tr":"aaaa14736","@l":"Error"}
        {"@t":"1","@m":"e","@tr":"cccc04736"}
        {"@t":"1","@m":"f","@l":"Error"}
        {"@t":"1","@m":"g","@tr":"cccc04736","@l":"Error"}
        {"@t":"1","@m":"h","@tr":"aaaa14736"}
        """;

    private static readonly ToolOptions FailedRequests = Shown.From(RecordLevel.Error) with { ShowsWholeRequests = true };

    [Theory]
    [InlineData("Elapsed>1000", "b")]
    [InlineData("Elapsed >= 1000", "bd")]
    [InlineData("Elapsed<=12.5", "a")]
    [InlineData("Code>=400|Code<503", "cd")]
    [InlineData("Code=5*", "bc")]
    [InlineData("Code=200|Code==404|Code>300", "d")]
    [InlineData("Code=200.0", "a")]
    [InlineData("Id=7", "b")]
    [InlineData("Path!=/health", "bd")]
    [InlineData("Path=*?b", "b")]
    [InlineData("Path=/x*y", "d")]
    [InlineData("Took>00:00:01", "b")]
    [InlineData("Order.Total<10", "b")]
    [InlineData("Category=Shop.*", "ac")]
    [InlineData("Category=Api.Home", "a")]
    [InlineData("Category!=Shop.Cart", "a")]
    [InlineData("MessageTemplate=* {Code}|Code!=200", "bc")]
    public void Every_comparison_must_hold(string comparisons, string kept) => Assert.Equal(
        kept, Kept(Values, new() { Filter = new() { Values = ValueRule.GroupByName(comparisons.Split('|').Select(text => new Comparison(text))) } }));

    [Theory]
    [InlineData("Elapsed")]
    [InlineData("=5")]
    [InlineData("Took>24:00:00")]
    [InlineData("!=5")]
    [InlineData("Elapsed>")]
    [InlineData("Elapsed>1s")]
    [InlineData("Elapsed=>5")]
    [InlineData("Code<>5")]
    public void A_bad_comparison_gets_an_example(string text) =>
        Assert.Contains("'Elapsed>1000'", Assert.Throws<FormatException>(() => new Comparison(text)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("4736", "abdegh", 3)]
    [InlineData("14736", "adh", 1)]
    [InlineData("bbbb2", "b", 1)]
    [InlineData("b2473", "", 0)]
    public void A_trace_is_found_by_its_last_digits(string digits, string kept, int ids)
    {
        var rule = new TraceRule(digits);
        Assert.Equal((kept, ids), (Kept(Requests, new() { Filter = new() { Traces = [rule] } }), rule.FirstRecords.Count));
    }

    [Theory]
    [InlineData(null, "adefgh")]
    [InlineData(1, "eg")]
    [InlineData(2, "efg")]
    [InlineData(0, "")]
    public void A_whole_request_is_kept_in_order(int? tail, string kept) => Assert.Equal(kept, Kept(Requests, FailedRequests with { Tail = tail }));

    [Fact]
    public void A_line_in_no_format_does_not_displace_the_last_request() =>
        Assert.Equal("egS", Kept($"Up\n{Requests}\nShutting down", FailedRequests with { Tail = 1 }));

    [Theory]
    [InlineData("ID m", true)]
    [InlineData("m [ID]", true)]
    [InlineData("m 00-ID-00f067aa0ba902b7-01", true)]
    [InlineData("Item 3593a8e5d9041a77cad66d3d503a9d55 is missing, trace_id=ID", true)]
    [InlineData("Item ID is missing", false)]
    [InlineData("m md5=ID", false)]
    [InlineData("GET /items/ID", false)]
    public void An_id_in_a_message_is_a_requests_unless_it_has_another_name(string message, bool isRequest)
    {
        const string Id = "4bf92f3577b34da6a3ce929d0e0e4736";
        Entries.Entry record = Shown.EntriesOf("[12:00:01 INF] " + message.Replace("ID", Id, StringComparison.Ordinal))[0];

        Assert.Equal(isRequest ? [Id] : [], ValueFinder.FindAll(record, "TraceId", expected: []).Select(value => value.PlainText));
    }

    [Fact]
    public void A_container_can_be_named_as_the_source() => Assert.Equal(
        "b", Kept("web-1  | [INF] a\ndb-1   | [INF] b", new() { Filter = new() { Values = ValueRule.GroupByName([new("Source=db*")]) } }));

    [Fact]
    public void A_live_pipe_shows_a_request_as_soon_as_it_matches()
    {
        string kept = "";
        var selector = new RequestSelector(FailedRequests.Filter, tail: null, selected => kept += selected.Entry.Message[0], () => Assert.Fail("Nothing was dropped."));
        List<string> steps = [];
        foreach (Entries.Entry entry in Shown.EntriesOf(Requests))
        {
            selector.Add(entry);
            selector.Flush();
            steps.Add(kept);
        }

        Assert.Equal(["", "", "", "ad", "ad", "adf", "adfeg", "adfegh"], steps);
    }

    [Theory]
    [InlineData(false, "z", 1)]
    [InlineData(true, "az", 0)]
    public void A_long_request_is_whole_in_a_file_and_reported_in_a_pipe(bool isFile, string expected, int warnings)
    {
        string log = string.Join('\n', [
            """{"@t":"1","@m":"a","@tr":"aaaa"}""",
            .. Enumerable.Repeat("""{"@t":"1","@m":"m","@tr":"bbbb"}""", RequestSelector.MaxRecentEntries),
            """{"@t":"1","@m":"z","@tr":"aaaa","@l":"Error"}"""]);
        (string kept, int warned) = ("", 0);
        var selector = new RequestSelector(FailedRequests.Filter, tail: null, selected => kept += selected.Entry.Message[0], () => warned++);

        selector.SearchAhead(isFile ? Shown.EntriesOf(log) : []);
        Shown.EntriesOf(log).ForEach(selector.Add);
        selector.ReleaseTail();
        Assert.Equal((expected, warnings), (kept, warned));
    }

    [Theory]
    [InlineData("2026-07-01 12:00:00 [INF] m", "2026-07-01T10:00:00")]
    [InlineData("2026-07-01 12:00:00 +00:00 [INF] m", "2026-07-01T12:00:00")]
    [InlineData("""{"time":"2026-07-01T12:00:00","level":"info","msg":"m"}""", "2026-07-01T10:00:00")]
    [InlineData("[2026-07-01 12:00:00] {\"level\":\"info\",\"msg\":\"m\"}", "2026-07-01T10:00:00")]
    public void The_input_zone_applies_only_to_times_that_have_none(string log, string utc) => Assert.StartsWith(
        utc,
        Written.Objects(log, new() { InputZone = Commands.OptionParsers.ParseZone("+02:00") })[0].GetProperty("@t").GetString(),
        StringComparison.Ordinal);

    private static string Kept(string log, ToolOptions options) => string.Concat(Written.Objects(log, options).Select(record => $"{record.GetProperty("@m")}"[0]));
}
