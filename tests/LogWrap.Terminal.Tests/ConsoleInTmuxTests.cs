using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace LogWrap.Terminal.Tests;

public class ConsoleInTmuxTests
{
    [TmuxTheory]
    [InlineData("microsoft", "")]
    [InlineData("microsoft", "</dev/null")]
    [InlineData("serilog", "")]
    [InlineData("serilog", "<&-")]
    public void The_width_is_found_and_follows_a_resize(string logger, string stdin)
    {
        using var tmux = new Tmux(100, 40);
        tmux.Start(Programs.Probe, $"{logger} long:first wait:resized long:second {stdin}", "COLUMNS=55");
        tmux.Expect(() => Assert.Contains(tmux.Screen, row => row.EndsWith("first", StringComparison.Ordinal)));
        Assert.Equal(95, tmux.History.Max(row => row.Length));

        tmux.Resize(40, 40);

        // Where the size is polled, it is up to a quarter of a second old.
        Thread.Sleep(400);
        tmux.Release("resized");
        tmux.WaitForPrompt();
        string[] later = [.. tmux.History.SkipWhile(row => !row.EndsWith("first", StringComparison.Ordinal)).Skip(1)];
        Assert.Equal(35, later.Max(row => row.Length));
        Assert.Contains(later, row => row.EndsWith("second", StringComparison.Ordinal));
    }

    [TmuxTheory]
    [InlineData("microsoft")]
    [InlineData("serilog")]
    public void With_stdout_piped_stderr_keeps_the_terminals_width_and_colour(string logger)
    {
        using var tmux = new Tmux(50, 20);
        tmux.Start(Programs.Probe, $"{logger} long:out error:err | cat >piped");
        tmux.Expect(() => Assert.Contains(tmux.Screen, row => row.EndsWith("err", StringComparison.Ordinal)));
        tmux.WaitForPrompt();

        Assert.Equal(45, tmux.History.Max(row => row.Length));
        Assert.Contains(tmux.ColoredHistory, row => row.Contains('\e', StringComparison.Ordinal));
        Assert.Matches(@"\A[^\e]*(word ){30}out\n\z", tmux.ReadFile("piped"));
    }

    [TmuxTheory]
    [InlineData("always", "")]
    [InlineData("serilog-always", "2>&1")]
    [InlineData("always", "2>&1 </dev/null")]
    public void Always_wraps_a_pipe_to_the_processs_terminal(string logger, string redirections)
    {
        // With no stream on it, the terminal is found through /dev/tty, and only where the kernel is asked.
        bool asksKernel = OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture is Architecture.X64 or Architecture.Arm64;
        bool findsTerminal = asksKernel || !redirections.Contains('<', StringComparison.Ordinal);
        using var tmux = new Tmux(50, 20);
        tmux.Start(Programs.Probe, $"{logger} long:done {redirections} | tee piped");
        tmux.Expect(() => Assert.EndsWith("done\n", tmux.ReadFile("piped"), StringComparison.Ordinal));
        Assert.Equal(findsTerminal ? 45 : 160, tmux.ReadFile("piped").Split('\n').Max(row => row.Length));
    }

    [TmuxTheory]
    [InlineData("microsoft", "off", 160)]
    [InlineData("serilog", "30", 30)]
    public void LOGWRAP_WIDTH_beats_the_terminal(string logger, string value, int longestRow)
    {
        using var tmux = new Tmux(50, 20);
        tmux.Start(Programs.Probe, $"{logger} long:done", $"LOGWRAP_WIDTH={value}");
        tmux.Expect(() => Assert.Contains(tmux.History, row => row.EndsWith("done", StringComparison.Ordinal)));
        Assert.Equal(longestRow, tmux.History.Max(row => row.Length));
    }

    [TmuxTheory]
    [InlineData("microsoft", "", true)]
    [InlineData("microsoft", "NO_COLOR=1", false)]
    [InlineData("serilog", "", true)]
    [InlineData("serilog", "TERM=dumb", false)]
    [InlineData("serilog", "NO_COLOR=1 FORCE_COLOR=1", true)]
    public void Colour_follows_the_environment(string logger, string variables, bool isColored)
    {
        using var tmux = new Tmux(50, 20);
        tmux.Start(Programs.Probe, $"{logger} long:done", variables);
        tmux.Expect(() => Assert.Contains(tmux.Screen, row => row.EndsWith("done", StringComparison.Ordinal)));
        Assert.Equal(isColored, tmux.ColoredHistory.Any(row => row.Contains('\e', StringComparison.Ordinal)));
    }

    [TmuxFact]
    public void A_log_call_does_not_wait_for_a_stalled_terminal()
    {
        using var tmux = new Tmux(50, 20);
        tmux.Start(Programs.Probe, "dropping info:ready wait:stalled infos:20000 touch:finished wait:never");
        tmux.Expect(() => Assert.Contains("      ready", tmux.Screen));
        tmux.Press("C-s");
        tmux.Release("stalled");

        tmux.Expect(() => tmux.ReadFile("finished"));
        Assert.DoesNotContain(tmux.History, row => row.Contains("record 2000 ", StringComparison.Ordinal));
        tmux.Press("C-q", "C-c");
    }

    [TmuxTheory]
    [InlineData(40)]
    [InlineData(80)]
    [InlineData(120)]
    public void The_terminal_folds_nothing_of_the_demo_but_a_URL_or_a_location(int columns)
    {
        using var tmux = new Tmux(columns, 50);
        tmux.Start(Programs.Demo, "");
        tmux.Expect(() => Assert.Contains("--- Serilog ---", tmux.History));
        tmux.WaitForPrompt();
        IEnumerable<string> ours = tmux.History.Where(row => !Regex.IsMatch(row, @"^  (https://\S+|\S+:line \d+)$"));
        Assert.InRange(ours.Max(row => TextWrap.CellWidth(row)), columns - 10, columns - 1);
    }

    [TmuxFact]
    public void The_dashboard_scrolls_and_quits()
    {
        using var tmux = new Tmux(100, 12);
        tmux.Start(Programs.Dashboard, "");
        tmux.Expect(() => Assert.Contains(tmux.Screen, row => row.Contains("120 of 120", StringComparison.Ordinal)));
        Assert.Contains("package 120", tmux.Screen[^3], StringComparison.Ordinal);

        tmux.Press("Up", "Up");
        tmux.Expect(() => Assert.Contains("package 119", tmux.Screen[^3], StringComparison.Ordinal));
        tmux.Press("q");
        tmux.WaitForPrompt();
    }
}
