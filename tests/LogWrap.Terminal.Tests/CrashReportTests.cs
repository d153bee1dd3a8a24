using System.Text.RegularExpressions;

namespace LogWrap.Terminal.Tests;

public class CrashReportTests
{
    private const string FoldedHeader = "  InvalidOperationException: crashed on purpose";
    private const string RuntimeHeader = "Unhandled exception. System.InvalidOperationException: crashed on purpose";

    [TmuxTheory]
    [InlineData("pretty", "main")]
    [InlineData("pretty", "thread")]
    [InlineData("pretty", "async")]
    [InlineData("pretty", "threads")]
    [InlineData("serilog-batched", "main")]
    [InlineData("serilog-pane", "main")]
    [InlineData("microsoft-pane", "thread")]
    public void A_crash_gives_one_folded_report_and_the_runtimes_exit_code(string logger, string way)
    {
        string[] rows = RunOnTerminal($"none install install on-crash:stderr:handled logger:{logger} crash:{way}");

        Assert.Matches(@"^\d\d:\d\d:\d\d crit Unhandled exception\.$", Assert.Single(rows, row => row.Contains("Unhandled", StringComparison.Ordinal)));
        Assert.Equal(FoldedHeader, Assert.Single(rows, row => row.Contains("on purpose", StringComparison.Ordinal)));
        Assert.Contains(rows, row => row.StartsWith("    at Crashes.Throw", StringComparison.Ordinal));
        Assert.Contains("handled", rows);
        Assert.Contains("exit 134", rows);
    }

    [TmuxTheory]
    [InlineData("serilog-batched")]
    [InlineData("serilog-pane")]
    public void Earlier_records_come_first_and_a_later_handler_can_still_log(string logger)
    {
        string screen = string.Join('\n', RunOnTerminal($"none install logger:{logger} on-crash:warn:last-words shorts:500 crash:main"));

        Assert.Matches("(?s)record 500\n.*crit Unhandled exception.*last-words", screen);
    }

    [Theory]
    [InlineData("raise:thrown crash:main", FoldedHeader)]
    [InlineData("raise:new crash:thread", FoldedHeader)]
    [InlineData("raise:new fail-fast", "on purpose")]
    [InlineData("raise:thrown sleep:3000 fail-fast", "on purpose")]
    public void A_crash_is_reported_after_the_program_has_raised_the_event_itself(string steps, string report)
    {
        string[] rows = TextAssert.SplitRows(Child.Run(Programs.Probe, ["none", "install", .. steps.Split(' ')], "LOGWRAP_WIDTH=80").Error);

        Assert.Single(rows, row => row.EndsWith("TimeoutException: raised by hand", StringComparison.Ordinal));
        Assert.Contains(report, Assert.Single(rows, row => row.Contains("on purpose", StringComparison.Ordinal)), StringComparison.Ordinal);
    }

    [TmuxFact]
    public void On_a_terminal_a_crash_is_reported_right_after_such_an_event()
    {
        string[] rows = RunOnTerminal("none install raise:thrown crash:main");

        Assert.Single(rows, row => row.Contains("raised by hand", StringComparison.Ordinal));
        Assert.Equal(FoldedHeader, Assert.Single(rows, row => row.Contains("on purpose", StringComparison.Ordinal)));
    }

    [TmuxFact]
    public void An_exception_that_cannot_be_printed_gets_the_runtimes_report_once()
    {
        string[] rows = RunOnTerminal("none install on-crash:stderr:handled crash:unprintable");

        Assert.Single(rows, row => row.Contains("Cannot print exception string", StringComparison.Ordinal));
        Assert.DoesNotContain(rows, row => row.Contains("crit", StringComparison.Ordinal));
        Assert.Contains(rows, row => row.EndsWith("handled", StringComparison.Ordinal));
        Assert.Contains("exit 134", rows);
    }

    [Theory]
    [InlineData("install", "", RuntimeHeader)]
    [InlineData("install", "COLUMNS=80", RuntimeHeader)]
    [InlineData("install", "LOGWRAP_WIDTH=off", RuntimeHeader)]
    [InlineData("install debugger", "LOGWRAP_WIDTH=80", RuntimeHeader)]
    [InlineData("install", "LOGWRAP_WIDTH=80", FoldedHeader)]
    [InlineData("install", "LOGWRAP_WIDTH=soft", FoldedHeader)]
    public void With_no_terminal_only_the_variable_turns_it_on(string steps, string variables, string header)
    {
        string error = Child.Run(Programs.Probe, ["none", .. steps.Split(' '), "crash:main"], variables).Error;

        Assert.Equal(header, Assert.Single(TextAssert.SplitRows(error), row => row.Contains("on purpose", StringComparison.Ordinal)));
    }

    [ReaderFact]
    public void A_crash_dump_is_still_written()
    {
        using var scratch = new Scratch();

        string error = Child.Run(
            Programs.Probe,
            ["none", "install", "crash:main"],
            $"LOGWRAP_WIDTH=80 DOTNET_DbgEnableMiniDump=1 DOTNET_DbgMiniDumpType=1 DOTNET_DbgMiniDumpName={scratch["dump"]}").Error;

        Assert.Contains(FoldedHeader, error, StringComparison.Ordinal);
        Assert.InRange(new FileInfo(scratch["dump"]).Length, 100_000, long.MaxValue);
    }

    private static string[] RunOnTerminal(string steps)
    {
        using var tmux = new Tmux(80, 40);
        tmux.Start(Programs.Probe, steps);
        tmux.Expect(() => Assert.Contains(tmux.Rows, row => row.StartsWith("Aborted", StringComparison.Ordinal)));
        tmux.Type("echo exit $?");
        tmux.Expect(() => Assert.Contains(tmux.Rows, row => Regex.IsMatch(row, @"^exit \d+$")));
        return tmux.Rows;
    }
}
