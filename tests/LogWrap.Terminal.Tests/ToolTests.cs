using System.Globalization;
using System.Text;

namespace LogWrap.Terminal.Tests;

/// <summary>The logwrap command, as a process.</summary>
public class ToolTests
{
    private const string Clef = """{"@t":"12:00:00","@m":"one two three four five six seven eight nine ten eleven twelve"}""";
    private const int Limit = 16 * 1024 * 1024;

    private static readonly string Tool = Programs.Command(Programs.Tool);

    [Theory]
    [InlineData("stock", "")]
    [InlineData("stock", "Logging__Console__FormatterOptions__ColorBehavior=Enabled Logging__Console__FormatterOptions__TimestampFormat=O")]
    [InlineData("stock-json", "")]
    [InlineData("stock-json", "Logging__Console__FormatterOptions__JsonWriterOptions__Indented=true")]
    [InlineData("stock-serilog", "")]
    [InlineData("stock-clef", "")]
    public async Task The_real_loggers_live_output_gives_the_same_records(string logger, string variables)
    {
        using var program = new Child("dotnet", [Programs.Probe, logger, "replay"], variables);
        using var tool = new Child("dotnet", [Programs.Tool, "--full", "--template", "<{Level}>{NewLine}{Message}"]);
        Task<string> shown = tool.Process.StandardOutput.ReadToEndAsync();
        program.Process.StandardOutput.BaseStream.CopyTo(tool.Process.StandardInput.BaseStream);
        tool.Process.StandardInput.Close();

        Assert.Equal(0, tool.ExitCode());
        TextAssert.Lines(Trimmed(string.Join('\n', RealLog.Records.Select(record => $"<{record.Level}>\n{record.Message}\n{record.Exception}"))), Trimmed(await shown));

        static string[] Trimmed(string text) => text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
    }

    [Theory]
    [InlineData("--width 0", "--width must be a whole number of 1 or more: '0'.")]
    [InlineData("--level loud", "--level must be trace, verbose,")]
    [InlineData("--template {Level", "--template has a '{' that is not closed at position 1")]
    [InlineData("--color yes", "--color must be auto, always or never")]
    [InlineData("--encoding ebcdic-9", "--encoding must be an encoding's name")]
    [InlineData("--width", "--width")]
    [InlineData("--category long", "--category must be one of short, full, hidden: 'long'.")]
    [InlineData("--hide {a}", "--hide must be one or more names")]
    [InlineData("--max-rows 0", "--max-rows must be a whole number of 1 or more: '0'.")]
    [InlineData("--time-format %", "--time-format must be a .NET date and time format, such as HH:mm:ss.fff: '%'.")]
    [InlineData("--template {Message} --category full", "--category cannot be combined with --template.")]
    [InlineData("--fold A --fold B,C", "--fold must be one namespace, such as Acme.Data: 'B,C'.")]
    [InlineData("--level Shop=loud", "fatal or none: 'Shop=loud'.")]
    [InlineData("--level A=error,B=warn", "--level must have one namespace before the =")]
    [InlineData("--grep a(b", "--grep is not a regular expression (InsufficientClosingParentheses at position 3): 'a(b'.")]
    [InlineData("--exclude (a)\\1", "--exclude cannot have look-arounds, back-references or very large repeats: '(a)\\1'.")]
    [InlineData("--show A,,B", "--show must be one or more names")]
    [InlineData("--pattern (?<time>a", "--pattern is not a regular expression (InsufficientClosingParentheses at position 9). An example is '^(?<time>")]
    [InlineData("--pattern (?<when>a)", "--pattern must have a group named time, level, category, message or trace. An example is")]
    [InlineData("--pattern (?<level>a)(?=b)", "--pattern cannot have look-arounds")]
    [InlineData("-n -1", "--tail must be a whole number of 0 or more")]
    [InlineData("-C x", "--context must be a whole number of 0 or more")]
    [InlineData("--trace 47", "--trace must be a trace id")]
    [InlineData("--since 25:00", "--since must be like")]
    [InlineData("--where TraceId", "--where must be like UserId=7")]
    [InlineData("--since 01/02/2026", "--since must be like 2026-12-21,")]
    [InlineData("--until 15", "2h or 1d: '15'.")]
    [InlineData("--since 99999999w", "--since must be like")]
    [InlineData("--since 1h --until 2h", "--since is after --until: '1h'.")]
    [InlineData("a.log --head", "There is no flag '--head'.")]
    public void A_wrong_flag_gets_one_line_and_exit_code_2(string arguments, string complaint)
    {
        (int exitCode, string output, string error) = Child.Run(Programs.Tool, arguments.Split(' '));
        Assert.Equal((2, ""), (exitCode, output));
        Assert.Contains(complaint, Assert.Single(TextAssert.SplitRows(error)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_missing_file_gets_one_line_and_exit_code_1_and_the_others_are_shown()
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch["-a.log"], "[WRN] from a file\n[INF] hidden");
        using var tool = new Child("dotnet", [Programs.Tool, "--level", "WARN", "gone\e.log", "-", "--", "-a.log"], folder: scratch.Folder);
        tool.Process.StandardInput.Write("piped");
        (int exitCode, string output, string error) = tool.Finish();
        Assert.Equal(1, exitCode);
        TextAssert.Rows("piped\nwarn from a file", output);
        TextAssert.Rows("logwrap: Cannot read 'gone\\u001B.log': there is no such file.", error);
    }

    [Theory]
    [InlineData("--version", @"^\d+\.\d+\.\d+\s*$")]
    [InlineData("--help", @"logwrap \[<FILE>\.\.\.\] \[options\]")]
    public void It_describes_itself(string flag, string pattern) => Assert.Matches(pattern, Child.Run(Programs.Tool, [flag]).Output);

    [Fact]
    public void An_undeclared_code_page_gets_one_warning_that_names_the_flag()
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch["log"], "[INF] café\n[INF] thé\n", Encoding.Latin1);
        (int exitCode, _, string warning) = Child.Run(Programs.Tool, [scratch["log"], scratch["log"]]);
        Assert.Equal(0, exitCode);
        Assert.Matches("^logwrap: Line 1 of .* --encoding", Assert.Single(TextAssert.SplitRows(warning)));
        Assert.Equal((0, "info café\ninfo thé\n".ReplaceLineEndings(), ""), Child.Run(Programs.Tool, [scratch["log"], "--encoding", "windows-1252"]));
    }

    [Fact]
    public void Fold_can_be_repeated_and_takes_one_value_each_time() => TextAssert.Rows(
        "   at B.C\n   ... 2 frames in Other and others",
        Child.Run(Programs.Tool, ["--width", "80", "--fold", "Acme", "--fold", "Other", "-"], input: "   at Acme.B.C()\n   at Other.D.E()\n   at Acme.F.G()").Output);

    [Fact]
    public void The_flags_width_beats_the_variable() =>
        TextAssert.Rows("one two\n  three", Child.Run(Programs.Tool, ["--width", "8"], "LOGWRAP_WIDTH=off", "one two three").Output);

    [Theory]
    [InlineData(Clef + "\n", "12:00:00 info one two")]
    [InlineData("info: S[0]\n      one two\n", "info S: one two")]
    public async Task A_followed_log_does_not_lag_by_a_record(string log, string start)
    {
        using var tool = new Child("dotnet", [Programs.Tool]);
        await tool.Process.StandardInput.WriteAsync(log);
        Assert.StartsWith(start, await tool.Process.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1)), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_pipes_first_line_is_shown_at_once_however_short()
    {
        using var tool = new Child("dotnet", [Programs.Tool]);

        await tool.Process.StandardInput.WriteAsync("a\n");

        Assert.Equal("a", await tool.Process.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1)));
    }

    [Fact]
    public void A_pattern_that_never_matched_gets_one_warning()
    {
        (int exitCode, string output, string error) = Child.Run(Programs.Tool, ["--pattern", "^(?<level>W)! ", "--pattern", "^(?<level>X)"], input: "W! one\nW! two");

        TextAssert.Rows("warn one\nwarn two", output);
        Assert.Equal((0, "logwrap: No line matched --pattern '^(?<level>X)'."), (exitCode, error.TrimEnd()));
    }

    [Fact]
    public void A_followed_pipe_reports_a_level_that_hid_nothing() =>
        Assert.Contains("--level has hidden nothing", Child.Run(Programs.Tool, ["-f", "--level", "error"], input: "plain").Error, StringComparison.Ordinal);

    [Fact]
    public void A_record_with_very_many_values_is_shown_with_its_properties()
    {
        int[] numbers = [.. Enumerable.Range(0, 50_000)];
        string template = string.Concat(numbers[..5000].Select(number => $"{{V{number}}}"));
        string values = string.Concat(numbers.Select(number => $"\"V{number}\":{number},"));
        string log = $$$"""{"LogLevel":"Error","Message":"m","State":{{{{values}}}"{OriginalFormat}":"{{{template}}}"}}""";

        string output = Child.Run(Programs.Tool, ["--properties"], input: log).Output;

        Assert.Matches(@"^fail m\s+\{\s+V5000: 5000,", output);
        Assert.Contains("V49999: 49999", output, StringComparison.Ordinal);
    }

    [ReaderFact]
    public void It_ends_quietly_when_its_reader_goes_away_even_while_no_input_comes()
    {
        using var tool = new Child("dotnet", [Programs.Tool]);
        tool.Process.StandardInput.WriteLine(Clef);
        Assert.NotNull(tool.Process.StandardOutput.ReadLine());
        tool.Process.StandardOutput.Close();
        Assert.Equal((0, ""), (tool.ExitCode(), tool.ErrorSoFar));
        Assert.Equal("y\n", Child.Shell($"yes 2>/dev/null | {Tool} 2>&1 | head -1"));
    }

    [ReaderFact]
    public void A_rare_match_is_shown_while_the_input_is_still_busy() => Assert.Equal(
        "fail needle\n",
        Child.Shell($"(echo '[ERR] needle'; yes '[INF] hay') 2>/dev/null | {Tool} --level error | head -1"));

    [ReaderFact]
    public void A_warning_follows_the_records_of_earlier_files()
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch["a"], "[INF] first\n");
        File.WriteAllText(scratch["b"], "café\n", Encoding.Latin1);
        Assert.Matches("^info first\nlogwrap: Line 1 of", Child.Shell($"{Tool} {scratch["a"]} {scratch["b"]} 2>&1"));
    }

    [ReaderFact]
    public void A_full_disk_is_reported() =>
        Assert.Matches("^logwrap: Cannot write the output: .*\n1\n$", Child.Shell($"echo a | {Tool} 2>&1 >/dev/full; echo $?"));

    [TmuxFact]
    public void On_a_terminal_it_shows_its_help_takes_the_width_into_a_pipe_and_ends_on_Ctrl_C()
    {
        using var tmux = new Tmux(40, 50);
        tmux.Start(Programs.Tool, "");
        tmux.Expect(() => Assert.Contains("Usage:", tmux.Rows));
        tmux.WaitForPrompt();

        tmux.Type($"clear; (echo '{Clef}'; sleep 100) | {Tool} | cat");
        string[] rows = ["info one two three four five six seven", "  eight nine ten eleven twelve"];
        tmux.Expect(() => TextAssert.Lines(rows, tmux.Screen.Where(row => row.Length > 0)));
        tmux.Press("C-c");
        tmux.Expect(() => TextAssert.Lines([.. rows, "^C", "sh>"], tmux.Screen.Where(row => row.Length > 0)));
    }

    [TmuxFact]
    public void Behind_a_pipe_it_outlives_the_first_Ctrl_C_and_not_the_second()
    {
        using var tmux = new Tmux(60, 20);
        using var scratch = new Scratch();
        File.WriteAllText(scratch["service"], "trap 'sleep 0.5; echo \"[INF] stopping\"' INT; echo '[INF] started'; sleep 100; sleep 100 &");
        tmux.Type($"clear; sh {scratch["service"]} | {Tool}; echo");
        tmux.Expect(() => Assert.Contains("info started", tmux.Rows));
        tmux.Press("C-c");
        tmux.Expect(() => Assert.Contains("^Cinfo stopping", tmux.Rows));
        Assert.DoesNotContain("sh>", tmux.Rows);
        tmux.Press("C-c");
        tmux.WaitForPrompt();
    }

    [Theory]
    [InlineData("plain\ntext", "logwrap: No line was recognised as a record with a level, so --level has hidden nothing. Describe the format with --pattern.")]
    [InlineData("plain\n[INF] hidden", "")]
    [InlineData("", "")]
    public void A_level_that_can_hide_nothing_is_reported_once(string log, string warning) =>
        Assert.Equal(warning, Child.Run(Programs.Tool, ["--level", "error"], input: log).Error.TrimEnd());

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    [InlineData(300)]
    public void A_gzip_file_gives_what_it_holds_and_an_error_if_it_is_cut(int missing)
    {
        using var scratch = new Scratch();
        string log = string.Concat(Enumerable.Range(0, 2000).Select(number => $"line {number}{Environment.NewLine}"));
        byte[] packed = Gzip.Compress(log);
        File.WriteAllBytes(scratch["log"], packed[..^missing]);

        (int exitCode, string output, string error) = Child.Run(Programs.Tool, [scratch["log"]]);
        Assert.Equal(missing == 0 ? 0 : 1, exitCode);
        Assert.Matches(missing == 0 ? "^$" : "^logwrap: Cannot read .*: it is damaged or cut short", error);
        Assert.StartsWith(output.TrimEnd(), log, StringComparison.Ordinal);
        Assert.InRange(output.Length, missing > 4 ? log.Length * 0.8 : log.Length, log.Length + 2);
    }

    [Fact]
    public void A_gzip_file_streams_through_a_heap_that_is_smaller_than_its_log()
    {
        using var scratch = new Scratch();
        byte[] megabyte = Gzip.Compress(string.Concat(Enumerable.Repeat("[INF] " + new string('x', 1017) + "\n", 1024)));
        File.WriteAllBytes(scratch["log"], [.. Enumerable.Repeat(megabyte, 256).SelectMany(bytes => bytes), .. Gzip.Compress("[ERR] last")]);
        Assert.Equal(
            (0, "fail last" + Environment.NewLine, ""),
            Child.Run(Programs.Tool, ["--level", "error", scratch["log"]], "DOTNET_GCHeapHardLimit=4000000"));
    }

    [Theory]
    [InlineData("", "x", "", 20)]
    [InlineData("[INF] ", "x", "", 3)]
    [InlineData("info: S[0]", "\n      xxxxxxx", "", 6)]
    [InlineData("{\"@t\":\"1\",\"@mt\":\"{A}\",\"A\":\"\\n", "x", "\"}", 3)]
    [InlineData("{\"LogLevel\":\"Error\",\"Category\":\"S\",\"Exception\":\"", "x", "\"}", 3)]
    [InlineData("{\"@t\":\"1\",\"@m\":\"", "x", "\"}", 6)]
    public async Task A_record_past_the_limit_is_cut_with_its_count_in_a_1_GiB_heap(string start, string piece, string end, int times)
    {
        using var tool = new Child("dotnet", [Programs.Tool, "--width", "80", "--properties"], "DOTNET_GCHeapHardLimit=40000000");
        string block = string.Concat(Enumerable.Repeat(piece, Limit / piece.Length));
        Task writing = Task.Run(() =>
        {
            Array.ForEach([start, .. Enumerable.Repeat(block, times), end, "\n[WRN] last"], tool.Process.StandardInput.Write);
            tool.Process.StandardInput.Close();
        });

        long shown = 0;
        string[] lastRows = ["", ""];
        while (await tool.Process.StandardOutput.ReadLineAsync() is string row)
        {
            shown += row.AsSpan().Count('x');
            lastRows = [lastRows[1], row];
        }

        await writing;
        Assert.Equal((0, ""), (tool.ExitCode(), tool.ErrorSoFar));
        Assert.Matches(@"^  \[\d+ characters left out\]\n.*last$", string.Join('\n', lastRows));
        long characters = (long)times * block.Replace("      ", "", StringComparison.Ordinal).Length;
        long shownWithLineEnds = piece == "x" ? shown : shown * 8 / 7;
        Assert.InRange(shownWithLineEnds + long.Parse(lastRows[0].Split('[', ' ')[3], CultureInfo.InvariantCulture), characters - 8, characters + 8);
    }
}
