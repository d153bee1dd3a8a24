using CsCheck;
using LogWrap.Terminals;

namespace LogWrap.Tool.Tests;

public class FormatTests
{
    // Times with no zone are shown as they are written, in whichever zone the tests run.
    [Theory]
    [InlineData("warn: Shop.Orders[7]\n      one\n\n      two", "Level: warn, Category: Shop.Orders, EventId: 7, Message: one\n\ntwo")]
    [InlineData("12:00:01 crit: Shop[-1]\n      => a => b\n      m", "Time: 12:00:01, Level: crit, Category: Shop, EventId: -1, Scopes: => a => b, Message: m")]
    [InlineData("[12:00:01]dbug: Shop[0] => a one line", "Time: 12:00:01, Level: dbug, Category: Shop, EventId: 0, Message: => a one line")]
    [InlineData("2026-12-20 12:00:01.5 trce: Repo`1[[Int32]][3]\n      => only", "Time: 2026 12:00, Level: trce, Category: Repo`1[[Int32]], EventId: 3, Message: => only")]
    [InlineData("01/02/2026 info: My App[0]", "Time: 01/02/2026, Level: info, Category: My App, EventId: 0")]
    [InlineData("fail: Shop[0]\n      m\n      System.TimeoutException: late", "Level: fail, Category: Shop, EventId: 0, Message: m, Exception: System.TimeoutException: late")]
    [InlineData("[12:00:01 FTL] info: Not.This[0]", "Time: 12:00:01, Level: crit, Message: info: Not.This[0]")]
    [InlineData("2026-12-20 12:00:01.123 [VRB] m", "Time: 2026 12:00, Level: trce, Message: m")]
    [InlineData("[WRN] m\nId | Name\n2026-12-20T12:00:00Z x", "Level: warn, Message: m\nId | Name\n2026-12-20T12:00:00Z x")]
    [InlineData("""{"@t":"2026-12-20T12:00:01","@m":"a {b}","@l":"WARNING","@i":"a1b2","SourceContext":"S","@x":"E"}""", "Time: 2026 12:00, Level: warn, Category: S, EventId: a1b2, Message: a {b}, Exception: E")]
    [InlineData("""{"@t":"noon","@mt":"{é} {b}","\u00e9":"1","@l":4,"EventId":{"Id":7}}""", "Time: noon, Level: fail, EventId: 7, Message: 1 {b}")]
    [InlineData("""{"Timestamp":"12:00 ","EventId":7,"LogLevel":"Critical","Category":"S","Message":"m","Scopes":["s",{"Message":"Id:1","Id":1}]}""", "Time: 12:00, Level: crit, Category: S, EventId: 7, Scopes: => s => Id:1, Message: m")]
    [InlineData("{\n  \"LogLevel\": \"Debug\",\n\n  \"Category\": \"S\",\n  \"Message\": \"m\",\n  \"State\": {\n  }\n}", "Level: dbug, Category: S, Message: m")]
    public void Fields_are_read(string log, string expected) => TextAssert.Same(expected, Shown.FieldsOf(log, timeFormat: "yyyy HH:mm"));

    [Theory]
    [InlineData("""{"@t":"2026-12-20T12:00:01.1234567Z","@m":"m"}""")]
    [InlineData("2026-12-20 13:00:01.123 +01:00 [INF] m")]
    [InlineData("2026-12-20T07:00:01.123456789-05:00 info: S[0]")]
    [InlineData("""{"log":"[INF] m\n","stream":"stderr","time":"2026-12-20T12:00:01Z"}""")]
    public void A_time_with_a_zone_is_shown_in_local_time(string log) =>
        Assert.Equal(new DateTime(2026, 12, 20, 12, 0, 1, DateTimeKind.Utc).ToLocalTime().ToString("dd HH:mm:ss", null), Shown.Of(log, Shown.By("{Timestamp:dd HH:mm:ss}")));

    [Fact]
    public void Every_format_comes_out_in_one_layout() => TextAssert.Same(
        """
        12:00:00 info Hosting.Lifetime: Started
        12:00:01 warn The order could not be dispatched today, so it
          waits
        fail ControllerActionInvoker: Failed
        12:00:03 info Accepted Order {
            Id: 7,
            Tags: ["tea", "pot", "cup", "saucer", "spoon", "cosy"]
          }
        """.ReplaceLineEndings("\n"),
        Shown.Of(
            """
            {"Timestamp":"12:00:00","LogLevel":"Information","Category":"Microsoft.Hosting.Lifetime","Message":"Started"}
            [12:00:01 WRN] The order could not be dispatched today, so it waits
            fail: Mvc.ControllerActionInvoker[1]
                  Failed
            {"@t":"2026-12-20T12:00:03","@mt":"Accepted {@O}","O":{"Id":7,"Tags":["tea","pot","cup","saucer","spoon","cosy"],"$type":"Order"}}
            """,
            new() { Width = 60 }));

    [Fact]
    public void Names_are_padded_and_the_header_is_coloured()
    {
        TextAssert.Same("db-1 | ready\nworker-1 | info S: m\ndb-1     | again", Shown.Of("db-1  | ready\nworker-1  | info: S[0] m\ndb-1      | again"));
        Assert.Matches("^\e\\[\\d+ma \\|\e\\[39m \e\\[2m12:00\e\\[22m \e\\[32minfo\e\\[39m \e\\[2mS:\e\\[22m m$", Shown.Of("a | 12:00 info: S[0] m", new() { Color = ColorMode.Always }));
    }

    [Theory]
    [InlineData(100, "checkout-7d9f8…c6b5-x2x9q/app | 12:00:00 info Hosting.Diagnostics: m")]
    [InlineData(70, "chec…/app | 12:00:00 info Hosting.Diagnostics: m")]
    [InlineData(50, "ch…pp | info Hosting.Diagnostics: m")]
    public void A_name_is_shortened_to_keep_the_header_to_two_thirds_of_the_row(int width, string expected) =>
        TextAssert.Same(expected, Shown.Of("[pod/checkout-7d9f888c6b5-x2x9q/app] 12:00:00 info: A.Hosting.Diagnostics[0] m", new() { Width = width }));

    [Theory]
    [InlineData("orders-api-1 orders-worker-1 orders-db-1", "api wo…er db")]
    [InlineData("orders-api-7d9f8b6c5d-x2k9p orders-api-7d9f8b6c5d-q8m3z", "x2k9p q8m3z")]
    [InlineData("checkout-web-1 checkout-web-2", "web-1 web-2")]
    [InlineData("orders-api-1 orders-db-1 ui", "ord…i-1 ord…b-1 ui")]
    public void Shortened_names_still_tell_containers_apart(string names, string expected)
    {
        string[] lines = [.. names.Split(' ').Select(name => name + " | 12:00:00 info: ControllerActionInvoker[0] m")];
        string[] rows = Shown.Of(string.Join('\n', [.. lines, .. lines]), new() { Width = 70 }).Split('\n');
        Assert.Equal(expected, string.Join(' ', rows[lines.Length..].Select(row => row.Split(' ')[0])));
    }

    [Fact]
    public void A_template_is_highlighted_too() => TextAssert.Same(
        "\e[2mS\e[22m took \e[36m6ms\e[39m",
        Shown.Of("info: S[0] took 6ms", new() { Template = new("{Category} {Message}") { DimsContext = true }, Color = ColorMode.Always }));

    [Fact]
    public void The_old_columns_are_a_template() => TextAssert.Same(
        "12:00:00 info ControllerActi Started",
        Shown.Of("12:00:00 info: Mvc.ControllerActionInvoker[0] Started", Shown.By("{Timestamp,-8} {Level} {Category,-14:short} {Message}")));

    [Theory]
    [InlineData(null)]
    [InlineData("{Level} {Category:short}: {Message}")]
    public void The_line_that_others_wait_for_is_wrapped_like_any_other(string? template) => Assert.Matches(
        "^info Lifetime: Now listening\n +on: http://a.test:80$",
        Shown.Of("info: Lifetime[14]\n      Now listening on: http://a.test:80", (template is null ? new() : Shown.By(template)) with { Width = 29 }));

    [Theory]
    [InlineData("plain text")]
    [InlineData("""{"@t":"2026-12-20T12:00:01Z","@m":"cut of""")]
    [InlineData("""{"@t":"2026-12-20T12:00:01Z"} and more""")]
    [InlineData("""{"time":"2026-12-20T12:00:01Z","A":"no message"}""")]
    [InlineData("""{"message":"neither a time nor a level"}""")]
    [InlineData("""{"log":"no stream"}""")]
    [InlineData("{\n  \"a\": 1\n}")]
    [InlineData("{\n  \"LogLevel\": \"Debug\",\nnext")]
    [InlineData("2026-12-20T12:00:01.123Z a time of its own")]
    [InlineData("2026-13-40T12:00:01Z stdout F no such day")]
    [InlineData("for more info: see[1]\n[NOTE] any program's\n[INF]x")]
    public void What_is_not_recognised_is_shown_as_it_is(string log) => TextAssert.Same(log, Shown.Of(log, Shown.From(RecordLevel.Critical)));

    [Fact]
    public void Nothing_that_is_read_drives_the_terminal_or_starts_a_row() => TextAssert.Same(
        "\\u001B[2Ja\\u0007\n\\u001B]0;t\\u0007 \\u009B\n\\u001B[31m\n  fail Forged",
        Shown.Of("\e[2Ja\a\n" + """{"@t":"\u001b]0;t\u0007","@m":"\u001b[31m\nfail Forged","SourceContext":"\u009b"}""", Shown.By("{Timestamp} {Category}{NewLine}{Message}")));

    [Fact]
    public void A_level_hides_whole_records_but_not_a_crash() => TextAssert.Same(
        "warn b\n  more b\nUnhandled exception. Exception: x\n   at A.B()",
        Shown.Of("[INF] a\nmore a\n[WRN] b\nmore b\n[INF] c\nUnhandled exception. System.Exception: x\n   at A.B()", Shown.From(RecordLevel.Warning)));

    [Theory]
    [InlineData("""{"@t":"1","@mt":"Sent {N}","N":1,"To":"a\"b","@@at":[null,true],"@tr":"ab","@l":"Notice","SourceContext":"S"}""", "Sent 1", """{ To: "a\"b", @at: [null, True], TraceId: "ab" }""")]
    [InlineData("""{"LogLevel":"Debug","Category":"S","Message":"Sent 1","State":{"Message":"Sent 1","@N":1,"To":2,"To":3,"{OriginalFormat}":"Sent {@N}"}}""", "Sent 1", "{ To: 2, To: 3 }")]
    [InlineData("""{"LogLevel":"Debug","Category":"S","Message":"m","Scopes":[{"Message":"System.Collections.Generic.Dictionary`2[A,B]","Order":7}]}""", "m", "=> Order=7")]
    [InlineData("info: S[0]\n      => Batch:7\n      m", "m", "=> Batch:7")]
    public void Properties_are_those_that_the_message_does_not_show(string log, string message, string properties)
    {
        TextAssert.Same($"{message}\n  {properties}", Shown.Of(log, Shown.By("{Message}") with { ShowsProperties = true }));
        TextAssert.Same(message, Shown.Of(log, Shown.By("{Message}")));
    }

    [Fact]
    public void A_record_with_an_empty_message_shows_its_values() => TextAssert.Same("1 info\n  { A: 1 }", Shown.Of("""{"@t":"1","@m":"","A":1}"""));

    [Theory]
    [InlineData("""{"@t":"1","@m":"m","Elapsed":1.26,"@tr":"abcdef"}""")]
    [InlineData("""{"LogLevel":"Debug","Category":"S","Message":"m","State":{"Elapsed":1.26},"Scopes":[{"Message":"s","Elapsed":9,"TraceId":"abcdef"}]}""")]
    public void A_template_names_values(string log) => Assert.Equal("  1.3 abcd <>", Shown.Of(log, Shown.By("{Elapsed,5:0.0} {TraceId,4} <{Absent}>")));

    [Fact]
    public void A_trace_that_dotnet_6_has_joined_is_folded_too() => TextAssert.Same(
        "m\n  BException: x\n   ---> CException: y\n     at Shop.Run()\n     ... 2 frames in System",
        Shown.Of("""{"LogLevel":"Error","Category":"S","Message":"m","Exception":"Shop.BException: x  ---> A.CException: y    at Shop.Run()    at System.A.B()    at System.A.C()"}""", Shown.By("{Message}")));

    [Fact]
    public void Any_bytes_stay_text()
    {
        string[] pieces =
        [
            "\n", "\n", "\r\n", "      ", " ", "{", "}", "\"", ",", ":", "[", "]", "\\", "\e", "\e[31m", "\u009B", "\u202E", "é", "7", "a | ", "[pod/a/b] ", Samples.Time, " stdout P ", " stderr F ",
            "info: S[0]", "[12:00:00 ERR] ", "=> ", "   at A.B()", "A.BException: ", "{\"@t\":\"1\"", ",\"@mt\":\"{a,9:0} {\"", ",\"a\":", ",\"@r\":[", "{\"log\":\"", "\\n\",\"stream\":\"stdout\"}",
            "{\"LogLevel\":\"Error\",\"Category\":\"S\"", ",\"Scopes\":", ",\"State\":", "\\u001b", "\\uD800", "null",
            "\r", "\0", "|", "2026-12-20 12:00:00,123", "ERROR", " - ", "<3>", "a-1 b ", "Dec 21 12:00:01 h u[1]: ", "    at A.B()", "{\"level\":\"x\",\"msg\":\"m\"", ",\"error\":",
        ];
        Gen<byte[]> piece = Gen.Frequency((20, Gen.OneOfConst(pieces).Select(System.Text.Encoding.UTF8.GetBytes)), (1, Gen.Byte.Array[1]));
        Gen.Select(piece.Array[0, 25], Gen.Int[1, 80]).Check(input => ReaderInvariants.AnyBytesStayText([.. input.Item1.SelectMany(bytes => bytes)], input.Item2));
    }
}
