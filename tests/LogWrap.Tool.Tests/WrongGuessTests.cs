namespace LogWrap.Tool.Tests;

/// <summary>Text that only looks like a namespace, a category, a level or a record is neither deleted nor changed.</summary>
public class WrongGuessTests
{
    private const string Frames = "\n   at System.IO.File.OpenHandle(String path)\n   at Shop.Cart.Save()";

    [Theory]
    [InlineData("Could not save order 48151.", "Could not save order 48151.\n  IOException: The disk is full")]
    [InlineData("Could not save order 48151", "Could not save order 48151\n  IOException: The disk is full")]
    [InlineData("Could not save.", "Could not save.\n  IOException: The disk is full")]
    [InlineData("Could not save Cart.", "Could not save\n  Cart.System.IO.IOException: The disk is full")]
    public void An_exception_that_touches_the_message_takes_no_word_from_it(string message, string shown) => TextAssert.Same(
        $"fail {shown}\n    at File.OpenHandle\n    at Cart.Save()",
        Shown.Of($"[ERR] {message}System.IO.IOException: The disk is full{Frames}"));

    [Theory]
    [InlineData("[req-1] 10.20.30.40 - GET /")]
    [InlineData("[req-2] /var/data/customers.2026.backup.csv - deleted")]
    [InlineData("[req-3] eu.api.payments.example.com - resolved")]
    [InlineData("[req-4] v10.2.3-preview.7 - installed")]
    [InlineData("[req-6] Data.Files/secret/Big.Report.Pdf - deleted")]
    [InlineData(@"[req-5] C:\Data\Shop.Orders.Backup - copied")]
    public void An_address_a_path_or_a_version_is_not_shortened_as_a_category(string message) =>
        Assert.Equal($"12:00:00 info {message}", Shown.Of($"[12:00:00 INF] {message}"));

    [Theory]
    [InlineData("10.20.30.40")]
    [InlineData("/var/data/customers.2026.backup.csv")]
    [InlineData("eu.api.payments.example.com")]
    public void A_real_category_that_is_no_type_name_is_shown_whole(string category) =>
        Assert.Equal($"1 info {category}: m", Shown.Of($$"""{"@t":"1","@m":"m","SourceContext":"{{category}}"}"""));

    [Theory]
    [InlineData("Error pages are switched off")]
    [InlineData("Warning lights were tested")]
    [InlineData("Debug symbols are missing")]
    [InlineData("Information about the order")]
    public void A_level_word_that_starts_a_sentence_stays_in_it_and_hides_nothing(string message) =>
        Assert.Equal($"09:10:11 {message}", Shown.Of($"[09:10:11] {message}", Shown.From(RecordLevel.Critical)));

    [Fact]
    public void A_word_that_may_be_the_level_is_filtered_as_one_and_is_shown_as_written()
    {
        const string Log = "[09:10:11] Error Payments timed out\n[09:10:12] Debug 7 items";

        Assert.Equal("09:10:11 Error Payments timed out", Shown.Of(Log, Shown.From(RecordLevel.Error)));
        Assert.Equal("Error Payments timed out\nDebug 7 items", Shown.Of(Log, Shown.By("{Message}")));
    }

    [Theory]
    [InlineData("Upstream answered:", """{"timestamp":"2026-12-21T11:59:58Z","status":502,"error":"Bad Gateway","path":"/pay"}""")]
    [InlineData("Upstream answered", """{"timestamp":"2026-12-21T11:59:58Z","status":502,"error":"Bad Gateway","path":"/pay"}""")]
    [InlineData("Could not handle:", "{\n  \"level\": \"info\",\n  \"message\": \"hello\",\n  \"orderId\": 7\n}")]
    [InlineData("Batch rejected", "{\"level\":\"info\",\"message\":\"a\",\"id\":1}\n{\"level\":\"info\",\"message\":\"b\",\"id\":2}")]
    [InlineData("Got", "{\"time\":\"12:00\",\"level\":\"info\",\"message\":\"a\"}\n\nand more")]
    [InlineData("Could not handle:", """{"@t":"2026-12-21T11:59:58Z","@m":"forwarded","OrderId":7}""")]
    public void JSON_inside_a_text_record_stays_in_it(string message, string json)
    {
        string log = $"[12:00:01 ERR] {message}\n{json}\nSystem.IO.IOException: full{Frames}\n[12:00:02 INF] next";

        Entries.Entry record = Shown.EntriesOf(log)[0];

        Assert.Equal($"{message}\n{json}", record.Message.ToString());
        Assert.Equal($"System.IO.IOException: full{Frames}", record.Exception.ToString());
    }

    [Theory]
    [InlineData("""{"@t":"1","@m":"first"}""", """{"@t":"2","@l":"Error","@m":"second"}""")]
    [InlineData("""{"ts":1766000000,"level":"info","msg":"first"}""", """{"ts":1766000001,"level":"error","msg":"second"}""")]
    public void JSON_records_after_a_bootstrap_loggers_text_are_records(string first, string second) => Assert.Equal(
        "info Starting up\ninfo first\nfail second",
        Shown.Of($"[12:00:00 INF] Starting up\n{first}\n{second}", Shown.By("{Level} {Message}")));

    [Theory]
    [InlineData("2026-12-20T04:54:18.123456789Z")]
    [InlineData("2026-12-20T04:54:17Z")]
    public void A_messages_own_timestamp_is_kept_where_Docker_would_repeat_its_prefix(string timestamp)
    {
        string message = new string('x', 16 * 1024 - "[INF] ".Length) + $"{timestamp} end";

        Assert.Equal(message, Shown.Of($"{Samples.Time} [INF] {message}", Shown.By("{Message}")));
    }

    [Theory]
    [InlineData("[ERR] ", "10.20.30.40 12:00:02 refused")]
    [InlineData("2026-12-21T12:00:01Z ERROR ", "12:30:00 has passed")]
    [InlineData("12:00:01 [Error] (Shop.Cart) ", "::1 refused")]
    public void A_time_or_a_colon_in_the_message_is_no_part_of_the_header(string header, string message) =>
        Assert.Equal(message, Shown.Of(header + message, Shown.By("{Message}")));

    [Fact]
    public void A_body_stays_in_its_record_after_earlier_JSON_records() => Assert.EndsWith(
        """{"level":"info","message":"a","id":1}""",
        Shown.Of("{\"@t\":\"1\",\"@m\":\"x\"}\n[ERR] Upstream said\n{\"level\":\"info\",\"message\":\"a\",\"id\":1}", Shown.From(RecordLevel.Error)),
        StringComparison.Ordinal);

    [Fact]
    public void A_sentence_that_contains_a_Microsoft_header_is_text() =>
        Assert.Equal("3 retries, then fail: step[2]", Shown.Of("3 retries, then fail: step[2]"));
}
