namespace LogWrap.Terminal.Tests;

/// <summary>A pinned pane beside the real Spectre.Console, whose displays redraw themselves by moving the cursor up.</summary>
public class SpectreTests
{
    private const string Records = "info:calm,warn:careful,error:broken";

    [TmuxTheory]
    [InlineData($"microsoft-pane progress:{Records}")]
    [InlineData($"microsoft-pane info:first progress:{Records}")]
    [InlineData($"serilog-pane progress:{Records}")]
    [InlineData($"serilog-pretty-pane info:first suspended:progress:{Records}")]
    [InlineData($"microsoft-pane suspended:progress:{Records}")]
    [InlineData($"microsoft-pane info:first status:info:first progress:{Records}")]
    [InlineData($"microsoft-pane progress:{Records},throw")]
    [InlineData($"microsoft-pane install progress:{Records},crash:thread")]
    [InlineData($"serilog-pane progress:{Records},crash:thread")]
    public void The_records_and_the_bars_are_each_in_the_scrollback_once(string steps) =>
        AssertEachOnceInOrder(Run(steps), "bar one", "bar two", "bar three", "careful", "broken");

    [TmuxFact]
    public void A_display_that_removes_itself_leaves_the_records()
    {
        string[] rows = Run($"serilog-pane print:before status:{Records} print:after");

        AssertEachOnceInOrder(rows, "before", "careful", "broken", "after");
        Assert.DoesNotContain(rows, row => row.Contains("Working", StringComparison.Ordinal));
    }

    [TmuxFact]
    public void A_signal_writes_the_held_records()
    {
        using var tmux = new Tmux(60, 20);
        tmux.Start(Programs.Probe, "serilog-pane progress:warn:careful,wait:never");
        tmux.ExpectBottomRow("[WRN] careful");

        tmux.Signal("INT");
        tmux.WaitForPrompt();

        AssertEachOnceInOrder(tmux.Rows, "careful");
    }

    [TmuxFact]
    public void The_sample_asks_and_then_imports()
    {
        using var tmux = new Tmux(80, 24);
        tmux.Start(Programs.Importer, "");
        tmux.Expect(() => Assert.Contains(tmux.Screen, row => row.Contains("Which year", StringComparison.Ordinal)));

        tmux.Press("Enter");
        tmux.WaitForPrompt();

        AssertEachOnceInOrder(tmux.Rows, "orders.csv ", "customers.csv ", "has no date", "Cannot read", "Imported");
    }

    private static string[] Run(string steps)
    {
        using var tmux = new Tmux(60, 20);
        tmux.Start(Programs.Probe, steps);
        tmux.WaitForPrompt();
        return tmux.Rows;
    }

    private static void AssertEachOnceInOrder(string[] rows, params string[] texts)
    {
        string screen = string.Join('\n', rows);
        Assert.All(texts, text => Assert.True(screen.Split(text).Length == 2, $"'{text}' is not there once:\n{screen}"));
        Assert.Equal(texts, texts.OrderBy(text => screen.IndexOf(text, StringComparison.Ordinal)));
    }
}
