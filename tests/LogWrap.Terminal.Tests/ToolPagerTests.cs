namespace LogWrap.Terminal.Tests;

/// <summary>The logwrap command's --pager, on a terminal.</summary>
public class ToolPagerTests
{
    private static readonly string Tool = Programs.Command(Programs.Tool);

    [TmuxFact]
    public void The_pager_gets_coloured_rows_of_the_terminals_width()
    {
        using var tmux = new Tmux(30, 20);
        tmux.Type($"echo '[ERR] one two three four five six seven' | PAGER='cat >paged' {Tool} --pager; echo exit $?");
        tmux.Expect(() => Assert.Contains("exit 0", tmux.Screen));

        Assert.Contains("\e[", tmux.ReadFile("paged"), StringComparison.Ordinal);
        TextAssert.Rows("fail one two three four five\n  six seven", Sgr.Strip(tmux.ReadFile("paged")));
    }

    [TmuxTheory]
    [InlineData("yes '[INF] m' |", "")]
    [InlineData("echo '[INF] m' >log;", "-f log")]
    public void Quitting_the_pager_ends_the_tool(string before, string arguments)
    {
        using var tmux = new Tmux(60, 20);
        tmux.Type($"{before} PAGER='head -n 1' {Tool} --pager {arguments}; echo exit $?");

        tmux.Expect(() => Assert.Equal(["info m", "exit 0", Tmux.Prompt], LastRowsOf(tmux)));
    }

    [TmuxFact]
    public void Without_a_pager_the_output_is_printed_as_usual()
    {
        using var tmux = new Tmux(120, 20);
        tmux.Type($"echo '[INF] m' | PAGER=no-such-pager {Tool} --pager");

        tmux.Expect(() => Assert.Equal(
            ["logwrap: The pager 'no-such-pager' was not found, so the output is not paged. Name another in PAGER.", "info m", Tmux.Prompt],
            LastRowsOf(tmux)));
    }

    [Fact]
    public void Redirected_output_is_not_paged() =>
        TextAssert.Rows("info m", Child.Run(Programs.Tool, ["--pager"], "PAGER=false", "[INF] m").Output);

    [TmuxFact]
    public void Ctrl_C_ends_the_following_and_leaves_the_pager_running()
    {
        using var tmux = new Tmux(60, 20);
        tmux.Type($"echo '[INF] m' >log; PAGER='trap \"\" INT; cat; echo end of input' {Tool} --pager -f log; echo exit $?");
        tmux.Expect(() => Assert.Contains("info m", tmux.Rows));

        tmux.Press("C-c");

        tmux.Expect(() => Assert.Equal(["^Cend of input", "exit 0", Tmux.Prompt], LastRowsOf(tmux)));
    }

    [TmuxFact]
    public void A_pager_that_fails_is_reported()
    {
        using var tmux = new Tmux(120, 20);
        tmux.Type($"echo '[INF] m' | PAGER='A=b false' {Tool} --pager; echo exit $?");

        tmux.Expect(() => Assert.Equal(["logwrap: The pager ended with exit code 1.", "exit 1", Tmux.Prompt], LastRowsOf(tmux)));
    }

    [TmuxFact]
    public void A_followed_pipe_that_is_never_silent_is_shown_after_its_tail()
    {
        using var tmux = new Tmux(120, 20);
        tmux.Type($"while echo '[INF] tick'; do sleep 0.05; done | {Tool} -f -n 0");

        tmux.Expect(() => Assert.Contains("info tick", tmux.Rows));
    }

    // The screen is read as it is, because the history joins a command that exactly fills a row with the next row.
    private static IEnumerable<string> LastRowsOf(Tmux tmux) => tmux.Screen.Where(row => row.Length > 0).TakeLast(3);
}
