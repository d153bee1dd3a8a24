namespace LogWrap.Terminal.Tests;

/// <summary>Batched writes, in child processes.</summary>
public class BatchTests
{
    private const string DropWrite = "Logging__Console__QueueFullMode=DropWrite";

    [ReaderTheory]
    [InlineData("microsoft-batched")]
    [InlineData("serilog-batched")]
    public void An_error_and_all_before_it_survive_a_crash(string logger)
    {
        string text = Reader.Run(Medium.Pipe, $"{logger} infos:2000 error:fatal fail-fast").Text;
        Numbers.AllArrived("record", 2000, text);
        Assert.Matches("record 2000 .*\n.* fatal\n", text);
    }

    [ReaderTheory]
    [InlineData("microsoft-batched")]
    [InlineData("serilog-batched")]
    public void After_disposal_a_record_is_written_at_once(string logger) =>
        Assert.Matches("before\n.*after\n", Reader.Run(Medium.Pipe, $"{logger} info:before dispose info:after fail-fast").Text);

    [ReaderFact]
    public async Task A_lone_record_appears_with_nothing_to_push_it()
    {
        using var reader = new Reader(Medium.Pipe, "serilog-batched info:lone wait:never");
        Assert.Equal("[INF] lone", await reader.Stream.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1)));
    }

    [Theory]
    [InlineData("microsoft", "Logging__Console__FormatterOptions__BatchWrites=true")]
    [InlineData("serilog-configured", "Serilog__WriteTo__0__Name=WrappedConsole Serilog__WriteTo__0__Args__batchWrites=true")]
    public void Configuration_turns_it_on(string logger, string variables) =>
        Numbers.AllArrived("record", 2000, Child.Run(Programs.Probe, ["none", "mute-console", "logger:" + logger, "infos:2000", "exit"], variables).Output);

    [ReaderFact]
    public void The_order_of_two_streams_and_two_loggers_is_kept()
    {
        string steps = string.Join(' ', Enumerable.Range(1, 100).Select(i => $"'{(i % 2 == 0 ? "warn" : "info")}:record {i}'"));
        Numbers.AllArrived("record", 101, Reader.Run(Medium.Pipe, $"serilog-batched {steps} logger:microsoft-batched 'info:record 101'").Text);
    }

    [Fact]
    public void Each_record_goes_to_its_stream()
    {
        (_, string output, string error) = Child.Run(Programs.Probe, ["serilog-batched", "info:a", "warn:b", "info:c"]);
        TextAssert.Rows("[INF] a\n[INF] c", output);
        TextAssert.Rows("[WRN] b", error);
    }

    [ReaderTheory]
    [InlineData("race-lines")]
    [InlineData("race-error-lines:Warning")]
    [InlineData("race-error-lines:Information")]
    public void The_programs_long_lines_and_the_records_do_not_cut_into_each_other(string race)
    {
        string text = Reader.Run(Medium.Pipe, "serilog-batched " + race).Text;
        Assert.Equal(4000, TextAssert.SplitRows(text).Length);
        Assert.All(TextAssert.SplitRows(text), row => Assert.Matches(@"^(={1000}|\[(INF|WRN)\] record \d+ -{5000})$", row));
    }

    [ReaderFact]
    public void A_full_buffer_makes_log_calls_wait_and_loses_nothing()
    {
        using var reader = new Reader(Medium.Pipe, "microsoft-batched touch:started infos:30000 touch:finished");
        reader.WaitFor("started");
        Thread.Sleep(4000);
        Assert.False(reader.HasTouched("finished"));
        Numbers.AllArrived("record", 30_000, reader.ReadToEnd().Text);
    }

    [ReaderTheory]
    [InlineData("microsoft-batched")]
    [InlineData("microsoft-pane")]
    public void With_DropWrite_what_is_dropped_is_counted(string logger)
    {
        using var reader = new Reader(Medium.Pipe, $"{logger} infos:30000 touch:finished wait:reading", DropWrite);
        reader.WaitFor("finished");
        reader.Release("reading");
        string text = reader.ReadToEnd().Text;
        int dropped = Numbers.After("LogWrap dropped", text).Sum();
        Assert.Equal(30_000, Numbers.After(@"\] record", text).Length + dropped);
        Assert.InRange(dropped, 1, 29_000);
    }

    [ReaderTheory]
    [InlineData("microsoft-batched", ">/dev/full")]
    [InlineData("serilog-batched", ">/dev/full")]
    [InlineData("serilog-batched", "| true")]
    public void A_full_disk_or_a_closed_pipe_fails_no_log_call(string logger, string redirection)
    {
        using var scratch = new Scratch();
        Child.Shell($"{Programs.Command(Programs.Probe)} {logger} infos:30000 error:e dispose 'touch:{scratch["finished"]}' {redirection}");
        Assert.True(File.Exists(scratch["finished"]));
    }

    [ReaderFact]
    public void A_file_that_the_program_also_writes_to_gets_both()
    {
        using var scratch = new Scratch();
        Child.Shell($"{Programs.Command(Programs.Probe)} serilog-batched print:first info:record dispose print:last >'{scratch["log"]}'");
        TextAssert.Rows("first\n[INF] record\nlast", File.ReadAllText(scratch["log"]));
    }

    [ReaderFact]
    public void Records_follow_the_consoles_encoding() =>
        TextAssert.Rows("[INF] é\n[INF] ?\n[INF] é", Reader.Run(Medium.Pipe, "serilog-batched info:é encoding:ascii info:é encoding:utf-8 info:é").Text);

    [TmuxFact]
    public void Batched_records_go_above_a_pinned_pane()
    {
        using var tmux = new Tmux(60, 8);
        tmux.Start(Programs.Probe, "microsoft-pane info:pinned logger:serilog-batched info:a print:b warn:c wait:end");
        tmux.Expect(() => TextAssert.Lines(["sh> sh run", "[INF] a", "b", "[WRN] c", "info: P[0] pinned"], tmux.Rows));
        tmux.ExpectBottomRow("pinned");
    }

    [Theory]
    [InlineData("microsoft")]
    [InlineData("serilog")]
    public void A_record_allocates_nothing_on_any_thread(string library) =>
        TextAssert.Rows("0", Child.Run(Programs.Probe, ["none", "allocations:" + library]).Error);
}
