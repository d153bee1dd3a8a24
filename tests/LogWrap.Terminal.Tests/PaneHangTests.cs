using System.Globalization;
using System.Text.RegularExpressions;

namespace LogWrap.Terminal.Tests;

/// <summary>A pinned pane never hangs or crashes a program.</summary>
public partial class PaneHangTests(Xunit.Abstractions.ITestOutputHelper report)
{
    [ReaderTheory]
    [InlineData(Medium.Terminal)]
    [InlineData(Medium.Pipe)]
    public void Threads_write_to_stderr_while_panes_start_and_go(Medium medium)
    {
        (int exitCode, string text) = Reader.Run(medium, "none race-stderr print:finished");
        Assert.Equal(0, exitCode);
        Assert.EndsWith("finished", text.TrimEnd(), StringComparison.Ordinal);
    }

    [ReaderTheory]
    [InlineData(Medium.Terminal)]
    [InlineData(Medium.Pipe)]
    public void An_early_writer_works_beside_Console_in_a_suspension(Medium medium)
    {
        (int exitCode, string text) = Reader.Run(medium, "serilog-pane info:a race-early");
        Assert.Equal(0, exitCode);
        Numbers.AllArrived("early", 2000, text);
        Numbers.AllArrived("line", 2000, text);
    }

    [ReaderTheory]
    [InlineData(Medium.Pipe, "serilog-batched")]
    [InlineData(Medium.Pipe, "microsoft-batched")]
    [InlineData(Medium.Terminal, "serilog-pane")]
    public void The_encoding_can_be_set_while_records_are_written(Medium medium, string logger)
    {
        // A pane leaves a redirected stderr's writer in place, so that setting the encoding still has to lock it.
        using var reader = new Reader(medium, $"{logger} race-encoding", "NO_COLOR=1", errorFile: medium == Medium.Pipe ? "&1" : "/dev/null");
        (int exitCode, string text) = reader.ReadToEnd();
        Assert.Equal(0, exitCode);

        // A pane shows a record in several frames.
        Assert.Equal(Enumerable.Range(1, 2000), Numbers.After("record", text).Distinct());
    }

    [ReaderTheory]
    [InlineData(Medium.Terminal, "microsoft-pane", "warn: P[0] console: hello")]
    [InlineData(Medium.Pipe, "microsoft-pane", "warn: P[0] console: hello")]
    [InlineData(Medium.Pipe, "serilog-pane", "[WRN] console: hello")]
    public void Console_can_be_sent_to_the_logger(Medium medium, string logger, string record)
    {
        (int exitCode, string text) = Reader.Run(medium, $"{logger} log-the-console print:hello info:next", "NO_COLOR=1");
        Assert.Equal(0, exitCode);
        Assert.Contains(record, text, StringComparison.Ordinal);
        Assert.DoesNotMatch("console: [^\r\n]*(console: |next)", text);
    }

    [Fact]
    public void A_writer_that_logs_may_even_be_in_place_at_the_set_up()
    {
        (int exitCode, string output, _) = Child.Run(Programs.Probe, ["none", "log-the-console", "logger:serilog-pane", "info:hello"]);
        Assert.Equal(0, exitCode);
        TextAssert.Rows("[INF] hello", output);
    }

    [TmuxTheory]
    [InlineData("serilog-pane", "microsoft-pane", "[INF] a", "info: P[0] b", "info: P[0] c")]
    [InlineData("microsoft-pane", "microsoft-pane", "info: P[0] a", "info: P[0] b", "info: P[0] c")]
    public void A_second_logger_shares_the_pane(string first, string second, params string[] rows)
    {
        using var tmux = new Tmux(60, 20);
        tmux.Start(Programs.Probe, $"{first} info:a logger:{second} info:b info:c dispose has-pane wait:go dispose has-pane");
        tmux.Expect(() => TextAssert.Lines(["sh> sh run", "pane: True", .. Enumerable.Repeat("", 15), .. rows], tmux.Screen));
        tmux.Release("go");
        tmux.WaitForPrompt();
        TextAssert.Lines(["sh> sh run", "pane: True", .. rows, "pane: False", "sh>"], tmux.Rows);
    }

    [TmuxFact]
    public void A_set_up_that_fails_leaves_the_terminal_to_prompts_and_to_the_next_logger()
    {
        using var tmux = new Tmux(60, 20);
        tmux.Start(Programs.Probe, "none failed-set-up ask logger:serilog-pane info:a dispose has-pane");
        tmux.Expect(() => Assert.Contains("Name?", tmux.Screen));
        tmux.Type("Ada");
        tmux.WaitForPrompt();
        TextAssert.Lines(["sh> sh run", "set-up failed", "see above", "Name? Ada", "Hello, Ada", "[INF] a", "pane: False", "sh>"], tmux.Rows);
    }

    [ReaderTheory]
    [InlineData(Medium.Terminal)]
    [InlineData(Medium.Pipe)]
    public async Task Under_stress_every_line_arrives_once_and_in_order(Medium medium)
    {
        int seconds = int.Parse(Environment.GetEnvironmentVariable("LOGWRAP_STRESS_SECONDS") ?? "5", CultureInfo.InvariantCulture);
        using var reader = new Reader(medium, $"none stress:20261220,{seconds}");
        Dictionary<string, int> counts = [];
        string totals = "";
        while (await reader.Stream.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1)) is string row)
        {
            totals = row.Contains("totals ", StringComparison.Ordinal) ? row.Split("totals ")[1] : totals;
            foreach (Match line in NumberedLine().Matches(row))
            {
                string thread = line.Groups[1].Value;
                counts[thread] = counts.GetValueOrDefault(thread) + 1;
                Assert.Equal($"<{thread} {counts[thread]}>", line.Value);
            }
        }

        report.WriteLine(totals);
        Assert.Equal((0, 8), (reader.ExitCode(), counts.Count));
        Assert.Equal(totals.Split(' ').Order(), counts.Select(count => $"{count.Key}={count.Value}").Order());
    }

    [GeneratedRegex(@"<([a-z-]+) \d+>")]
    private static partial Regex NumberedLine();
}
