namespace LogWrap.Terminal.Tests;

/// <summary>A pinned pane loses nothing, and sends nothing astray.</summary>
public class PaneLossTests
{
    private const string Console = "Logging__Console__";

    [ReaderTheory]
    [InlineData(Medium.Terminal)]
    [InlineData(Medium.Pipe)]
    public void A_record_logged_after_the_host_has_failed_appears(Medium medium) =>
        Assert.Contains("crit: P[0] fatal: no database", Reader.Run(medium, "none failed-host", "NO_COLOR=1").Text, StringComparison.Ordinal);

    [ReaderTheory]
    [InlineData(Medium.Terminal)]
    [InlineData(Medium.Pipe)]
    public void Main_returns_only_when_a_slow_reader_has_every_line(Medium medium)
    {
        using var reader = new Reader(medium, "serilog-pane info:a prints:5000 abandon");
        Numbers.AllArrived("line", 5000, reader.ReadToEnd(bytesPerSecond: 100_000).Text);
    }

    [ReaderFact]
    public void With_DropWrite_a_stalled_terminal_does_not_hold_the_exit()
    {
        using var reader = new Reader(Medium.Terminal, "microsoft-pane warnings:3000 dispose touch:disposed", $"NO_COLOR=1 {Console}QueueFullMode=DropWrite");
        reader.WaitFor("disposed");
        Assert.Equal(0, reader.ReadToEnd().ExitCode);
    }

    [TmuxFact]
    public void Ctrl_S_loses_none_of_the_programs_last_lines()
    {
        using var tmux = new Tmux(60, 20);
        tmux.Start(Programs.Probe, "serilog-pane info:a wait:go print:last");
        tmux.ExpectBottomRow("[INF] a");
        tmux.Press("C-s");
        tmux.Release("go");
        Thread.Sleep(WaitTests.LongerThanAStall);
        tmux.Press("C-q");
        tmux.WaitForPrompt();
        TextAssert.Lines(["sh> sh run", "last", "[INF] a", "sh>"], tmux.Rows);
    }

    [ReaderTheory]
    [InlineData("serilog-pane info:a", "kill")]
    [InlineData("microsoft-pane info:a suspend", "throw")]
    [InlineData("microsoft-pane info:a suspend", "exit", Console + "FormatterOptions__BatchWrites=true")]
    public void An_error_survives_an_abrupt_end(string start, string end, string variables = "") =>
        Assert.Contains("word fatal", Reader.Run(Medium.Terminal, $"{start} error:fatal {end}", variables + " NO_COLOR=1").Text, StringComparison.Ordinal);

    [Fact]
    public void With_no_terminal_a_writer_that_buffers_is_flushed() =>
        TextAssert.Rows("[INF] a", Child.Run(Programs.Probe, ["serilog-pane", "buffer-console", "info:a"]).Output);

    [ReaderTheory]
    [InlineData("exit-locked:last", "last")]
    [InlineData("print:last flush fail-fast", "last")]
    [InlineData("print:last bad-format", "FormatException")]
    public void In_a_pipe_the_last_lines_survive_an_abrupt_end(string ending, string last)
    {
        string text = Reader.Run(Medium.Pipe, $"microsoft-pane prints:100 warn:record {ending}").Text;
        Numbers.AllArrived("(?m)^line", 100, text);
        Assert.Matches($"(?s)record.*{last}", text);
    }

    [TmuxTheory]
    [InlineData("exit-locked:last", "[INF] a")]
    [InlineData("print:last bad-format", "[INF] a", "Unhandled exception. System.FormatException")]
    [InlineData("print:last flush fail-fast", "Process terminated.")]
    public void On_a_terminal_the_last_lines_survive_an_abrupt_end(string ending, params string[] following)
    {
        using var tmux = new Tmux(200, 50);
        tmux.Start(Programs.Probe, $"serilog-pane info:a wait:go prints:3 {ending}");
        tmux.ExpectBottomRow("[INF] a");
        tmux.Release("go");
        tmux.Expect(() =>
        {
            Assert.Equal(2, tmux.Rows.Count(row => row.StartsWith(Tmux.Prompt, StringComparison.Ordinal)));
            Assert.All(
                ((string[])["line 1", "line 2", "line 3", "last", .. following]).Select((start, index) => (start, index)),
                expected => Assert.StartsWith(expected.start, tmux.Rows[1 + expected.index], StringComparison.Ordinal));
        });
    }

    [TmuxFact]
    public void Stderr_on_another_terminal_stays_there()
    {
        using Tmux first = new(60, 20), second = new(60, 20);
        first.Start(Programs.Probe, $"microsoft-pane info:a stderr:complaint warn:b print:done 2>{second.Show("#{pane_tty}")}", Console + "LogToStandardErrorThreshold=Warning");
        first.WaitForPrompt();
        TextAssert.Lines(["sh> sh run", "done", "info: P[0] a", "sh>"], first.Rows);
        second.Expect(() => TextAssert.Lines(["sh> complaint", "warn: P[0] b"], second.Rows));
    }

    [ReaderTheory]
    [InlineData(Medium.Terminal)]
    [InlineData(Medium.Pipe)]
    public void The_console_providers_filters_apply(Medium medium)
    {
        string text = Reader.Run(medium, "microsoft-filtered-pane info:hidden warn:shown").Text;
        Assert.Contains("shown", text, StringComparison.Ordinal);
        Assert.DoesNotContain("hidden", text, StringComparison.Ordinal);
    }

    [ReaderTheory]
    [InlineData(Medium.Terminal)]
    [InlineData(Medium.Pipe)]
    public void An_operators_json_wins_and_gets_no_pane(Medium medium)
    {
        string text = Reader.Run(medium, "microsoft-pane info:a has-pane", Console + "FormatterName=json").Text;
        Assert.Contains("\"Message\":\"a\"", text, StringComparison.Ordinal);
        Assert.Contains("pane: False", text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_tools_logs_can_be_kept_out_of_its_pipe()
    {
        (_, string output, string error) = Child.Run(Programs.Probe, ["microsoft-pane", "info:a", "print:result"], Console + "LogToStandardErrorThreshold=Trace");
        TextAssert.Rows("result", output);
        TextAssert.Rows("info: P[0] a", error);
    }

    [TmuxFact]
    public void Records_for_stderr_go_into_the_pane_if_it_is_on_the_same_terminal()
    {
        using var tmux = new Tmux(60, 20);
        tmux.Start(Programs.Probe, "microsoft-pane info:a wait:end", Console + "LogToStandardErrorThreshold=Trace");
        tmux.ExpectBottomRow("info: P[0] a");
    }

    [TmuxTheory]
    [InlineData("Off", 0)]
    [InlineData("none", 0)]
    [InlineData("6", 0)]
    [InlineData("Warning", 1)]
    public void Serilogs_configuration_can_turn_the_scrollback_off(string level, int copies)
    {
        const string Sink = "Serilog__WriteTo__0__";
        using var tmux = new Tmux(60, 20);
        tmux.Start(Programs.Probe, "serilog-configured warn:alarm shorts:3", $"{Sink}Name=PinnedLogPane {Sink}Args__height=3 {Sink}Args__scrollbackLevel={level}");
        tmux.WaitForPrompt();
        Assert.Equal(copies, tmux.Rows.Count(row => row.EndsWith("WRN] alarm", StringComparison.Ordinal)));
    }
}
