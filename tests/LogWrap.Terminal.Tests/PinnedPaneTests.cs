using System.Globalization;

namespace LogWrap.Terminal.Tests;

public class PinnedPaneTests
{
    [TmuxTheory]
    [InlineData("microsoft-pane")]
    [InlineData("serilog-pane")]
    public void Output_scrolls_above_the_pane_and_the_history_survives(string logger)
    {
        using var tmux = new Tmux(60, 20);
        tmux.Type("seq -f 'old %g' 30");
        tmux.Start(Programs.Probe, $"{logger} info:start wait:go lines:500 info:newest wait:end");
        tmux.ExpectBottomRow("start");
        tmux.Release("go");
        tmux.ExpectBottomRow("newest");

        string[] history = [.. tmux.History.Where(row => !row.StartsWith(Tmux.Prompt, StringComparison.Ordinal) && row != "sh run")];
        TextAssert.Lines([.. Numbered("old", 30), .. Numbered("line", 500), ""], history[..^5]);
        Assert.EndsWith("record 497", history[^5], StringComparison.Ordinal);
    }

    [TmuxFact]
    public void On_a_fresh_screen_output_starts_at_the_top_and_the_pane_at_the_bottom()
    {
        using var tmux = new Tmux(30, 10);
        tmux.Start(Programs.Probe, "serilog-pane print:one stderr:two info:a info:b wait:end");
        tmux.Expect(() => TextAssert.Lines(["sh> sh run", "one", "two", "", "", "", "", "", "[INF] a", "[INF] b"], tmux.Screen));

        tmux.Release("end");
        tmux.WaitForPrompt();
        TextAssert.Lines(["sh> sh run", "one", "two", "[INF] a", "[INF] b", "sh>", "", "", "", ""], tmux.History);
    }

    [TmuxFact]
    public void Long_lines_and_tabs_leave_nothing_of_the_pane_showing_through()
    {
        using var tmux = new Tmux(40, 7);
        string line = new('=', 85);
        tmux.Start(Programs.Probe, $"serilog-pane long:first wait:go print:{line} \"print:$(printf 'a\\tb')\" info:last wait:end");
        tmux.ExpectBottomRow("first");
        tmux.Release("go");
        tmux.ExpectBottomRow("last");
        Assert.Equal([line, "a b", ""], tmux.History[1..^5].Select(row => string.Join(' ', row.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))));
    }

    [TmuxFact]
    public void The_pane_reflows_on_shrinking_and_growing_and_is_clamped()
    {
        using var tmux = new Tmux(100, 20);
        tmux.Start(Programs.Probe, "serilog-pane lines:30 long:end wait:end </dev/null");
        tmux.ExpectBottomRow("end");

        foreach ((int columns, int rows, int widest) in new[] { (40, 20, 39), (120, 30, 115), (60, 4, 59), (100, 20, 95) })
        {
            tmux.Resize(columns, rows);
            tmux.Expect(() =>
            {
                string[] pane = tmux.Screen[^Math.Min(5, rows - 1)..];
                Assert.EndsWith("end", pane[^1], StringComparison.Ordinal);
                Assert.Equal(widest, pane.Max(row => row.Length));
                Assert.Single(tmux.History, row => row.EndsWith(" end", StringComparison.Ordinal));
            });
            TextAssert.Lines(Numbered("line", 30), tmux.History.Where(row => row.StartsWith("line", StringComparison.Ordinal)));
        }
    }

    [TmuxFact]
    public void A_burst_cannot_push_an_error_out_of_sight()
    {
        using var tmux = new Tmux(60, 20);
        tmux.Start(Programs.Probe, "microsoft-pane error:kept infos:2000 info:newest wait:end");
        tmux.ExpectBottomRow("newest");
        Assert.Single(tmux.History, row => row.EndsWith("kept", StringComparison.Ordinal));
        Assert.InRange(tmux.History.Count(row => row.Contains("record", StringComparison.Ordinal)), 0, 2);
    }

    [TmuxFact]
    public void A_partial_line_shows_at_once_and_is_kept_whole_with_its_colour()
    {
        using var tmux = new Tmux(60, 20);
        tmux.Start(Programs.Probe, "serilog-pane info:a partial:Copying... wait:go error:b print:done red:alarm print:calm partial:tail");
        tmux.Expect(() => Assert.Equal(("Copying...", "[INF] a"), (tmux.Screen[1], tmux.Screen[^1])));
        tmux.Release("go");
        tmux.WaitForPrompt();

        TextAssert.Lines(["Copying...done", "alarm", "calm", "tail"], tmux.History.Where(row => row is [not ('[' or ' ' or 's'), ..]));
        Assert.Contains(tmux.ColoredHistory, row => row.StartsWith("\e[31malarm", StringComparison.Ordinal));
        Assert.Contains("\e[39mcalm", string.Concat(tmux.ColoredHistory), StringComparison.Ordinal);
    }

    [TmuxFact]
    public void Suspend_clears_the_way_for_a_prompt_and_a_child_process()
    {
        using var tmux = new Tmux(60, 20);
        tmux.Start(Programs.Probe, "serilog-pane info:a wait:go prompt child info:b wait:end");
        tmux.ExpectBottomRow("[INF] a");
        tmux.Release("go");
        tmux.Expect(() => TextAssert.Lines(["sh> sh run", "Name?"], tmux.Rows));

        tmux.Type("Ada");
        tmux.ExpectBottomRow("[INF] b");
        TextAssert.Lines(
            ["sh> sh run", "Name? Ada", "Hello, Ada", "[WRN] while suspended", "from-child", "[INF] a", "[WRN] while suspended", "[INF] b"],
            tmux.Rows);
    }

    [TmuxTheory]
    [InlineData("", null)]
    [InlineData("exit", null)]
    [InlineData("throw", null)]
    [InlineData("wait:never", "INT")]
    [InlineData("wait:never", "TERM")]
    [InlineData("wait:never", "QUIT")]
    public void However_the_program_ends_the_shell_is_usable_below_the_last_frame(string ending, string? signal)
    {
        using var tmux = new Tmux(200, 30);
        tmux.Start(Programs.Probe, $"serilog-pane lines:40 info:last wait:go partial:tail {ending}");
        tmux.ExpectBottomRow("last");
        tmux.Release("go");
        if (signal is not null)
        {
            tmux.Expect(() => Assert.Contains("tail", tmux.Screen));
            tmux.Signal(signal);
        }

        tmux.WaitForPrompt();
        tmux.Type("echo $((6 * 7))");
        tmux.Expect(() => Assert.Contains("42", tmux.ColoredHistory));
        Assert.Equal("1 1 0 0 29", tmux.Show("#{cursor_flag} #{wrap_flag} #{alternate_on} #{scroll_region_upper} #{scroll_region_lower}"));
        TextAssert.Lines(
            ["line 40", "tail", "[INF] record 37", "[INF] record 38", "[INF] record 39", "[INF] record 40", "[INF] last"],
            tmux.History.SkipWhile(row => row != "line 40").Take(7));
        Assert.Equal(ending == "throw", tmux.History.Any(row => row.EndsWith("unhandled on purpose", StringComparison.Ordinal)));
    }

    [TmuxFact]
    public void A_program_that_survives_Ctrl_C_gets_its_pane_back()
    {
        using var tmux = new Tmux(60, 20);
        tmux.Start(Programs.Probe, "serilog-pane survive info:a wait:go info:b wait:end");
        tmux.ExpectBottomRow("[INF] a");
        tmux.Press("C-c");
        tmux.Expect(() => Assert.Equal("[INF] a", tmux.Screen[1]));
        tmux.Release("go");
        tmux.ExpectBottomRow("[INF] b");
    }

    [TmuxFact]
    public void After_Ctrl_C_no_record_is_left_twice()
    {
        using var tmux = new Tmux(60, 20);
        tmux.Start(Programs.Probe, "serilog-pane survive warn:before info:a wait:go warn:after wait:back info:b wait:end");
        tmux.ExpectBottomRow("[INF] a");
        tmux.Press("C-c");
        tmux.Expect(() => Assert.Equal("[INF] a", tmux.Screen[2]));
        tmux.Release("go");
        tmux.ExpectBottomRow("[WRN] after");
        tmux.Release("back");
        tmux.ExpectBottomRow("[INF] b");
        tmux.Release("end");
        tmux.WaitForPrompt();
        TextAssert.Lines(["sh> sh run", "[WRN] before", "[INF] a", "[WRN] after", "[INF] b", "sh>"], tmux.Rows);
    }

    [TmuxFact]
    public void A_spinner_turns_in_its_place()
    {
        using var tmux = new Tmux(60, 20);
        tmux.Start(Programs.Probe, "serilog-pane info:a spin wait:end");
        tmux.Expect(() => Assert.Equal(("Wait /", "[INF] a"), (tmux.Screen[1], tmux.Screen[^1])));
    }

    [TmuxTheory]
    [InlineData("Information", 1024)]
    [InlineData("Warning", 16 * 1024)]
    public void A_million_records_from_4_threads_leave_memory_flat_and_the_last_on_the_screen(string level, int slackInKiB)
    {
        using var tmux = new Tmux(60, 20);
        tmux.Start(Programs.Probe, $"microsoft-pane flood:{level} info:last wait:end");
        tmux.ExpectBottomRow("last");

        int[] heap = [.. tmux.Screen.Single(row => row.StartsWith("heap", StringComparison.Ordinal)).Split(' ')[2..].Select(kib => int.Parse(kib, CultureInfo.InvariantCulture))];
        Assert.InRange(heap.Max() - heap.Min(), 0, slackInKiB);
    }

    private static IEnumerable<string> Numbered(string word, int count) => Enumerable.Range(1, count).Select(number => $"{word} {number}");
}
