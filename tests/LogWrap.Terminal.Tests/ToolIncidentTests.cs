using System.Text;

namespace LogWrap.Terminal.Tests;

/// <summary>The logwrap command's summary, output formats and saved flags, as a process.</summary>
public class ToolIncidentTests
{
    private const string Log = """
        {"@t":"2026-12-21T12:00:01Z","@m":"a","@tr":"aaaa4736","SourceContext":"Microsoft.Web","User":"ann"}
        {"@t":"2026-12-21T12:00:02Z","@m":"b","@tr":"bbbb4736","@l":"Warning","Took":"12ms"}
        {"@t":"2026-12-21T12:00:03Z","@m":"c","@tr":"aaaa4736","@l":"Error"}
        """;

    private static readonly string Tool = Programs.Command(Programs.Tool);

    [Theory]
    [InlineData("--level Microsoft=warning --template '{Message}'", "", "b c")]
    [InlineData("--level error --template={Message}", "--level warning", "b c")]
    [InlineData("--exclude \"^a|z z\" --time-format '' --category hidden --pager", "--template {Message}", "b c")]
    [InlineData("--whole-request --level error", "--template {Message}", "a c")]
    [InlineData("--whole-request --level error", "--template {Message} --whole-request false", "c")]
    [InlineData("--summary", "--template {Message}", "a b c")]
    [InlineData("--level Acme=error --show Tenant", "--template {Message}", "a b c")]
    public void The_command_line_overrides_saved_flags(string saved, string flags, string shown)
    {
        (int exitCode, string output, string error) = Run(flags, saved);
        Assert.Equal((0, "", shown), (exitCode, error, string.Join(' ', TextAssert.SplitRows(output))));
    }

    [Theory]
    [InlineData("--where Took>fast", "", "logwrap: --where can use <, <=, > and >= only with a number")]
    [InlineData("--input-zone Mars", "", "logwrap: --input-zone must be UTC, local, an offset such as +02:00,")]
    [InlineData("--input-zone +15:00", "", "logwrap: --input-zone must be")]
    [InlineData("--summary -o raw", "", "logwrap: --summary cannot be combined with --output raw.")]
    [InlineData("-o clef --width 80", "", "logwrap: --width cannot be combined with --output clef.")]
    [InlineData("--whole-request -C 1", "", "logwrap: --context cannot be combined with --whole-request.")]
    [InlineData("", "--level loud", "logwrap: In LOGWRAP_OPTIONS: --level must be trace,")]
    [InlineData("", "--loud", "logwrap: In LOGWRAP_OPTIONS: There is no flag '--loud'.")]
    [InlineData("", "app.log", "logwrap: In LOGWRAP_OPTIONS: It must hold only flags and their values, as in")]
    [InlineData("", "--grep 'a", "logwrap: In LOGWRAP_OPTIONS: It must hold only flags and their values, as in")]
    public void A_bad_flag_is_explained(string flags, string saved, string message)
    {
        (int exitCode, string output, string error) = Run(flags, saved, input: "");
        Assert.Equal((2, ""), (exitCode, output));
        Assert.StartsWith(message, error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--grep ^ann$", "logwrap: --grep matches only values that are not shown. Add --properties to search them.")]
    [InlineData("--grep ann --properties", "")]
    [InlineData("--grep ann --level error", "")]
    [InlineData("--grep ann|b", "")]
    [InlineData("--where Took>5", "logwrap: --where has hidden records whose Took it could not compare, such as '12ms'.")]
    [InlineData("--by Tenant", "logwrap: No record has a value named 'Tenant', which --by asks for. --properties shows the names.")]
    [InlineData("--trace a4736", "")]
    [InlineData("--trace aaaa", "logwrap: No trace id ends with aaaa.")]
    public void A_flag_that_finds_nothing_says_why(string flags, string warning) => Assert.Equal(warning, Run(flags).Error.TrimEnd());

    [Fact]
    public void One_value_that_cannot_be_compared_is_reported() => Assert.EndsWith(
        "such as '2500ms'.", Run("--where Took>5", input: "[INF] Took=7\n[INF] Took=null\n[INF] Took=2500ms").Error.TrimEnd(), StringComparison.Ordinal);

    [Fact]
    public void A_summary_gives_no_time_to_a_record_whose_date_is_ambiguous()
    {
        (_, string output, string error) = Run("--summary -o clef", input: "11/30/2026 10:00:00 [INF] a\n12/01/2026 11:00:00 [ERR] b");

        Assert.Equal("""{"@l":"Error","@m":"b","Count":1,"Requests":0}""", TextAssert.SplitRows(output)[0]);
        Assert.EndsWith("so the summary leaves their times out.", error.TrimEnd(), StringComparison.Ordinal);
    }

    [Fact]
    public void Following_reports_a_wrong_name_once_the_file_has_been_read()
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch["a.clef"], Log + "\n");
        using var child = new Child("dotnet", [Programs.Tool, "-f", "--where", "Tenant=1", scratch["a.clef"]]);

        Eventually.Holds(() => Assert.StartsWith("logwrap: No record has a value named 'Tenant'", child.ErrorSoFar, StringComparison.Ordinal), () => child.ErrorSoFar);
    }

    [Fact]
    public void Requests_that_share_a_tag_are_listed() => TextAssert.Rows(
        $"""
        logwrap: --trace 4736 matches 2 requests. Give more digits to choose one:
          aaaa4736  {new DateTime(2026, 12, 21, 12, 0, 1, DateTimeKind.Utc).ToLocalTime():yyyy-MM-dd HH:mm:ss}
          bbbb4736  {new DateTime(2026, 12, 21, 12, 0, 2, DateTimeKind.Utc).ToLocalTime():yyyy-MM-dd HH:mm:ss}
        """,
        Run("--trace 4736").Error);

    [Fact]
    public void A_request_is_followed_from_one_file_into_another()
    {
        using var scratch = new Scratch();
        string[] lines = Log.ReplaceLineEndings("\n").Split('\n');
        File.WriteAllLines(scratch["1.clef"], [lines[0], .. Enumerable.Repeat(lines[1], 11_000)]);
        File.WriteAllText(scratch["2.clef"], lines[2]);

        Assert.Equal(
            (0, $"{lines[0]}{Environment.NewLine}{lines[2]}", ""),
            Child.Run(Programs.Tool, [scratch["1.clef"], scratch["2.clef"], "--level", "error", "--whole-request", "-o", "raw"]));
    }

    [Fact]
    public void Raw_output_keeps_each_files_encoding_and_ends_its_last_line()
    {
        using var scratch = new Scratch();
        byte[] wide = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("[INF] café")];
        File.WriteAllBytes(scratch["a.log"], wide);
        using var child = new Child("dotnet", [Programs.Tool, scratch["a.log"], scratch["a.log"], "-o", "raw"]);
        using var output = new MemoryStream();
        child.Process.StandardOutput.BaseStream.CopyTo(output);

        Assert.Equal([.. wide, (byte)'\n', 0, .. wide], output.ToArray());
    }

    [TmuxTheory]
    [InlineData("", "-f log")]
    [InlineData("(trap '' INT; cat log; while echo; do sleep 0.1; done) |", "")]
    public void Ctrl_C_prints_the_summary_so_far(string before, string arguments)
    {
        using var tmux = new Tmux(100, 20);

        // The warning about the encoding shows that the log has been read.
        tmux.Type($@"printf '[ERR] m 1\n[ERR] m 2\351\n' >log; {before} {Tool} --summary {arguments}");
        tmux.Expect(() => Assert.Contains(tmux.Screen, row => row.Contains("is not UTF-8", StringComparison.Ordinal)));
        tmux.Press("C-c");

        tmux.Expect(() => Assert.Contains("2 records\n\n2 fail\n  m *\n", string.Join('\n', tmux.Screen), StringComparison.Ordinal));
        tmux.WaitForPrompt();
    }

    private static (int ExitCode, string Output, string Error) Run(string flags, string saved = "", string input = Log)
    {
        using var child = new Child("dotnet", [Programs.Tool, .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)], savedFlags: saved);
        child.Process.StandardInput.Write(input);
        return child.Finish();
    }
}
