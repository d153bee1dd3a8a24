using System.Globalization;
using System.Text.RegularExpressions;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Printing;

namespace LogWrap.Tool.Tests;

/// <summary>
/// Each file in tests/Logs/services holds the same two records in one program's or host's format: "Basket opened" at
/// 09:10:11 on 4 March 2026, and a second later the error "Could not save" with an exception.
/// </summary>
public class ServiceFormatTests
{
    private static readonly string[] Files = [.. Directory.GetFiles(Samples.PathOf("services")).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];

    public static TheoryData<string> Names => [.. Files];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_time_level_and_category_are_read(string name)
    {
        Entry first = Shown.EntriesOf(Samples.Read("services/" + name))[0];

        DateTime? written = first.HasLocalTime ? first.Time?.DateTime : first.Time?.UtcDateTime;
        string? time = written?.ToString("MM-dd HH:mm:ss", CultureInfo.InvariantCulture) ?? first.TimeText;
        Assert.Matches(name.StartsWith("sonarr-console", StringComparison.Ordinal) || name.StartsWith("bepinex", StringComparison.Ordinal) ? "^$" : "^(03-04 0|0|3/4/26 )9:10:11", time ?? "");
        Assert.Equal(RecordLevel.Information, first.Level);
        Assert.Matches(name == "lambda.log" ? "^$" : @"^(Shop\.)?Cart$", first.Category.ToString());
        Assert.EndsWith("Basket opened", first.Message.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_level_leaves_the_error_with_its_stack_trace_folded(string name)
    {
        string shown = Shown.Of(Samples.Read("services/" + name), Shown.From(RecordLevel.Error));

        Assert.DoesNotContain("Basket", shown, StringComparison.Ordinal);
        Assert.Matches("fail .*Could not save\n.* IOException: The disk is full\n", shown);
        Assert.EndsWith("\n    ... 2 frames in System.IO\n    at File.WriteAllText\n    at Cart.Save /src/Cart.cs:4", shown, StringComparison.Ordinal);
    }

    // The hours and minutes depend on the time zone that the tests run in.
    [Fact]
    public Task Each_has_its_rows() => Snapshot.Verify("services.pretty.100", string.Join('\n', Files.Select(name =>
        $"==> {name} <==\n{Regex.Replace(Shown.Of(Samples.Read("services/" + name), new() { Width = 100 }), @"\d\d:\d\d(?=:\d\d)", "09:10")}\n")));

    [Theory]
    [InlineData("2026-03-04 01:10:11 PM", "2026-03-04 13:10:11.000")]
    [InlineData("2026-03-04 12:10:11 am", "2026-03-04 00:10:11.000")]
    [InlineData("2026-03-04 6:00:00 p.m.", "2026-03-04 18:00:00.000")]
    [InlineData("2026-12-21 12:00:01:123", "2026-12-21 12:00:01.123")]
    [InlineData("2026/3/4 9:10:11", "2026-03-04 09:10:11.000")]
    [InlineData("20260304 09:10:11", "2026-03-04 09:10:11.000")]
    [InlineData("4 March 2026 09:10:11", "2026-03-04 09:10:11.000")]
    [InlineData("04-Mar-2026 09:10:11", "2026-03-04 09:10:11.000")]
    [InlineData("Mar 4, 2026 9:10:11 PM", "2026-03-04 21:10:11.000")]
    [InlineData("04.03.2026 09:10:11", "2026-03-04 09:10:11.000")]
    [InlineData("12/21/26 6:00:00 PM", "2026-12-21 18:00:00.000")]
    [InlineData("21/12/2026 18:00:00", "2026-12-21 18:00:00.000")]
    [InlineData("5/6/26 6:00:00 PM", "ambiguous")]
    [InlineData("05/06/2026 18:00:00", "ambiguous")]
    public void A_date_is_read_unless_it_is_ambiguous(string written, string expected)
    {
        Entry entry = Assert.Single(Shown.EntriesOf($"{written} [INF] m"));

        Assert.Equal(expected, entry.HasAmbiguousDate ? "ambiguous" : entry.Time?.ToString("yyyy-MM-dd HH:mm:ss.fff", CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData("1772615411")]
    [InlineData("\"1772615411000\"")]
    [InlineData("\"1772615411000000\"")]
    [InlineData("1772615411000000000")]
    public void A_number_is_a_time_since_1970_in_any_unit(string time) =>
        Assert.Equal(1772615411, Assert.Single(Shown.EntriesOf($$"""{"time":{{time}},"msg":"m"}""")).Time?.ToUnixTimeSeconds());

    [Theory]
    [InlineData("""{"@t":"1","@m":"a"}{"@t":"1","@l":"Error","@m":"b}{"} {"cut""", "info a\nfail b}{\n{\"cut")]
    [InlineData("""{"@t":"1","@l":"Debug","A":1}""", "dbug\n  { A: 1 }")]
    [InlineData("""{"level":"DEBUG","message":"cut \ud83d"}""", "dbug cut \uFFFD")]
    [InlineData("""{"@t":"1","@m":"m","@sp":"50c3","SpanId":"50c3"}""", "info m\n  { SpanId: \"50c3\" }")]
    [InlineData("""{"logLevel":1,"message":"m"}""", "dbug m")]
    [InlineData("""{"Level":"Debug","MessageTemplate":"{@O}","Properties":{"O":{"Id":7,"_typeTag":"Order"}}}""", "dbug Order { Id: 7 }")]
    [InlineData("""{"@t":"1","@mt":"{S:l} {U:u} {W,3:l}|","@r":["s","\"u\"","  w"],"S":"s","U":"u","W":"w"}""", "info s u   w|")]
    [InlineData("""{"LogLevel":"Debug","Message":"m","Scopes":["System.Collections.Generic.Dictionary`2[A,B]"]}""", "dbug m")]
    [InlineData("""{"TimeStamp":"12:00","Level":"Debug","Message":"m","Log":"a value"}""", "dbug m\n  { Log: \"a value\" }")]
    public void Unusual_JSON_is_read(string log, string shown) =>
        TextAssert.Same(shown, Shown.Of(log, Shown.By("{Level} {Message}") with { ShowsProperties = true }));

    [Fact]
    public void A_pattern_reads_fields_and_values_and_other_lines_continue_the_record()
    {
        const string Log = """
            né | 2026-03-04 09:10:11 <W> Cart/4736 ann ~ Could not save
            2026-03-04 09:10:11 it is full
            né | 2026-03-04 09:10:12 <D> Cart/90ab bob ~ Hidden
            [ERR] Another format
            """;
        var pattern = LinePattern.FromUser(@"(?<time>\d\S+ \S+) <(?<level>\w)> (?<category>\w+)/(?<trace>\w+) (?<User>\w+) ~ (?<message>\w+)");

        TextAssert.Same(
            """
            09:10:11 warn #4736 Cart: né | Could not save
              2026-03-04 09:10:11 it is full
              User=ann
            fail Another format
            """,
            Shown.Of(Log, Shown.From(RecordLevel.Warning) with { Patterns = [pattern], ShownValues = ["User"] }));
    }

    [Fact]
    public void A_pattern_is_matched_behind_a_containers_prefix_and_in_linear_time()
    {
        ToolOptions options = Shown.By("{Level} {Category}: {Message}") with { Patterns = [LinePattern.FromUser("^(?<category>(a+)+)!(?<level>E) ")] };
        string hostile = new('a', 50_000);

        Assert.Equal($"{hostile}\nweb-1 | fail aa: m", Shown.Of($"{hostile}\nweb-1 | aa!E m", options));
    }

    [Fact]
    public void This_repositorys_source_passes_through() => Assert.All(
        Directory.GetFiles(Checkout.PathOf("src", "LogWrap.Tool", "Formats"), "*.cs", SearchOption.AllDirectories),
        (string path) => TextAssert.Same(File.ReadAllText(path).TrimEnd(), Shown.Of(File.ReadAllText(path), Shown.From(RecordLevel.None) with { Width = 100_000 })));

    [Theory]
    [InlineData("[RUNNER 2026-03-04 09:10:11Z WARN Listener] m", "warn Listener: m")]
    [InlineData("Mar  4 09:10:11 shop[812] ERROR: m", "fail shop: m")]
    [InlineData("[09:10:11 ERROR [CP] Foo] m", "fail [CP] Foo: m")]
    [InlineData("[09:10:11 INFO  Farm Type Manager (FTM)] m", "info Farm Type Manager (FTM): m")]
    [InlineData("[Info   :  7DaysMod] m", "info 7DaysMod: m")]
    [InlineData("[Message:   BepInEx] m", "info BepInEx: m")]
    [InlineData("[Message] m", "[Message] m")]
    [InlineData("[Message: Hello]", "[Message: Hello]")]
    [InlineData("2026-03-04 09:10:11 +01 - [Retry-Shop.Cart-Test results]: m", "trce Shop.Cart: m")]
    [InlineData("[INFO][21/12/2026 6:00:00 pm][Thread 0002][Cart] m", "info Cart: m")]
    [InlineData("""{"message":"m","podName":"web","reason":"OOMKilled"}""", """{"message":"m","podName":"web","reason":"OOMKilled"}""")]
    [InlineData("""{"TimeStamp":"12:00","Log":"m","User":"ann"}""", """{"TimeStamp":"12:00","Log":"m","User":"ann"}""")]
    [InlineData("""{"__REALTIME_TIMESTAMP":"1772615419000000","PRIORITY":"2","MESSAGE":"m"}""", "crit : m")]
    public void Other_lines_of_the_formats_are_read(string line, string shown) =>
        TextAssert.Same(shown, Shown.Of(line, Shown.By("{Level} {Category}: {Message}")));

    [Fact]
    public void Akkas_month_comes_first() => Assert.Equal(
        new DateTime(2026, 12, 5, 18, 0, 0, 123),
        Assert.Single(Shown.EntriesOf("[INFO][12/05/2026 18:00:00.123Z][Thread 0002][Cart] m")).Time?.UtcDateTime);

    [Theory]
    [InlineData("2026-03-04T09:10:11.274Z\t\tinfo\tworking", "2026-03-04T09:10:14.274Z 0b1c Task timed out after 3.00 seconds")]
    [InlineData("2026-03-04T09:10:11.274Z\t\tinfo\tworking", "REPORT RequestId: 0b1c Status: error Error Type: Runtime.OutOfMemory")]
    [InlineData("[2026-03-04T09:10:11.044Z] [09:10:11 INF] working", "[2026-03-04T09:10:11.045Z] Executed 'Functions.Save' (Failed, Id=c3)")]
    public void A_hosts_own_line_is_not_hidden_with_the_record_before_it(string record, string line) =>
        TextAssert.Same(line, Shown.Of($"{record}\n{line}", Shown.From(RecordLevel.Error)));

    [Fact]
    public void An_error_behind_a_hosts_level_is_kept() => Assert.EndsWith(
        "[Error] Shop.Cart: m", Shown.Of("2026-03-04T09:10:11.274Z\t\tinfo\t[Error] Shop.Cart: m", Shown.From(RecordLevel.Error)), StringComparison.Ordinal);

    [Fact]
    public void Every_line_of_a_message_loses_its_time_prefix() => TextAssert.Same(
        "fail m\n     The statement has been terminated.",
        Shown.Of("Mar 04 09:10:11 [09:10:11 ERR] m\nMar 04 09:10:11 The statement has been terminated.", Shown.By("{Level} {Message}")));

    [Fact]
    public void An_Android_crash_is_folded_and_other_processes_stay_apart()
    {
        const string Log = """
            03-04 09:10:12.691  4100  4100 E Runtime: android.runtime.JavaProxyThrowable: [System.IO.IOException]: full
            03-04 09:10:12.691  4100  4100 E Runtime:   at System.IO.File.OpenHandle(Unknown Source:0)
            03-04 09:10:12.691  4100  4100 E Runtime:   at System.IO.FileStream.Open(Unknown Source:0)
            03-04 09:10:12.691  4100  4100 E Runtime:   at System.IO.File.Create(Unknown Source:0)
            03-04 09:10:12.691  4100  4100 E Runtime:   at System.IO.File.WriteAllText(Unknown Source:0)
            03-04 09:10:12.691  4100  4100 E Runtime:   at Shop.Cart.Save(Unknown Source:0)
            03-04 09:10:13.691  9999  9999 E Runtime:   at Other.Job.Run()
            03-04 09:10:14.691  4100  4100 I Runtime:
            """;

        TextAssert.Same(
            """
            09:10:12 fail Runtime: android.runtime.JavaProxyThrowable: [System.IO.IOException]: full
                at File.OpenHandle
                ... 2 frames in System.IO
                at File.WriteAllText
                at Cart.Save()
            09:10:13 fail Runtime:   at Job.Run()
            09:10:14 info Runtime:
            """,
            Shown.Of(Log));
    }

    [Theory]
    [InlineData(@"<(?<level>\w)> ", """{"log":"<E> m\n","stream":"stdout","time":"2026-12-21T12:00:01.123456789Z"}""", "fail m")]
    [InlineData(@"<(?<level>\w)> ", "2026-12-21T12:00:01.123456789Z stdout F <E> m", "fail m")]
    [InlineData(@"^<(?<Level>\w)> (?<msg>.*)", "<E> one\ntwo", "fail one\n     two")]
    [InlineData(@"^(?<level>\w)\|(?<message>\w+)\|(?<category>\w+)\|", "E|one|Cart|two", "fail one two")]
    [InlineData(@"^<(?<level>\w)> (?<trace>\S+) ", "<E> 0HN4ABC:01 m", "fail m\n  { trace: \"0HN4ABC:01\" }")]
    public void A_pattern_loses_no_text(string pattern, string log, string shown) => TextAssert.Same(
        shown, Shown.Of(log, Shown.By("{Level} {Message}") with { Patterns = [LinePattern.FromUser(pattern)], ShowsProperties = true }));
}
