namespace LogWrap.Terminal.Tests;

/// <summary>Child processes with no terminal.</summary>
public class RedirectedTests
{
    private const int Unwrapped = 159;
    private const int Limit = 16 * 1024 * 1024;

    [Theory]
    [InlineData("microsoft", "", Unwrapped)]
    [InlineData("microsoft", "COLUMNS=40", 40)]
    [InlineData("microsoft", "COLUMNS=wide", Unwrapped)]
    [InlineData("serilog", "", Unwrapped)]
    [InlineData("serilog", "COLUMNS=40", 40)]
    [InlineData("serilog", "COLUMNS=-4", Unwrapped)]
    [InlineData("microsoft", "COLUMNS=40 LOGWRAP_WIDTH=off", Unwrapped)]
    [InlineData("serilog-pane", "LOGWRAP_WIDTH=40", 40)]
    [InlineData("serilog-pane", "FORCE_COLOR=1", Unwrapped)]
    public void A_pipe_gets_plain_whole_lines_unless_COLUMNS_is_good(string logger, string variables, int longestRow)
    {
        (int exitCode, string output, _) = Child.Run(Programs.Probe, [logger, "long:end"], variables);
        Assert.Equal((0, longestRow), (exitCode, TextAssert.SplitRows(output).Max(row => row.Length)));
        Assert.DoesNotContain('\e', output);
    }

    [Theory]
    [InlineData("microsoft", "FORCE_COLOR=1")]
    [InlineData("serilog", "DOTNET_SYSTEM_CONSOLE_ALLOW_ANSI_COLOR_REDIRECTION=1")]
    [InlineData("microsoft", "DOTNET_SYSTEM_CONSOLE_ALLOW_ANSI_COLOR_REDIRECTION=1")]
    public void Colour_can_be_forced_into_a_pipe(string logger, string variables)
    {
        // On Windows, Microsoft's provider takes the colour out of a pipe again unless its own variable is set.
        bool isStripped = OperatingSystem.IsWindows() && variables == "FORCE_COLOR=1";
        Assert.Equal(!isStripped, Child.Run(Programs.Probe, [logger, "info:a"], variables).Output.Contains('\e', StringComparison.Ordinal));
    }

    [Fact]
    public void A_bad_LOGWRAP_WIDTH_is_reported_once_and_ignored()
    {
        (int exitCode, string output, string error) = Child.Run(Programs.Probe, ["microsoft", "long:end"], "LOGWRAP_WIDTH=wide");
        Assert.Equal((0, Unwrapped), (exitCode, TextAssert.SplitRows(output).Max(row => row.Length)));
        TextAssert.Rows("LOGWRAP_WIDTH must be off, soft or a number of 1 or more, but was 'wide'. It is ignored.", error);
    }

    [Fact]
    public void A_file_gets_whole_lines()
    {
        using var scratch = new Scratch();
        using Child shell = OperatingSystem.IsWindows()
            ? new Child("cmd", ["/c", "dotnet", Programs.Probe, "serilog", "long:end", ">", "log"], folder: scratch.Folder)
            : new Child("sh", ["-c", $"{Programs.Command(Programs.Probe)} serilog long:end >log"], folder: scratch.Folder);
        Assert.Equal(0, shell.Finish().ExitCode);
        Assert.Equal(Unwrapped, Assert.Single(File.ReadAllLines(scratch["log"])).Length);
    }

    [Theory]
    [InlineData("microsoft")]
    [InlineData("serilog")]
    [InlineData("microsoft-pane")]
    public void The_program_outlives_a_reader_that_goes_away(string logger)
    {
        using var child = new Child("dotnet", [Programs.Probe, logger, "infos:20000"]);
        Assert.NotNull(child.Process.StandardOutput.ReadLine());
        child.Process.StandardOutput.Close();
        Assert.Equal(0, child.ExitCode());
    }

    [Fact]
    public void With_DropWrite_log_calls_go_on_while_the_reader_stalls()
    {
        using var scratch = new Scratch();
        using var child = new Child("dotnet", [Programs.Probe, "dropping", "infos:20000", "touch:finished"], folder: scratch.Folder);
        Eventually.Holds(() => Assert.True(File.Exists(scratch["finished"])), () => "The probe is still logging.");
    }

    [Fact]
    public void A_reader_that_stalls_and_resumes_gets_every_record()
    {
        using var child = new Child("dotnet", [Programs.Probe, "serilog", "infos:5000"]);
        Assert.False(child.Process.WaitForExit(1000));
        Assert.Equal(5000, TextAssert.SplitRows(child.Finish().Output).Length);
    }

    // The pieces are in hex: a letter, ESC, a line end, and a letter and a tab.
    [Theory]
    [InlineData("microsoft", "78", Limit - 100, "COLUMNS=80", false)]
    [InlineData("microsoft", "78", 3 * Limit, "COLUMNS=80", true)]
    [InlineData("microsoft", "1B", Limit, "", true)]
    [InlineData("microsoft", "0A", Limit - 100, "", true)]
    [InlineData("serilog", "78", Limit - 100, "COLUMNS=4", false)]
    [InlineData("serilog", "7809", 2 * Limit, "COLUMNS=80 FORCE_COLOR=1", true)]
    public void The_limit_on_a_record_holds_under_a_1_GiB_heap(string logger, string piece, int length, string variables, bool isCut)
    {
        using var scratch = new Scratch();

        // The wait lets Microsoft's provider finish writing before it is disposed of.
        using var child = new Child("dotnet", [Programs.Probe, logger, $"huge:{piece},{length}", "info:end", "wait:read"], variables + " DOTNET_GCHeapHardLimit=40000000", scratch.Folder);
        long letters = 0;
        List<string> notices = [];
        while (child.Process.StandardOutput.ReadLine() is string row && !row.Contains("en", StringComparison.Ordinal))
        {
            letters += row.AsSpan().Count('x');
            if (row.EndsWith("characters left out]", StringComparison.Ordinal))
            {
                notices.Add(row);
            }
        }

        File.WriteAllText(scratch["read"], "");
        Assert.Equal(0, child.Finish().ExitCode);
        Assert.Equal(isCut ? 1 : 0, notices.Count);
        if (piece == "78")
        {
            long leftOut = notices.Sum(notice => long.Parse(notice.Split('[', ' ')[^4], provider: null) - Environment.NewLine.Length);
            Assert.Equal(length, letters + leftOut);
        }
    }
}
