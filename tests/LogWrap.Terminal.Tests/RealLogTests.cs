using System.Text.RegularExpressions;

namespace LogWrap.Terminal.Tests;

/// <summary>Replays a real program's records on a terminal.</summary>
public partial class RealLogTests
{
    [TmuxTheory]
    [InlineData("microsoft", 40)]
    [InlineData("microsoft", 60)]
    [InlineData("microsoft", 80)]
    [InlineData("serilog-default", 40)]
    [InlineData("serilog-default", 60)]
    [InlineData("serilog-default", 80)]
    public void No_label_stands_alone_and_locations_and_names_are_whole(string logger, int columns)
    {
        string[] lines = Replay(logger, columns).Lines;
        Assert.DoesNotContain(lines, LoneLabel().IsMatch);
        Assert.Contains(lines, line => line.EndsWith(" /src/shop/Shop.cs:line 52", StringComparison.Ordinal));
        Assert.Contains(lines, line => line.EndsWith(" Now listening on: http://127.0.0.1:34589", StringComparison.Ordinal));
        Assert.Equal(Regex.Count(RealLog.StockOutput, "http://127.0.0.1:34589/orders/7"), lines.Count(line => line.Contains("http://127.0.0.1:34589/orders/7", StringComparison.Ordinal)));
        if (columns >= 60)
        {
            HashSet<string> words = [.. Word().Matches(RealLog.StockOutput + " INF ERR").Select(word => word.Value)];
            Assert.All(Word().Matches(string.Join('\n', lines)), word => Assert.Contains(word.Value, words));
        }
    }

    [TmuxFact]
    public void At_60_columns_it_takes_at_most_a_fifth_more_rows_than_the_stock_output() =>
        Assert.InRange(Replay("microsoft", 60).Rows, RealLog.StockRows(60), 1.2 * RealLog.StockRows(60));

    [TmuxTheory]
    [InlineData("pretty-pane", "", 160, @"^\d\d:\d\d:\d\d info P: hello$")]
    [InlineData("serilog-pretty-pane", "", 60, @"^\d\d:\d\d:\d\d info P: hello$")]
    [InlineData("serilog-pretty-pane", "", 59, "^info P: hello$")]
    [InlineData("pretty-pane", "LOGWRAP_WIDTH=off", 59, "^info P: hello$")]
    [InlineData("pretty-pane", "LOGWRAP_WIDTH=off", 59, @"^warn: P\[0\]$")]
    [InlineData("serilog-pretty-json", "", 59, "^info P: hello$")]
    [InlineData("serilog-pretty-json", "LOGWRAP_WIDTH=off", 59, @"^\{""@t"":.*hello")]
    public void On_a_terminal_all_that_is_wrapped_is_Pretty_and_nothing_else(string logger, string variable, int columns, string row)
    {
        using var tmux = new Tmux(columns, 20);
        tmux.Type($"{variable} dotnet '{Programs.Probe}' {logger} warn:first info:hello");
        tmux.Expect(() => Assert.Contains(tmux.History, line => Regex.IsMatch(line, row)));
    }

    /// <returns>The lines as they were written, and the rows that they take.</returns>
    private static (string[] Lines, int Rows) Replay(string logger, int columns)
    {
        using var tmux = new Tmux(columns, 50);
        tmux.Start(Programs.Probe, $"{logger} replay");
        tmux.Expect(() => Assert.Contains(tmux.History, line => line.EndsWith("down...", StringComparison.Ordinal)));
        tmux.WaitForPrompt();
        string[] lines = [.. tmux.History.Where(line => line.Length > 0 && !line.StartsWith(Tmux.Prompt, StringComparison.Ordinal))];
        return (lines, lines.Sum(line => (line.Length + columns - 1) / columns));
    }

    [GeneratedRegex(@"^\s*(at|\w{4}:|\[[\d:]+ \w{3}\])$")]
    private static partial Regex LoneLabel();

    [GeneratedRegex("[A-Za-z]+")]
    private static partial Regex Word();
}
