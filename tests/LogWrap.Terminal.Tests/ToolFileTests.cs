using System.IO.Compression;
using System.Text;

namespace LogWrap.Terminal.Tests;

/// <summary>The logwrap command merging and following files, as a process.</summary>
public sealed class ToolFileTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Merged_records_come_in_order_of_time_and_those_with_none_stay_in_place()
    {
        File.WriteAllText(_scratch["a.log"], "2026-12-20 23:59:58 [INF] one\nmore\n2026-12-21 00:00:02 [INF] four\n");
        File.WriteAllText(_scratch["bb.log"], """
            {"@t":"2026-12-20T23:59:59","@m":"two"}
            plain
            web | {"@t":"2026-12-21T00:00:01","@m":"three"}
            """);
        using Child tool = Start("--merge", "a.log", "gone.log", "bb.log");
        (int exitCode, string output, string error) = tool.Finish();
        TextAssert.Rows(
            """
            --- 2026-12-20 Sunday ---
            a.log    | 23:59:58 info one
              more
            bb.log   | 23:59:59 info two
            bb.log   | plain
            --- 2026-12-21 Monday ---
            bb.log/web | 00:00:01 info three
            a.log      | 00:00:02 info four
            """.ReplaceLineEndings("\n"),
            output);
        Assert.Equal((1, "logwrap: Cannot read 'gone.log': there is no such file."), (exitCode, error.TrimEnd()));
    }

    [Fact]
    public void A_long_file_keeps_its_order_and_its_days_though_several_threads_print_it()
    {
        var start = new DateTime(2026, 12, 20, 0, 0, 0, DateTimeKind.Unspecified);
        (DateTime Time, string Text)[] records = [.. Enumerable.Range(0, 20_000).Select(number => (start.AddSeconds(10 * number), $"{number} é{new string('x', number % 1000 == 999 ? 50_000 : number % 90)}"))];
        File.WriteAllLines(_scratch["log"], records.Select(record => $$"""{"@t":"{{record.Time:s}}","@m":"{{record.Text}}"}"""));
        using Child tool = Start("--width", "60000", "log");
        IEnumerable<string> rows = records.Select(record => FormattableString.Invariant($"{DayRowAt(record.Time)}{record.Time:HH:mm:ss} info       {record.Text}"));
        TextAssert.Rows(string.Join('\n', rows), tool.Finish().Output);

        string DayRowAt(DateTime time) => time == time.Date ? FormattableString.Invariant($"--- {time:yyyy-MM-dd dddd} ---\n") : "";
    }

    [Fact]
    public void Repeated_exceptions_give_the_same_rows_on_one_core_as_on_several()
    {
        File.WriteAllLines(_scratch["log"], Enumerable.Range(0, 20_000).Select(number =>
            number % 3 == 0 ? $"[ERR] {number}\nSystem.Exception: {number * 7 % 13 / 2}\n   at A.B()\n   at A.C()" : $"[INF] {number}"));

        string[] outputs = Array.ConvertAll([1, 4], cores => Child.Run(Programs.Tool, ["--width", "80", _scratch["log"]], $"DOTNET_PROCESSOR_COUNT={cores}").Output);

        Assert.Contains("as above", outputs[0], StringComparison.Ordinal);
        TextAssert.Same(outputs[0], outputs[1]);
    }

    // The quiet pipe's records wait for their turn. Did they hold the pool's one thread, no page would be printed.
    [ReaderFact]
    public void A_quiet_pipe_that_waits_in_a_merge_holds_nothing_up()
    {
        File.WriteAllLines(_scratch["early"], Enumerable.Range(1, 3000).Select(number => $"2026-12-20 00:00:00 [INF] record {number}"));
        string late = "for n in 1 2 3 4 5 6; do echo 2026-12-21 00:00:00 [INF] record 300$n; sleep 0.5; done";
        string command = $"mkfifo slow; (({late}); cat early >slow) | {Programs.Command(Programs.Tool)} --merge - slow";
        using var shell = new Child("sh", ["-c", command], "DOTNET_ThreadPool_ForceMinWorkerThreads=1 DOTNET_ThreadPool_ForceMaxWorkerThreads=1", _scratch.Folder);
        Numbers.AllArrived("record", 3006, shell.Finish().Output);
    }

    [Fact]
    public void Clocks_with_no_date_are_merged_past_midnight()
    {
        File.WriteAllText(_scratch["a"], "[23:59:57 INF] 1\n[00:00:01 INF] 3\n");
        File.WriteAllText(_scratch["b"], "[23:59:58 INF] 2\n[00:00:02 INF] 4\n");
        using Child tool = Start("--merge", "--template", "{Message}", "b", "a");
        TextAssert.Rows("a | 1\nb | 2\na | 3\nb | 4", tool.Finish().Output);
    }

    [Fact]
    public void Labels_before_a_template_are_padded_by_their_width_on_screen()
    {
        File.WriteAllText(_scratch["注文"], "[12:00:01 INF] 1\n");
        File.WriteAllText(_scratch["web"], "[12:00:02 INF] 2\n");
        using Child tool = Start("--merge", "--template", "{Message}", "注文", "web");
        TextAssert.Rows("注文 | 1\nweb  | 2", tool.Finish().Output);
    }

    // In Berlin, the clocks go back from 03:00 to 02:00 on that day, at 01:00 UTC.
    [ReaderTheory]
    [InlineData("--merge", "1 2 3 4 5")]
    [InlineData("--merge --since 2026-10-25T02:20", "2 3 4 5")]
    [InlineData("--merge --until 2026-10-25T02:20", "1 2 3 4")]
    public void The_hour_that_occurs_twice_is_told_apart_by_the_files_order(string flags, string messages)
    {
        File.WriteAllText(_scratch["local"], "2026-10-25 02:10:00 [INF] 1\n2026-10-25 02:50:00 [INF] 3\n2026-10-25 02:10:00 [INF] 4\n");
        File.WriteAllText(_scratch["utc"], "2026-10-25 00:30:00Z [INF] 2\n2026-10-25 01:30:00Z [INF] 5\n");

        string output = Child.Run(Programs.Tool, [.. flags.Split(' '), "--template", "{Message}", _scratch["local"], _scratch["utc"]], "TZ=Europe/Berlin").Output;

        Assert.Equal(messages, string.Join(' ', TextAssert.SplitRows(output).Select(row => row[^1])));
    }

    [Fact]
    public async Task A_followed_files_last_line_needs_no_line_ending()
    {
        File.WriteAllText(_scratch["log"], "[ERR] a\n[FTL] last words");
        using Child tool = Start("-f", "log");

        await Expect(tool, "fail a", "crit last words");
    }

    [Fact]
    public void A_file_that_cannot_be_merged_is_named()
    {
        File.WriteAllText(_scratch["a"], "[12:00:00 INF] 2\n");
        File.WriteAllText(_scratch["b"], "12/01/2026 12:00:01 [INF] 1\n");
        using Child tool = Start("--merge", "--template", "{Message}", "a", "b");
        (_, string output, string error) = tool.Finish();
        TextAssert.Rows("b | 1\na | 2", output);
        TextAssert.Rows("logwrap: Some records of 'b' have an ambiguous date, such as '12/01/2026 12:00:01', so --merge could not put them in order.", error);
    }

    [Fact]
    public async Task A_followed_file_shows_JSON_with_no_line_end_and_a_new_crash_after_old_records()
    {
        File.WriteAllText(_scratch["log"], """{"@t":"2001-01-01T00:00:00Z","@m":"old"}""");
        File.WriteAllText(_scratch["other"], $$"""{"@t":"{{DateTime.UtcNow:O}}","@m":"new"}""");
        using Child tool = Start("-f", "--since", "1h", "--template", "{Message}", "log", "other");
        await Expect(tool, "other | new");
        Append("log", "\nOut of memory.\n");
        await Expect(tool, "log   | Out of memory.");
    }

    [ReaderFact]
    public async Task A_named_pipe_with_no_writer_keeps_no_file_waiting()
    {
        Child.Shell($"mkfifo {_scratch["p"]}");
        File.WriteAllText(_scratch["a"], "[INF] one\n");
        using Child tool = Start("-f", "p", "a");
        await Expect(tool, "a | info one");
    }

    [Fact]
    public async Task A_followed_file_is_read_through_renaming()
    {
        File.WriteAllText(_scratch["log"], "[INF] one\n");
        using Child tool = Start("-f", "log");
        await Expect(tool, "info one");
        File.Move(_scratch["log"], _scratch["log.1"]);
        File.WriteAllText(_scratch["log"], "");
        Append("log.1", "[INF] still the old\n");
        await Expect(tool, "info still the old");
        Append("log.1", "[INF] with no line end");
        Append("log", "[INF] the new\n");
        await Expect(tool, "info with no line end", "info the new");
        Append("log", "[INF] last\n");
        await Expect(tool, "info last");
    }

    [Fact]
    public async Task A_followed_gzip_file_is_read_as_it_grows()
    {
        using var file = new FileStream(_scratch["log.gz"], FileMode.Create, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        using Child tool = Start("-f", "log.gz");
        foreach (string member in (string[])["first", "second"])
        {
            using var gzip = new GZipStream(file, CompressionLevel.Optimal, leaveOpen: true);
            foreach (string line in (string[])[$"{member} one", $"{member} two"])
            {
                gzip.Write(Encoding.UTF8.GetBytes($"[INF] {line}\n"));
                gzip.Flush();
                await Expect(tool, $"info {line}");
            }
        }
    }

    [Fact]
    public async Task A_followed_file_may_stop_inside_a_character_or_after_very_few_bytes()
    {
        byte[] second = Encoding.Unicode.GetBytes("[INF] é\n");
        File.WriteAllText(_scratch["short"], "a\n");
        File.WriteAllBytes(_scratch["wide"], [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("[INF] b\n"), .. second[..1]]);
        using Child tool = Start("-f", "short", "wide");
        await Expect(tool, "short | a", "wide  | info b");
        Write("wide", second[1..], FileMode.Append);
        await Expect(tool, "wide  | info é");
    }

    [Theory]
    [InlineData("info 2")]
    [InlineData("info longer than what was there before")]
    public async Task A_followed_file_is_read_again_after_truncation(string row)
    {
        File.WriteAllText(_scratch["log"], "[INF] the first\n");
        using Child tool = Start("--follow", "log");
        await Expect(tool, "info the first");
        Write("log", Encoding.UTF8.GetBytes($"[INF]{row["info".Length..]}\n"), FileMode.Truncate);
        await Expect(tool, row);
        Assert.True(SpinWait.SpinUntil(() => tool.ErrorSoFar.Contains("'log' was truncated", StringComparison.Ordinal), TimeSpan.FromMinutes(1)));
    }

    [Theory]
    [InlineData("-f", "a | 1", "a | 3", "b | 2")]
    [InlineData("-f --merge", "a | 1", "b | 2", "a | 3")]
    public async Task Several_followed_files_are_labelled_and_an_empty_one_keeps_none_waiting(string flags, params string[] rows)
    {
        File.WriteAllText(_scratch["a"], "[12:00:01 INF] 1\n[12:00:03 INF] 3\n");
        File.WriteAllText(_scratch["b"], "[12:00:02 INF] 2\n");
        File.WriteAllText(_scratch["c"], "");
        using Child tool = Start([.. flags.Split(' '), "--template", "{Message}", "c", "a", "b"]);
        await Expect(tool, rows);
        Append("c", "[12:00:04 INF] 4\n");
        await Expect(tool, "c | 4");
        Append("a", "[12:00:05 INF] 5\n");
        await Expect(tool, "a | 5");
    }

    [Theory]
    [InlineData("logs/log*.txt", "1 2")]
    [InlineData("logs/log?.*", "1 2 3")]
    [InlineData("logs/*/*.txt", "4")]
    [InlineData("**/log*.txt", "1 2 4")]
    [InlineData("logs/**", "1 2 3 4")]
    public void Wildcards_are_expanded_in_order(string pattern, string expected)
    {
        Directory.CreateDirectory(_scratch["logs/old"]);
        foreach ((int index, string name) in ((string[])["log1.txt", "log2.txt", "log3.json", "old/log4.txt"]).Index())
        {
            Append($"logs/{name}", $"{index + 1}\n");
        }

        using Child tool = Start(pattern);

        Assert.Equal(expected, tool.Finish().Output.ReplaceLineEndings(" ").TrimEnd());
    }

    [Fact]
    public void A_wildcard_with_no_match_is_an_error()
    {
        using Child tool = Start("*.log");
        (int exitCode, _, string error) = tool.Finish();
        Assert.Equal((1, "logwrap: Cannot read '*.log': no file matches it."), (exitCode, error.TrimEnd()));
    }

    [Fact]
    public async Task A_followed_wildcard_shows_its_tail_and_then_each_new_file()
    {
        Append("log1.txt", "[INF] old\n[INF] last\n");
        using Child tool = Start("-f", "-n", "1", "log*.txt");
        await Expect(tool, "log1.txt | info last");

        Append("log2.txt", "[INF] one\n[INF] two\n");
        await Expect(tool, "log2.txt | info one", "log2.txt | info two");
    }

    [Fact]
    public async Task A_match_that_is_renamed_is_still_read()
    {
        Append("a.log", "[INF] one\n");
        using Child tool = Start("-f", "*.log");
        await Expect(tool, "a.log | info one");

        File.Move(_scratch["a.log"], _scratch["a.old"]);
        Append("b.log", "[INF] two\n");
        await Expect(tool, "b.log | info two");

        Append("a.old", "[INF] three\n");
        await Expect(tool, "a.log | info three");
    }

    [Fact]
    public void Hundreds_of_merged_files_keep_distinct_labels_in_a_small_heap()
    {
        const int Files = 200;
        const int Records = 400;
        for (int file = 0; file < Files; file++)
        {
            File.WriteAllLines(_scratch[$"orders-service-{file}-production.log"], Enumerable.Range(0, Records).Select(number =>
                $"{DateTime.Today.AddMilliseconds((number * Files) + file):O} [INF] {(number * Files) + file}"));
        }

        using var tool = new Child("dotnet", [Programs.Tool, "--merge", "--width", "40", "*.log"], "DOTNET_GCHeapHardLimit=4000000", _scratch.Folder);
        string[] rows = TextAssert.SplitRows(tool.Finish().Output);

        Assert.Equal(Enumerable.Range(0, Files * Records).Select(number => $"{number}"), rows.Select(row => row.Split(' ')[^1]));
        Assert.Equal(Files, rows.Select(row => row.Split('|')[0].Trim()).Distinct().Count());
    }

    private static async Task Expect(Child tool, params string[] rows)
    {
        foreach (string row in rows)
        {
            Assert.Equal(row, await tool.Process.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1)));
        }
    }

    private Child Start(params string[] arguments) => new("dotnet", [Programs.Tool, .. arguments], folder: _scratch.Folder);

    private void Append(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text), FileMode.Append);

    private void Write(string name, byte[] bytes, FileMode mode)
    {
        using var file = new FileStream(_scratch[name], mode, FileAccess.Write, FileShare.ReadWrite);
        file.Write(bytes);
    }
}
