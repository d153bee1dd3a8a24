using System.Text;
using System.Text.Json;
using LogWrap.Tool.Printing;
using LogWrap.Tool.Summarizing;

namespace LogWrap.Tool.Tests;

public class SummaryTests
{
    private const string Failure = "Shop.PricingException: No price\n   at System.Linq.Enumerable.First()\n   at Shop.Pricing.Total() in /app/Domain.cs:line 21";

    private static readonly ToolOptions Summarize = new() { Summarizes = true };

    // A warning every ten minutes, and from 14:00 a failure that the program and the server both log.
    private static readonly string Incident = string.Join('\n', Enumerable.Range(0, 144).SelectMany(index =>
    {
        DateTime time = new DateTime(2026, 12, 21, 0, 0, 0).AddMinutes(10 * index);
        string id = $"4bf92f3577b34da6a3ce929d0e0e{index:x4}";
        string[] records =
        [
            Clef(time, "Warning", "Shop.Cart", "Cart {Id} is old", id),
            Clef(time, "Error", "Microsoft.AspNetCore.Server.Kestrel", "Connection id {Id}: An unhandled exception was thrown by the application.", id, Failure),
            Clef(time, "Error", "Shop.Pricing", "Could not price order {Id}", id, Failure),
        ];
        return records.Take(time.Hour < 14 ? 1 : 3);
    }));

    [Fact]
    public void A_summary_shows_what_failed_how_often_and_since_when() => TextAssert.Rows(
        """
        264 records, 2026-12-21 00:00 to 23:50

        60 fail   ···········▂▇█▇▇▇▇▇█  14:00 to 23:50, 60 requests
          Shop.Pricing: Could not price order {Id}
          PricingException at Pricing.Total Domain.cs:21
          and 60 of Server.Kestrel: Connection id {Id}: An unhandled exception was ...
          latest: --trace 4bf92f3577b34da6a3ce929d0e0e008f
        144 warn  ████████████████████  00:00 to 23:50, 144 requests
          Shop.Cart: Cart {Id} is old
          latest: --trace 4bf92f3577b34da6a3ce929d0e0e008f
        """,
        Written.Text(Incident, Summarize with { Width = 80 }));

    [Fact]
    public void A_narrow_summary_keeps_its_figures_and_ids_whole_in_any_encoding() => TextAssert.Rows(
        """
        120 records, 2026-12-21 14:00 to 23:50

        120 fail  ############
          14:00 to 23:50, 60 requests
          Id=7, no Region
          latest: --trace a3ce929d0e0e008f
        """,
        Encoding.ASCII.GetString(Written.Bytes(
            Encoding.UTF8.GetBytes(Incident),
            Shown.From(RecordLevel.Error) with { Summarizes = true, GroupingValues = ["Id", "Region"], Width = 49 },
            encoding: Encoding.ASCII)));

    [Fact]
    public void CLEF_lists_every_group_in_order() => Assert.Equal(
        ["Error 60 Shop.Pricing", "Error 60 Microsoft.AspNetCore.Server.Kestrel", "Warning 144 Shop.Cart"],
        Written.Objects(Incident, Summarize).Select(group => $"{group.GetProperty("@l")} {group.GetProperty("Count")} {group.GetProperty("SourceContext")}"));

    [Theory]
    [InlineData("Order 7 took 12 ms|Order 8 took 1.5 s", "2 Order * took *")]
    [InlineData("Error 19 on port 80|Error 19 on port 443", "2 Error 19 on port *")]
    [InlineData("Executing 'GET /a => B'|Executing 'Home page'", "2 Executing *")]
    [InlineData("Sent id=7 to a.example.org|Sent id=8 to b.example.org", "2 Sent id=* to *")]
    [InlineData("Finished GET /a - 200 text/plain; charset=utf-8 2ms|Finished POST /b - 500 null 3ms", "2 Finished *")]
    [InlineData("Backup has started|Backup has failed|Backup has started", "2 Backup has started|1 Backup has failed")]
    [InlineData("Invalid user ann here|Invalid user bo here|Invalid user cy here|Invalid user di here|Invalid user ed here", "5 Invalid user * here")]
    [InlineData("Order placed|Order paid|Order sent|Order lost", "1 Order placed|1 Order paid|1 Order sent|1 Order lost")]
    [InlineData("Caught A.TimeoutException|Caught A.IOException", "1 Caught A.TimeoutException|1 Caught A.IOException")]
    [InlineData("注文1の支払いに失敗|注文22の支払いに失敗|データベース2に接続できません", "2 注文*の支払いに失敗|1 データベース2に接続できません")]
    [InlineData("[Worker 1: disk is full]|[Worker 2: disk is full]|[Worker 2: bad password]", "2 [Worker * disk is full]|1 [Worker 2: bad password]")]
    [InlineData("Failed: 'The disk is full'|Failed: 'Password has expired'", "1 Failed: 'The disk is full'|1 Failed: 'Password has expired'")]
    public void Messages_with_no_template_are_grouped_by_their_constant_words(string messages, string expected) =>
        Assert.Equal(expected, GroupsOf(string.Join('\n', messages.Split('|').Select(message => "[12:00:01 INF] " + message))));

    [Fact]
    public void A_threads_name_does_not_split_a_group() => Assert.Equal(
        "3 Payment failed",
        GroupsOf("""
            2026-12-21 12:00:01,123 [4] ERROR Shop.Cart - Payment failed
            2026-12-21 12:00:02,123 [.NET TP Worker] ERROR Shop.Cart - Payment failed
            2026-12-21 12:00:03,123 [main] ERROR Shop.Cart - Payment failed
            """));

    [Fact]
    public void Templates_that_say_nothing_or_were_interpolated_count_as_text() => Assert.Equal(
        "2 Order * failed|1 Disk: full|1 Mail: refused",
        GroupsOf("""
            {"@t":"1","@mt":"Order 17 failed"}
            {"@t":"1","@mt":"Order 18 failed"}
            {"@t":"1","@mt":"{A:l}: {B:l}","A":"Disk","B":"full"}
            {"@t":"1","@mt":"{A:l}: {B:l}","A":"Mail","B":"refused"}
            """));

    [Fact]
    public void One_message_with_two_causes_is_two_groups() => Assert.Equal(
        ["Pricing.Total Domain.cs:21", "Pricing.Total Domain.cs:22"],
        Written.Objects($"[ERR] m\n{Failure}\n[ERR] m\n{Failure.Replace("21", "22", StringComparison.Ordinal)}", Summarize).Select(group => $"{group.GetProperty("Frame")}"));

    [Fact]
    public void Text_and_its_templates_give_the_same_groups() => Assert.Equal(
        Written.Objects(Samples.Read("serilog.clef"), Summarize).Select(group => $"{group.GetProperty("@l")} {group.GetProperty("Count")}"),
        Written.Objects(Shown.Of(Samples.Read("serilog.clef"), Shown.By("{Timestamp:O} [{Level:u3}] {Category}: {Message}")), Summarize)
            .Select(group => $"{group.GetProperty("@l")} {group.GetProperty("Count")}"));

    [Fact]
    public void A_crash_comes_before_errors_and_times_with_no_date_get_none() => TextAssert.Rows(
        """
        3 records, 23:59:00 to 00:01:00

        1 text  ·········█  00:01:00
          PricingException at Pricing.Total
            Domain.cs:21
        1 fail  █·········  23:59:00
          a
        1 info  ·········█  00:01:00
          b
        """,
        Written.Text($"[23:59:00 ERR] a\n[00:01:00 INF] b\nUnhandled exception. {Failure}", Summarize with { Width = 40 }));

    [Fact]
    public void Past_the_limit_a_levels_records_are_counted_together_and_other_levels_have_room()
    {
        IEnumerable<string> routine = Enumerable.Range(0, GroupTable.MaxGroups + 5).Select(index => Clef(DateTime.Today, "Information", $"C{index}", "m", null));
        string log = string.Join('\n', routine.Append(Clef(DateTime.Today, "Error", "Late", "boom", null)));

        Assert.StartsWith("1 boom|5 All other records: this level has over 1,000 groups|1 m", GroupsOf(log), StringComparison.Ordinal);
        Assert.Equal("... 982 more groups, with 982 records. --output clef lists them all.", TextAssert.SplitRows(Written.Text(log, Summarize))[^1]);
    }

    [Fact]
    public void A_histogram_keeps_its_shape_when_its_buckets_grow()
    {
        var times = new TimeHistogram();
        DateTimeOffset start = DateTimeOffset.UnixEpoch;
        foreach (int second in Enumerable.Range(0, 100_000).Where(second => second < 25_000 || second % 2 == 0))
        {
            times.Add(start.AddSeconds(second));
        }

        Assert.Equal([25, 12, 12, 12], times.Divide(start, start.AddSeconds(100_000), parts: 4).Select(count => (int)((count + 300) / 1000)));
    }

    private static string GroupsOf(string log) =>
        string.Join('|', Written.Objects(log, Summarize).Select(group => $"{group.GetProperty("Count")} {group.GetProperty("@m")}"));

    private static string Clef(DateTime time, string level, string category, string template, string? traceId, string? exception = null) =>
        JsonSerializer.Serialize(new Dictionary<string, object?>
        {
            ["@t"] = $"{time:s}",
            ["@l"] = level,
            ["@mt"] = template,
            ["@x"] = exception,
            ["@tr"] = traceId,
            ["SourceContext"] = category,
            ["Id"] = 7,
        });
}
