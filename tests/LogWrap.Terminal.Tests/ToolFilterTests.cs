namespace LogWrap.Terminal.Tests;

/// <summary>The logwrap command's filters, as a process.</summary>
public class ToolFilterTests
{
    // Each record is known by the first letter of its message.
    private const string Log = """
        {"@t":"2026-12-20T23:00:00Z","@m":"a Paid in full","SourceContext":"Microsoft.Hosting.Lifetime","@tr":"4bf9","Id":7}
        {"@t":"2026-12-21T01:00:00Z","@m":"b paid","@l":"Debug","SourceContext":"MicrosoftTea","Id":8,"Sent":true}
        {"LogLevel":"Error","Category":"Microsoft.Data","Message":"c","Exception":"A.BException: x\n   at System.Deep.Call()","Scopes":[{"Message":"s","TraceId":"4bf9"}]}
        2026-12-21T03:00:00Z warn: Shop[0]
              => TraceId:4bf9, Id:77 => RequestId:0HN:01
              d
        2026-12-21 04:00:00.000 +00:00 [INF] e {"TraceId": "4bf90", "Id": 8}
        {"@t":"2026-12-21T05:00:00Z","@m":"f"}
        g is no record
        """;

    [Theory]
    [InlineData(new[] { "--grep", "paid" }, "a b")]
    [InlineData(new[] { "--grep", "Paid" }, "a")]
    [InlineData(new[] { "--grep", "\\Said in" }, "a")]
    [InlineData(new[] { "--grep", "^microsoft\\.hosting", "--grep", "deep\\.call", "--grep", "no rec" }, "a c g")]
    [InlineData(new[] { "--exclude", "paid", "--exclude", "^Shop$" }, "c e f g")]
    [InlineData(new[] { "--grep", "paid", "--exclude", "full" }, "b")]
    [InlineData(new[] { "--where", "traceid=4bf9" }, "a c d g")]
    [InlineData(new[] { "--where", "RequestId=0HN:01" }, "d g")]
    [InlineData(new[] { "--where", "Id=7", "--where", "Id=8" }, "a b e g")]
    [InlineData(new[] { "--where", "Id=8", "--where", "Sent=true" }, "b g")]
    [InlineData(new[] { "--where", "EventId=0" }, "d g")]
    [InlineData(new[] { "--level", "Microsoft=error" }, "b c d e f g")]
    [InlineData(new[] { "--level", "microsoft.hosting=info", "--level", "Microsoft=none", "--level", "warn" }, "a d g")]
    [InlineData(new[] { "--level", "Default=error", "--level", "MicrosoftTea=debug" }, "b c g")]
    [InlineData(new[] { "--since", "2026-12-21T01:00Z", "--until", "2026-12-21T04:00:00+01:00" }, "b c d")]
    [InlineData(new[] { "--until", "2026-12-20" }, "")]
    [InlineData(new[] { "--since", "2026-12-20", "--level", "warn", "--exclude", "deep" }, "d g")]
    public void Whole_records_are_kept(string[] flags, string firstLetters)
    {
        (int exitCode, string output, string error) = Child.Run(Programs.Tool, [.. flags, "--template", "{Message}", "--width", "8"], input: Log);
        Assert.Equal((0, ""), (exitCode, error));
        Assert.Equal(firstLetters, string.Join(' ', TextAssert.SplitRows(output).Where(row => row is [not ' ', ..]).Select(row => row[0])));
    }

    [Fact]
    public void A_time_with_no_zone_is_local()
    {
        // Windows has no such variable, and keeps its own zone.
        TimeZoneInfo zone = OperatingSystem.IsWindows() ? TimeZoneInfo.Local : TimeZoneInfo.FindSystemTimeZoneById("Asia/Tokyo");
        DateTime since = TimeZoneInfo.ConvertTimeFromUtc(new DateTime(2026, 12, 21, 4, 30, 0, DateTimeKind.Utc), zone);
        TextAssert.Rows("f\ng is no record", Child.Run(Programs.Tool, ["--since", $"{since:s}", "--template", "{Message}"], "TZ=Asia/Tokyo", Log).Output);
    }

    [Fact]
    public void An_age_counts_back_from_now()
    {
        string log = string.Join('\n', ((int[])[120, 80, 10]).Select(minutes => $"{DateTime.UtcNow.AddMinutes(-minutes):O} [INF] {minutes}"));
        TextAssert.Rows("80", Child.Run(Programs.Tool, ["--since", "1h30m", "--until", "15m", "--template", "{Message}"], input: log).Output);
    }

    [Fact]
    public void Clocks_with_no_date_are_not_hidden_and_that_is_said()
    {
        (_, string output, string error) = Child.Run(Programs.Tool, ["--since", "1s"], input: "[00:00:01 INF] m");
        TextAssert.Rows("00:00:01 info m", output);
        Assert.StartsWith("logwrap: The records of standard input have no date", error, StringComparison.Ordinal);
    }
}
