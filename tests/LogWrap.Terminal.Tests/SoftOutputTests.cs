using System.Text.RegularExpressions;

namespace LogWrap.Terminal.Tests;

/// <summary>Programs with no controlling terminal, as an IDE, a test runner or CI starts them.</summary>
public class SoftOutputTests
{
    private const string Options = "Logging__Console__FormatterOptions__";
    private const string Soft = "LOGWRAP_WIDTH=soft";

    private static readonly string LongMessage = string.Join(' ', Enumerable.Repeat("word", 30)) + " end";

    [SetsidTheory]
    [InlineData("pretty", Options + "Wrap=Soft")]
    [InlineData("pretty", Soft)]
    [InlineData("pretty-pane", Soft)]
    [InlineData("none debugger logger:pretty", "")]
    [InlineData("serilog-pretty-soft", "")]
    [InlineData("serilog-pretty", Soft)]
    [InlineData("none debugger logger:serilog-pretty", "")]
    public void Each_way_gives_Prettys_header_and_folding_with_no_row_broken(string setUp, string variables)
    {
        string[] rows = TextAssert.SplitRows(Run(Programs.Probe, [.. setUp.Split(' '), "long:end", "exception"], variables));

        Assert.Matches($@"^\d\d:\d\d:\d\d info P: {LongMessage}$", rows[0]);
        Assert.StartsWith("  JsonException: ", rows[2], StringComparison.Ordinal);
        Assert.Contains(rows, row => row.Contains(" frames in System.Text", StringComparison.Ordinal));
    }

    [SetsidTheory]
    [InlineData(Soft, true)]
    [InlineData("", false)]
    public void The_tool_folds_with_no_terminal_only_if_the_variable_says_soft(string variables, bool isFolded) => TextAssert.Rows(
        $"fail {LongMessage}\n" + (isFolded ? "  Exception: bad\n    at A.B()" : "  System.Exception: bad\n     at Shop.A.B()"),
        Run(Programs.Tool, [], variables, $"[ERR] {LongMessage}\nSystem.Exception: bad\n   at Shop.A.B()"));

    [SetsidTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void Without_Pretty_it_is_the_stock_layout_and_is_folded_only_on_request(bool folds)
    {
        string output = Run(Programs.Probe, ["always", "long:end", "failure"], $"{Soft} {Options}FoldExceptions={folds}");
        string stock = Run(Programs.Probe, ["stock", "long:end", "failure"], "");

        Assert.StartsWith($"info: P[0]\n      {LongMessage}\nfail: ", output, StringComparison.Ordinal);
        Assert.Equal(folds, output.Contains(" frames in ", StringComparison.Ordinal));
        Assert.Equal(folds, output != stock);
    }

    // The reference runs with LOGWRAP_WIDTH=off, so a logger can be its own reference.
    [SetsidTheory]
    [InlineData("pretty", "", "stock")]
    [InlineData("pretty", Options + "Wrap=Always", "stock")]
    [InlineData("pretty", Options + "Wrap=Soft LOGWRAP_WIDTH=off", "stock")]
    [InlineData("none debugger logger:pretty", "LOGWRAP_WIDTH=off", "stock")]
    [InlineData("none debugger logger:pretty", Options + "Wrap=Never", "stock")]
    [InlineData("none debugger logger:always", Options + "FoldExceptions=true", "stock")]
    [InlineData("serilog-pretty", "", "serilog-always")]
    [InlineData("serilog-soft-formatter", Soft, "serilog-soft-formatter")]
    public void Other_redirected_output_is_unchanged(string setUp, string variables, string reference)
    {
        string output = Run(Programs.Probe, [.. setUp.Split(' '), "long:end", "failure"], variables);

        Assert.DoesNotContain(" frames in ", output, StringComparison.Ordinal);
        TextAssert.Same(Run(Programs.Probe, [reference, "long:end", "failure"], "LOGWRAP_WIDTH=off"), output);
    }

    [SetsidTheory]
    [InlineData("serilog-pretty-json")]
    [InlineData("none debugger logger:serilog-pretty-json")]
    public void A_formatters_JSON_stays_JSON(string setUp) =>
        Assert.Matches("""^\{"@t":.*\}\n$""", Run(Programs.Probe, [.. setUp.Split(' '), "failure"], Soft));

    [SetsidTheory]
    [InlineData("pretty")]
    [InlineData("serilog-pretty")]
    [InlineData("always")]
    public void No_value_can_pose_as_a_record(string logger)
    {
        const string Forged = "12:00:00 crit P: forged";

        string output = Run(Programs.Probe, [logger, $"info:a\n{Forged}\r{Forged}\u2028{Forged}\u0085{Forged}\e[1G{Forged}"], Soft);

        Assert.Equal(5, Regex.Count(output, Forged));
        Assert.Single(output.ReplaceLineEndings("\n").Split('\n'), row => row is [not ' ', ..]);
        Assert.DoesNotContain('\e', output);
    }

    [TmuxFact]
    public void On_a_terminal_the_variable_keeps_lines_whole_and_the_option_wraps()
    {
        using var tmux = new Tmux(60, 20);

        tmux.Start(Programs.Probe, "pretty long:end", Soft);
        tmux.Expect(() => Assert.Contains(tmux.Rows, row => row.EndsWith($"info P: {LongMessage}", StringComparison.Ordinal)));
        tmux.WaitForPrompt();
        tmux.Start(Programs.Probe, "pretty long:last", Options + "Wrap=Soft");

        tmux.Expect(() => Assert.Contains(tmux.Rows, row => Regex.IsMatch(row, "^  (word )*last$")));
    }

    private static string Run(string program, string[] arguments, string variables, string input = "")
    {
        using var child = new Child("setsid", ["--wait", "dotnet", program, .. arguments], variables);
        child.Process.StandardInput.Write(input);
        (int exitCode, string output, string error) = child.Finish();
        Assert.Equal((0, ""), (exitCode, error));
        return output;
    }
}
