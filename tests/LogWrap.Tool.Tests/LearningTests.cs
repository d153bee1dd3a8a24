using System.Text;
using LogWrap.Tool.Commands;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Filtering;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Input;
using LogWrap.Tool.Printing;
using LogWrap.Tool.Reading;
using Xunit.Abstractions;

namespace LogWrap.Tool.Tests;

public sealed class LearningTests(ITestOutputHelper output) : IDisposable
{
    private const int Layouts = 600;

    private static readonly ReadOptions Options = new(new(), GathersStackTraces: true);

    private readonly string _path = Path.GetTempFileName();

    public void Dispose() => File.Delete(_path);

    [Fact]
    public void Nine_layouts_in_ten_are_read_exactly_and_none_hides_an_error()
    {
        int right = 0;
        for (int seed = 0; seed < Layouts; seed++)
        {
            var log = new GeneratedLog(seed, count: 40);
            string shown = Shown.Of(log.Text, Shown.From(RecordLevel.Error) with { Width = 1000 });
            bool keepsExactly = true;
            foreach ((int index, GeneratedLog.Expected record) in log.Records.Index())
            {
                string[] parts = record.HasException ? [$"#{index}#", $"%{index}%", $"Save{index} "] : [$"#{index}#"];
                int found = parts.Count(part => shown.Contains(part, StringComparison.Ordinal));
                Assert.True(record.Level < RecordLevel.Error || found == parts.Length, $"Record {index} is hidden in\n{log.Text}");
                keepsExactly &= record.Level == RecordLevel.Error || found == 0;
            }

            bool isRight = keepsExactly && IsReadExactly(log, Shown.EntriesOf(log.Text));
            right += isRight ? 1 : 0;
            if (!isRight)
            {
                output.WriteLine($"Seed {seed} is misread: {log.Text.Split('\n')[0]}");
            }
        }

        output.WriteLine($"{right} of {Layouts} layouts were read exactly.");
        Assert.InRange(right, Layouts * 9 / 10, Layouts);
    }

    [Fact]
    public void The_end_of_a_file_is_read_as_it_is_in_a_full_read()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            File.WriteAllText(_path, new GeneratedLog(seed, count: 300).Text);
            var finder = new TailFinder(new(), count: 2, context: 0, Options, encoding: null) { FirstLength = 300, Layouts = Learn() };
            long start = finder.FindStart(_path);
            Assert.Equal(ReadFrom(0).TakeLast(2), ReadFrom(start).TakeLast(2));
        }
    }

    [Fact]
    public void The_explained_pattern_reads_nine_layouts_in_ten()
    {
        int right = Enumerable.Range(0, 100).Select(seed => new GeneratedLog(seed, count: 20)).Count(log =>
        {
            string[] explained = Explain(log.Text).Split("--pattern '");
            var parser = new LogParser(Options with { Patterns = [.. explained[1..].Select(rest => LinePattern.FromUser(rest.TrimEnd()[..^1]))] });

            // A sample of other text keeps the parser from learning the layout itself.
            parser.Layouts.Sample(Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("text\n", SourceSample.MaxLines))), position: 0);
            parser.Add(Encoding.UTF8.GetBytes(log.Text));
            parser.Finish();
            return IsReadExactly(log, [.. Shown.TakeAll(parser)]);
        });
        Assert.InRange(right, 90, 100);
    }

    [Fact]
    public void Explain_names_the_fields() => TextAssert.Rows(
        $"""
        Layout of '{_path}': This layout was learned from its lines.
          Example:  7 [09:10:11 INF] Shop.Cart Opened
          Time:     09:10:11
          Level:    INF
          Category: Shop.Cart
          Other:    7
          Message:  Opened
          --pattern '^(?<Field1>\S+?)\s*\[(?<time>\d+:\d+:\d+)\s+ *(?<level>\w+) *]\s*(?<category>\S+?)(\s+|$)'
        """,
        Explain(Thrice("7 [09:10:11 INF] Shop.Cart Opened")));

    [Theory]
    [InlineData("2026-03-04 09:10:11.1042 Info Tides loaded", "info||Tides loaded")]
    [InlineData("[09:10:11 INF] Shop.Cart Opened", "info|Shop.Cart|Opened")]
    [InlineData("2026-03-04 09:10:11,120 [5] INFO  shop.cart [(null)] - Opened", "info|shop.cart|[5] Opened")]
    [InlineData("Pool #3 09:10:12 WARN  Narrow", "warn||Pool #3 Narrow")]
    [InlineData("[main/WARN] Shop.Cart: Narrow", "warn|Shop.Cart|main Narrow")]
    [InlineData("[Sun Dec 04 04:47:44 2005] [error] Refused", "fail||Refused")]
    [InlineData("[09:10:11 INF] Loaded Shop.Cart again", "info||Loaded Shop.Cart again")]
    [InlineData("[09:10:11 INF] appsettings.json changed", "info||appsettings.json changed")]
    [InlineData("[09:10:11 INF] loading Shop.Orders from disk", "info||loading Shop.Orders from disk")]
    [InlineData("[INF] Shop.Cart backup finished at 12:00:01 ok", "info|Shop.Cart|backup finished at 12:00:01 ok")]
    [InlineData(" 2026-03-04 09:10:11,120 [P1/T1] INFO  Shop.Cart - Opened", "info|Shop.Cart|[P1/T1] Opened")]
    [InlineData("2026-03-04 09:10:11,120 3212 [INFO ] - Opened", "info||3212 Opened")]
    [InlineData("09:10:11 Error reading the file", "||Error reading the file")]
    public void Lines_that_agree_give_their_fields(string line, string expected) =>
        Assert.Equal(expected, Shown.Of(Thrice(line), Shown.By("{Level}|{Category}|{Message}")).Split('\n')[0]);

    [Fact]
    public void A_line_with_no_category_keeps_its_first_word() =>
        Assert.EndsWith("info||Done now", Shown.Of(Thrice("[09:10:11 INF] Shop.Cart Opened\n[09:10:11 INF] Shop.Cart Shut") + "[09:10:12 INF]  Done now\n", Shown.By("{Level}|{Category}|{Message}")), StringComparison.Ordinal);

    [Theory]
    [InlineData("12:00:01 Shop.Cart [INF] a", "12:00:02  [ERR] Trace export failed", "Trace export failed")]
    [InlineData("12:00:01 [7] INFO Shop.Cart a", "12:00:02 ERROR Trace export failed", "Trace export failed")]
    [InlineData("[main] 12:00:01 Shop.Cart INFO a", "[main] 12:00:02 Order Worker Error two", "Order Worker Error two")]
    [InlineData("[main] 12:00:01 Shop.Cart INFO a", "[main] 12:00:02 Shop.Cart ALARM two", "ALARM two")]
    [InlineData("7 12:00:01 INFO Shop.Cart - a", "7 12:00:02 ERROR Shop.Cart -5 left", "-5 left")]
    [InlineData("[12:00:01 INF] Shop.Cart a", "[12:00:02 ERR] appsettings.json is missing", "fail appsettings.json is missing")]
    [InlineData("12:00:01 Debug build started\n12:00:02 Information about users", "12:00:03 Trace file is full", "Trace file is full")]
    public void An_unusual_line_is_neither_hidden_nor_cut(string usual, string unusual, string end) =>
        Assert.EndsWith(end, Shown.Of(Thrice(Thrice(usual).TrimEnd()) + unusual + "\n", Shown.From(RecordLevel.Error)), StringComparison.Ordinal);

    [Fact]
    public void With_times_but_no_levels_a_line_stays_with_its_exception() => Assert.Equal(
        "09:10:12 Could not load\n  IOException: full",
        Shown.Of(Thrice("09:10:11 Loading") + "09:10:12 Could not load\nSystem.IO.IOException: full\n", new() { Filter = new() { Included = [new("Could")] } }).Replace("System.IO.", "", StringComparison.Ordinal));

    [Fact]
    public void Text_before_every_line_is_a_prefix() => Assert.Equal(
        "app | fail Quay: Could not moor",
        Shown.Of("app> info: Quay[0]\napp>       Open\napp> fail: Quay[0]\napp>       Could not moor\n", Shown.From(RecordLevel.Error)));

    [Fact]
    public void Each_container_has_its_own_layout() => Assert.Equal(
        ["Shop.Cart", "Shop.Jobs"],
        Shown.EntriesOf(Thrice("web | [09:10:11 INF] Shop.Cart Opened\njob | Shop.Jobs 09:10:11 INFO Ran")).Select(entry => entry.Category.ToString()).Distinct());

    [Fact]
    public void A_live_pipe_shows_its_first_record_at_once_and_learns_as_it_goes()
    {
        var shown = new Shown(Shown.By("{Category}|{Message}"));
        Assert.Equal("|Shop.Cart a", shown.Add("[09:10:11 INF] Shop.Cart a\n").AddIdleTime(1000).SoFar);
        Assert.EndsWith("\nShop.Cart|c", shown.Add("[09:10:11 INF] Shop.Cart b\n").Add("[09:10:11 INF] Shop.Cart c\n").Finish(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("when,status,note\n2026-03-04 09:10:11,info,a\n2026-03-04 09:10:12,debug,b\n2026-03-04 09:10:13,warning,c\n2026-03-04 09:10:13,info,c\n")]
    [InlineData("2026-03-04 09:10:11,7,a\n2026-03-04 09:10:12,8,b\n2026-03-04 09:10:13,9,c\n")]
    [InlineData("commit 1a\nAuthor: A <a@example.test>\nDate:   Wed Mar 4 09:10:11 2026 +0000\n\n    Info for all\n\ncommit 2b\nAuthor: A <a@example.test>\nDate:   Wed Mar 4 09:10:12 2026 +0000\n\n    Debug it\n\ncommit 3c\nAuthor: A <a@example.test>\nDate:   Wed Mar 4 09:10:13 2026 +0000\n")]
    [InlineData("-rw-r--r-- 1 a a 12 2026-03-04 09:10:11.000000000 +0000 debug\n-rw-r--r-- 1 a a 12 2026-03-04 09:10:11.000000000 +0000 Shop.Cart.dll\n-rw-r--r-- 1 a a 12 2026-03-04 09:10:11.000000000 +0000 info\n")]
    [InlineData("- Debug: for developers\n- Info: normal\n- Warning: odd\n- Error: broken\n")]
    [InlineData("TRACE = 0,\nDEBUG = 1,\nERROR = 4,\n")]
    [InlineData("1,Info,a\n2,Debug,b\n3,Error,c\n")]
    [InlineData("#1 2.5 million users\n")]
    [InlineData("- Debug tools\n- Error handling\n- Information design\n")]
    [InlineData("using Shop.Cart;\nusing Shop.Billing;\nusing Shop.Jobs;\n")]
    [InlineData("Log.Debug(a);\nLog.Error(b);\nLog.Information(c);\n")]
    public void Ordinary_text_passes_through(string text) => Assert.Equal(text.TrimEnd(), Shown.Of(text, Shown.From(RecordLevel.Critical)));

    [Fact]
    public void A_date_in_a_message_does_not_end_its_record()
    {
        string log = Thrice("Shop.Cart | INF | 2026-12-21 12:00:01.235 | Opened") + """
            Shop.Cart | ERR | 2026-12-21 12:00:02.237 | Refused:
            Date: Mon, 21 Dec 2026 12:00:02 GMT
            Server: Kestrel
            """;

        Assert.Equal("Refused:\nDate: Mon, 21 Dec 2026 12:00:02 GMT\nServer: Kestrel", Shown.EntriesOf(log)[^1].Message.ToString());
    }

    [Fact]
    public void A_category_of_one_word_is_not_taken_for_a_container()
    {
        string log = Thrice("Shop.Cart | INF | 2026-12-21 12:00:01.235 | Opened") + """
            Program | ERR | 2026-12-21 12:00:02.237 | Refused
            System.TimeoutException: slow
               at Shop.Pay()
            """;
        Entry last = Shown.EntriesOf(log)[^1];

        Assert.Equal((null, "Program", "Refused"), (last.Source, last.Category.ToString(), last.Message.ToString()));
        Assert.EndsWith("at Shop.Pay()", last.Exception.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_header_may_start_with_a_brace() => Assert.All(
        Shown.EntriesOf(Thrice("{w3} Billing.Invoice :: 25.12.2026 09:00:01 :: WARN :: Opened")),
        entry => Assert.Equal((RecordLevel.Warning, "Billing.Invoice", "{w3} Opened"), (entry.Level, entry.Category.ToString(), entry.Message.ToString())));

    private static string Thrice(string line) => string.Concat(Enumerable.Repeat(line + "\n", 3));

    // The header's other fields stay before the message.
    private static bool IsReadExactly(GeneratedLog log, List<Entry> entries) =>
        entries.Count == log.Records.Count && log.Records.Zip(entries).All(pair =>
            pair.Second.Level == pair.First.Level && pair.Second.Category.SequenceEqual(pair.First.Category)
            && pair.Second.Message.EndsWith(pair.First.Message) && pair.Second.Exception.IsEmpty != pair.First.HasException);

    private string Explain(string log)
    {
        File.WriteAllText(_path, log);
        using var writer = new StringWriter();
        Assert.Equal(0, ExplainCommand.Run(new ToolOptions { Files = [_path] }, writer));
        return writer.ToString();
    }

    private LayoutLearner Learn() => LayoutLearner.For(_path, Options, encoding: null, follows: false);

    private List<string> ReadFrom(long start)
    {
        using var input = new LogInput(_path, follows: false, encoding: null, start);
        return [.. new LogReader(input, new LogParser(Options, Learn()), label: null).ReadToEnd().Select(entry => $"{entry.Source} {entry.Level} {entry.CategoryText} {entry.Body}")];
    }
}
