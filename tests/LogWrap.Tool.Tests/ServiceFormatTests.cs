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
        var pattern = new LineFormat(@"(?<time>\d\S+ \S+) <(?<level>\w)> (?<category>\w+)/(?<trace>\w+) (?<User>\w+) ~ (?<message>\w+)");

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
        ToolOptions options = Shown.By("{Level} {Category}: {Message}") with { Patterns = [new LineFormat("^(?<category>(a+)+)!(?<level>E) ")] };
        string hostile = new('a', 50_000);

        Assert.Equal($"{hostile}\nweb-1 | fail aa: m", Shown.Of($"{hostile}\nweb-1 | aa!E m", options));
    }

    [Fact]
    public void This_repositorys_source_passes_through() => Assert.All(
        Directory.GetFiles(Checkout.PathOf("src", "LogWrap.Tool", "Formats"), "*.cs", SearchOption.AllDirectories),
        (string path) => TextAssert.Same(File.ReadAllText(path).TrimEnd(), Shown.Of(File.ReadAllText(path), Shown.From(RecordLevel.None) with { Width = 100_000 })));
}
