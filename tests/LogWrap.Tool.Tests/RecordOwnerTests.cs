using LogWrap.Tool.Filtering;

namespace LogWrap.Tool.Tests;

/// <summary>Trace tags, --show, scopes and repeated exceptions in the tool.</summary>
public class RecordOwnerTests
{
    private const string Id = "4bf92f3577b34da6a3ce929d0e0e4736";
    private const string Failure = "System.Exception: bad\n   at A.B()\n   at A.C()";

    [Theory]
    [InlineData($$"""{"@t":"1","@m":"m","@tr":"{{Id}}"}""")]
    [InlineData($$"""{"level":"info","msg":"m","trace_id":"{{Id}}"}""")]
    [InlineData($$"""{"level":"info","msg":"m","traceId":"00-{{Id}}-b7ad6b7169203331-01"}""")]
    [InlineData($$"""{"Level":"Information","Message":"m","Properties":{"ParentTraceId":"1111","TraceId":"{{Id}}"} }""")]
    [InlineData($$"""{"LogLevel":"Information","Message":"m","Scopes":[{"SpanId":"b7ad","TraceId": "{{Id}}"}]}""")]
    [InlineData($"info: [0]\n      => SpanId:b7ad, TraceId:{Id}, ParentId:00 => ConnectionId:0HN4\n      m")]
    public void The_tag_comes_from_a_key_or_a_scope(string log) => Assert.Equal("info #4736 m", Shown.Of(log, new() { Width = 50 }));

    [Theory]
    [InlineData("customer,Missing", "Sent 2 Customer=c-1")]
    [InlineData("Count,Total,EventId", "Sent 2 Total=1.50 EventId=7")]
    [InlineData("Customer,Properties", "Sent 2 Customer=c-1 Total=1.50 EventId=7")]
    [InlineData("Category", "Sent 2 Category=Shop.A.B")]
    public void Show_adds_the_values_that_the_message_lacks(string names, string shown) => Assert.Equal(
        $"info A.B: {shown}",
        Shown.Of(
            """{"@t":"1","@mt":"Sent {Count}","Count":2,"Total":1.50,"Customer":"c-1","EventId":{"Id":7},"SourceContext":"Shop.A.B"}""",
            new() { Width = 59, ShownValues = names.Split(',') }));

    [Fact]
    public void Show_with_a_template_adds_a_row() =>
        Assert.Equal("m\n  A=\\u001B", Shown.Of("""{"@t":"1","@m":"m","A":"\u001b"}""", Shown.By("{Message}") with { ShownValues = ["A"] }));

    [Theory]
    [InlineData("warn", "=> Order 7")]
    [InlineData("fail", $"=> Order 7 => SpanId:b7ad, TraceId:{Id}")]
    public void The_frameworks_scopes_are_shown_last_and_only_for_an_error(string level, string row) => Assert.Equal(
        $"{level} #4736 S: m\n  {row}",
        Shown.Of($"{level}: S[0]\n      => SpanId:b7ad, TraceId:{Id} => Order 7\n      m"));

    [Fact]
    public void A_repeat_names_the_last_frame_in_common() => Assert.EndsWith(
        "12:00:02 fail b\n  Exception: bad\n    ... as above, up to A.C",
        Shown.Of($"[12:00:01 WRN] a\n{Failure}\n[12:00:02 ERR] b\n{Failure}"),
        StringComparison.Ordinal);

    [Fact]
    public void A_record_that_a_filter_dropped_is_never_referred_to_and_full_shows_every_repeat()
    {
        string log = $"[12:00:01 WRN] a\n{Failure}\n[12:00:02 ERR] b\n{Failure}";
        Printing.ToolOptions[] options = [Shown.From(RecordLevel.Error), new() { Filter = new() { Excluded = [new SearchPattern("^a$")] } }, new() { ShowsAllFrames = true }];

        Assert.All(options, option => Assert.DoesNotContain("as above", Shown.Of(log, option), StringComparison.Ordinal));
    }
}
