using CsCheck;

namespace LogWrap.Tool.Tests;

/// <summary>A record is never changed, and what is not understood is never hidden.</summary>
public class NothingLostTests
{
    private static readonly Printing.ToolOptions ErrorsOnly = Shown.From(RecordLevel.Error);

    [Theory]
    [InlineData("Out of memory.")]
    [InlineData("Fatal error.")]
    [InlineData("Stack overflow.")]
    [InlineData("Process terminated.")]
    [InlineData("==> other.log <==")]
    public void A_crash_or_a_files_name_is_no_part_of_a_hidden_record(string line) =>
        Assert.Equal(line, Shown.Of("[12:00:01 INF] a\n" + line, ErrorsOnly));

    [Theory]
    [InlineData("""{"@t":"1","@mt":"{A} {B} {C} {D}","A":19.90,"B":12345678901234567.89,"C":1E3,"D":[-0.0]}""", "19.90 12345678901234567.89 1E3 [-0.0]")]
    [InlineData("""{"LogLevel":"Error","Category":"Shop","Message":"Payment failed: timeout","Message":"timeout"}""", "Payment failed: timeout")]
    [InlineData("""{"LogLevel":"Error","Category":"Shop","message":"m"}""", "m")]
    [InlineData("""{"@t":"1","@mt":"Sent {N}","@m":"Sent 7"}""", "Sent 7")]
    [InlineData("2026-12-21 12:00:01.1234|ERROR|Shop.Cart|Missing |name: |email:", "Missing |name: |email:")]
    [InlineData("[INF] Results:\nweb-1 ok 12:00:00 ERROR 5\nmore", "Results:\nweb-1 ok 12:00:00 ERROR 5\nmore")]
    [InlineData("info: S[0]\n      => next step\n      is this", "=> next step\nis this")]
    public void A_message_is_shown_as_it_was_written(string log, string message) => TextAssert.Same(message, Shown.Of(log, Shown.By("{Message}")));

    [Theory]
    [InlineData("FATL", "crit")]
    [InlineData("EROR", "fail")]
    [InlineData("Severe", "fail")]
    [InlineData("Audit", "Audit")]
    public void A_level_is_known_or_is_shown_by_its_name(string level, string shown) =>
        Assert.Equal($"1 {shown} m", Shown.Of($$"""{"@t":"1","@l":"{{level}}","@m":"m"}""", ErrorsOnly));

    [Fact]
    public void An_unknown_level_in_text_is_not_hidden_with_the_record_before_it() =>
        Assert.Equal("12:00:01 AUD b", Shown.Of("[12:00:00 INF] a\n[12:00:01 AUD] b", ErrorsOnly));

    [Theory]
    [InlineData("[12:00:00 INF] a", "[12:00:01 Audit] b")]
    [InlineData("2026-12-21 12:00:00.1234|INFO|Shop|a", "2026-12-21 12:00:01.1234|AUDIT|Shop|b")]
    [InlineData("2026-12-21T12:00:00Z INFO a", "2026-12-21T12:00:01Z in no known way")]
    public void A_line_that_starts_like_a_header_is_not_hidden_with_the_record_before_it(string record, string line) =>
        Assert.Equal(line, Shown.Of($"{record}\n{line}", ErrorsOnly));

    [Fact]
    public void After_a_progress_line_a_CR_starts_no_record() =>
        Assert.Equal("10%\n100%", Shown.Of("10%\r100%\ninfo: S[0]\n      hi\rfail: Forged[0]\n", ErrorsOnly));

    [Fact]
    public void An_exceptions_other_parts_are_properties() => Assert.Equal(
        "fail m\n  declined\n  { error.code: 42 }",
        Shown.Of("""{"level":"error","message":"m","error":{"code":42,"message":"declined"}}""", new() { ShowsProperties = true }));

    [Fact]
    public void A_pods_name_is_no_time() => Assert.Equal(
        "web-7d9f web | fail Shop: b",
        Shown.Of("web-7d9f web info: Shop[0]\nweb-7d9f web       a\nweb-7d9f web fail: Shop[0]\nweb-7d9f web       b", ErrorsOnly));

    [Fact]
    public void A_prefixs_time_with_a_zone_beats_a_headers_without() => Assert.Equal(
        new DateTime(2026, 12, 21, 12, 0, 1, DateTimeKind.Utc).ToLocalTime().ToString("HH:mm:ss", null),
        Shown.Of("2026-12-21T12:00:01.5Z [21:07:01 INF] m", Shown.By("{Timestamp:HH:mm:ss}")));

    [Fact]
    public void Dockers_marks_are_taken_out()
    {
        string piece = new('x', 16 * 1024);
        Assert.Equal(piece + "y", Shown.Of($"{Samples.Time} [INF] {piece[6..]}{Samples.Time} xxxxxxy", Shown.By("{Message}")));
        Assert.Equal("web-1 exited with code 0", Shown.Of("\r\e[Kweb-1 exited with code 0"));
    }

    [Theory]
    [InlineData("one\n\n\ntwo")]
    [InlineData("time,level,message\n2026-12-21 12:00:01,INFO,started\n12:00:02;Error;stopped")]
    [InlineData("  Shop -> /src/Shop.dll\n    1 Warning(s)\nTime Elapsed 00:00:01.23\ninfo : Restored")]
    [InlineData("10:30 Information session\nNotice: 12:00 is the deadline\n2026-12-20 12:00:01 +0000 Debug flag added\n12:00:01 saw an ERROR")]
    [InlineData("""{"date":"2026-12-21","message":"hello"}""")]
    [InlineData("commit 487a7c8\nAuthor: Ann <ann@example.com>\nDate:   Wed Mar 4 09:10:11 2026 +0000\n\n    [Error] pages: fix\n\n[Error](https://example.com) is a link")]
    [InlineData("total 8\n-rw-r--r-- 1 ann ann 12 Mar  4 09:10 error.log\n03/04/2026  09:10 AM    <DIR>          Debug\n2026-03-04 09:10:11        12 info.txt")]
    [InlineData("12:00 I went out\n12:30 lunch, no error there\n[1, 2]")]
    public void Ordinary_text_passes_through(string text) => TextAssert.Same(text, Shown.Of(text, Shown.From(RecordLevel.Critical)));

    [Fact]
    public void Our_docs_pass_through() => Assert.All([Checkout.PathOf("README.md"), .. Directory.GetFiles(Checkout.PathOf("docs"), "*.md")], (string path) =>
    {
        string text = File.ReadAllText(path).ReplaceLineEndings("\n");
        TextAssert.Same(text.TrimEnd('\n'), Shown.Of(text, Shown.From(RecordLevel.None) with { Width = 100_000 }));
    });

    [Fact]
    public void A_fence_that_is_never_closed_quotes_only_so_much() =>
        Assert.Equal(101, Shown.Of("```\n" + string.Concat(Enumerable.Repeat("[INF] m\n", 500)), ErrorsOnly).Split('\n').Length);

    [Fact]
    public void No_character_of_a_message_is_lost()
    {
        Gen<string> header = Gen.OneOfConst(
            "", "[12:00:01 INF] ", "12:00:01 [Error] (Shop.Cart) ", "2026-12-21 12:00:01.1234|0|INFO|Shop.Cart|", "2026-12-21 12:00:01,123 [4] WARN  Shop.Cart [(null)] - ",
            "info: Shop.Cart[0]\n      ", "info: Shop.Cart[0] ", "<6>Shop.Cart[0] ");
        Gen<string> message = Gen.OneOfConst("one", "Two", "A.B", "7", " ", " ", "\n      ", "=> ", ": ", " - ", "[x]", "(y)", "<z>", "{", "}", "é", "|", "ERROR", "A.BException")
            .Array[0, 8].Select(pieces => "m " + string.Concat(pieces));
        Gen.Select(header, message).Check(input =>
        {
            string shown = Shown.Of(input.Item1 + input.Item2, Shown.By("{Scopes} {Message}") with { ShowsAllFrames = true });
            Assert.EndsWith(WithoutSpace(input.Item2), WithoutSpace(shown), StringComparison.Ordinal);
        });

        static string WithoutSpace(string text) => string.Concat(text.Where(c => !char.IsWhiteSpace(c)));
    }
}
