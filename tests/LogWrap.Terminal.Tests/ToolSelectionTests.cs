using System.Globalization;

namespace LogWrap.Terminal.Tests;

/// <summary>The logwrap command's --tail, --context, --trace and other ways to find a record, as a process.</summary>
public sealed class ToolSelectionTests : IDisposable
{
    private const string Requests = """
        {"@t":"1","@m":"Reserved","@tr":"4bf92f3577b34da6a3ce929d0e0e4736","Order":{"Id":7,"To":{"City":"Oslo"}},"SourceContext":"Shop.Billing.Ledger"}
        {"@t":"2","@m":"Shipped","@tr":"0af7651916cd43dd8448eb211c8090ab","Order":{"Id":8,"Tags":["x","y"]},"Carrier":"Bring","SourceContext":"Shop.Post.Sender"}
        {"@t":"3","@m":"Polling","SourceContext":"Shop.Post.Worker"}
        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("-n 2", "11 12")]
    [InlineData("--tail 0", "")]
    [InlineData("--tail 99 --level error", "3 5 10")]
    [InlineData("--tail 2 --level error", "5 10")]
    [InlineData("--level error -C 1", "2 3 4 5 6 -- 9 10 11")]
    [InlineData("--level error --context 2", "1 2 3 4 5 6 7 8 9 10 11 12")]
    [InlineData("--level error -C 0", "3 5 10")]
    [InlineData("--level error -C 1 -n 1", "9 10 11")]
    public void Records_are_selected_from_a_pipe(string flags, string expected)
    {
        string log = string.Join('\n', Enumerable.Range(1, 12).Select(number => $"[{(number is 3 or 5 or 10 ? "ERR" : "INF")}] {number}"));

        (int exitCode, string output, string error) = Child.Run(Programs.Tool, [.. flags.Split(' '), "--template", "{Message}"], input: log);

        Assert.Equal((0, expected, ""), (exitCode, output.ReplaceLineEndings(" ").TrimEnd(), error));
    }

    [Theory]
    [InlineData("app.log")]
    [InlineData("app.log.gz")]
    public void The_tail_of_a_large_file_starts_at_a_whole_record(string name)
    {
        string log = string.Concat(Enumerable.Range(1, 50_000).Select(number => $"[12:00:00 INF] {number}\nsecond line\n"));
        File.WriteAllBytes(_scratch[name], name.EndsWith(".gz", StringComparison.Ordinal) ? Gzip.Compress(log) : System.Text.Encoding.UTF8.GetBytes(log));

        TextAssert.Rows(
            """
            12:00:00 info 49999
              second line
            12:00:00 info 50000
              second line
            """,
            Child.Run(Programs.Tool, ["-n", "2", _scratch[name]]).Output);
    }

    [Fact]
    public void The_tail_of_merged_files_is_the_latest_records()
    {
        foreach (int file in (int[])[0, 1])
        {
            File.WriteAllLines(_scratch[$"{file}"], Enumerable.Range(0, 20_000).Select(number => $"{DateTime.Today.AddSeconds((2 * number) + file):s} [INF] {(2 * number) + file}"));
        }

        string output = Child.Run(Programs.Tool, ["--merge", "-n", "3", "--template", "{Message}", _scratch["0"], _scratch["1"]]).Output;

        TextAssert.Rows("1 | 39997\n0 | 39998\n1 | 39999", output);
    }

    [Theory]
    [InlineData("--trace 4736", "Reserved", "")]
    [InlineData("--trace #90AB --trace #4736", "Reserved Shipped", "")]
    [InlineData("--trace 4bf92f3577b34da6a3ce929d0e0e4736", "Reserved", "")]
    [InlineData("--trace 4bf9", "", "logwrap: No trace id ends with 4bf9.")]
    [InlineData("--where Order.Id=7", "Reserved", "")]
    [InlineData("--where order.to.city=Oslo", "Reserved", "")]
    [InlineData("--trace 4bf92f35", "Reserved", "")]
    [InlineData("--where Order.Tags=x --show Order.Tags", """Shipped Order.Tags=["x", "y"]""", "")]
    [InlineData("--where Order.Id=9", "", "")]
    [InlineData("--where OrderId=7", "", "logwrap: No record has a value named 'OrderId', which --where asks for. --properties shows the names.")]
    [InlineData("--grep nowhere --show OrderId", "", "logwrap: No record has a value named 'OrderId', which --show asks for. --properties shows the names.")]
    [InlineData("--grep nowhere --level Acme=error", "", "logwrap: No record has a category under 'Acme', which --level names.")]
    [InlineData("--grep bring", "", "logwrap: --grep matches only values that are not shown. Add --properties to search them.")]
    [InlineData("--grep bring --show Carrier", "Shipped Carrier=Bring", "")]
    [InlineData("--grep oslo --properties", """Reserved { TraceId: "4bf92f3577b34da6a3ce929d0e0e4736", Order: { Id: 7, To: { City: "Oslo" } } }""", "")]
    [InlineData("--level Billing.Ledger=warn", "Shipped Polling", "")]
    public void A_record_is_found_by_what_is_shown_of_it(string flags, string words, string warning)
    {
        (int exitCode, string output, string error) = Child.Run(Programs.Tool, [.. flags.Split(' '), "--template", "{Message}"], input: Requests);

        Assert.Equal((0, words, warning), (exitCode, string.Join(' ', output.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)), error.TrimEnd()));
    }

    [Fact]
    public void A_log_with_no_trace_ids_is_reported() => Assert.Equal(
        "logwrap: No record has a trace id, which --trace asks for.",
        Child.Run(Programs.Tool, ["--trace", "4736"], input: "[INF] m").Error.TrimEnd());

    [Theory]
    [InlineData("--since today", "morning afternoon")]
    [InlineData("--since yesterday --until today", "yesterday")]
    [InlineData("--since 14:00", "afternoon")]
    [InlineData("--since Yesterday --until 9:30", "yesterday morning")]
    public void A_clock_or_a_word_names_a_time(string flags, string expected)
    {
        (int Hours, string Text)[] records = [(-30, "earlier"), (-10, "yesterday"), (9, "morning"), (15, "afternoon")];
        string log = string.Join('\n', records.Select(record => $"{DateTime.Today.AddHours(record.Hours):s} [INF] {record.Text}"));

        string output = Child.Run(Programs.Tool, [.. flags.Split(' '), "--template", "{Message}"], input: log).Output;

        Assert.Equal(expected, output.ReplaceLineEndings(" ").TrimEnd());
    }

    [Fact]
    public void A_first_record_from_another_day_gets_a_date_row()
    {
        string today = DateTime.Today.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

        TextAssert.Rows("--- 2026-03-04 Wednesday ---\n09:10:11 info m", Child.Run(Programs.Tool, [], input: "2026-03-04 09:10:11 [INF] m").Output);
        TextAssert.Rows("09:10:11 info m", Child.Run(Programs.Tool, [], input: $"{today} 09:10:11 [INF] m").Output);
    }

    [Fact]
    public void The_tail_of_merged_files_with_no_dates_counts_their_midnights()
    {
        var start = new TimeOnly(20, 0);
        File.WriteAllLines(_scratch["a"], Enumerable.Range(0, 21_600).Select(number => $"[{start.Add(TimeSpan.FromSeconds(number)):R} INF] a{number}"));
        File.WriteAllText(_scratch["b"], "[20:00:00 INF] b0\n[01:00:00 INF] b1\n");

        TextAssert.Rows("a | a21599", Child.Run(Programs.Tool, ["--merge", "-n", "1", "--template", "{Message}", _scratch["a"], _scratch["b"]]).Output);
    }
}
