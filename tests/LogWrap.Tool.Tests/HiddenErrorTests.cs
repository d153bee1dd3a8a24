using System.Text;
using LogWrap.Tool.Filtering;
using LogWrap.Tool.Input;
using LogWrap.Tool.Printing;

namespace LogWrap.Tool.Tests;

/// <summary>No filter hides an error because the tool misread the lines around it.</summary>
public class HiddenErrorTests
{
    private static readonly ToolOptions ErrorsOnly = Shown.From(RecordLevel.Error);

    [Theory]
    [InlineData("[Error] Importer: The folder is missing", "fail Importer: The folder is missing")]
    [InlineData("[ERROR] The folder is missing", "fail The folder is missing")]
    [InlineData("[ fatal ] The folder is missing", "[ fatal ] The folder is missing")]
    public void A_line_that_starts_with_a_level_in_brackets_ends_the_record_before_it(string line, string shown) =>
        Assert.Equal(shown, Shown.Of($"[2026-03-04 09:10:11] [INF] Preparing\n{line}", ErrorsOnly));

    [Theory]
    [InlineData("ERROR importer: the folder is missing")]
    [InlineData("error: the folder is missing")]
    [InlineData("level=error msg=missing")]
    [InlineData("<Error> the folder is missing")]
    [InlineData("Error - the folder is missing")]
    [InlineData("[E] the folder is missing")]
    [InlineData("web01 2026-12-21 12:00:01 Error The folder is missing")]
    [InlineData("""{"level":"error","code":5}""")]
    [InlineData("importer|Error|the folder is missing")]
    [InlineData("""{"level":"error","msg":"the folder is missing"}""")]
    public void A_record_is_kept_if_one_of_its_lines_may_be_an_error_of_its_own(string line) =>
        Assert.Equal($"info Preparing\n  {line}", Shown.Of($"[INF] Preparing\n{line}\n[INF] Done", ErrorsOnly));

    [Theory]
    [InlineData("[INFO]  fail: Shop.Cart[0]", "[INFO]        Could not save", "fail Could not save")]
    [InlineData("[ERROR]  info: Shop.Cart[0]", "[ERROR]        Saved", "info Saved")]
    [InlineData("[INFO]  [12:00:01 WRN] Slow", "[INFO]", "warn Slow")]
    public void App_Services_tag_is_a_prefix_and_not_the_level(string first, string second, string shown) => Assert.Equal(
        shown,
        Shown.Of($"{Samples.Time}: {first}\n{Samples.Time}: {second}", Shown.By("{Level} {Message}")));

    [Theory]
    [InlineData("2001-12-01 08:00:00 entrypoint: starting")]
    [InlineData("2001-12-01 08:00:00 [INF] Starting")]
    public void A_record_with_only_a_clock_takes_no_date_from_an_earlier_line(string banner)
    {
        var recent = new ToolOptions { Filter = new() { Since = DateTimeOffset.Now.AddHours(-1) } };

        Assert.Equal("14:31:02 fail Payment failed", Shown.Of($"{banner}\n[14:31:02 ERR] Payment failed", recent));
    }

    [Theory]
    [InlineData("[INF] Listening on:\n{\"time\":\"12:00\",\"level\":\"error\",\"msg\":\"broke\"}")]
    [InlineData("[INF] On:\n{\"time\":\"12:00\",\"level\":\"info\",\"msg\":\"a\"}\n{\"time\":\"12:00\",\"level\":\"error\",\"msg\":\"broke\"}")]
    [InlineData("[12:00:00 INF] ready\nError Shop.Cart 2026-12-21 12:00:01 broke")]
    [InlineData("2026-03-04T09:10:11.123Z [INFO]  fail: Shop.Cart[0] broke")]
    [InlineData("03-04 09:10:11.691  41  41 I DOTNET  : fail: Shop.Cart[0]\n03-04 09:10:11.691  41  41 I DOTNET  :       broke")]
    [InlineData("2026-12-21T12:00:00.0000000Z: [ERROR]  broke")]
    public void An_error_in_an_unusual_place_is_shown(string log) =>
        Assert.Matches("(?s)(fail|error).*broke", Shown.Of(log, ErrorsOnly));

    [Theory]
    [InlineData("[ Error ] Payment failed")]
    [InlineData("Unhandled exception. Exception: x")]
    public void An_error_with_no_time_takes_no_date_from_a_banner(string line) => Assert.Equal(
        line,
        Shown.Of($"2001-12-01 08:00:00 entrypoint\n{line}", new() { Filter = new() { Since = DateTimeOffset.Now.AddHours(-1) } }));

    [Theory]
    [InlineData("[INF] a\n", "[INF] b\r\n", "\nok\n[ERR] in UTF-8 again\n")]
    [InlineData("[INF] a\n", "[INF] b\r\n", "[ERR] with no line ending")]
    [InlineData("[INF] a ", "appended in the middle of a line\r\n", "")]
    [InlineData("[INF] a\n", "Ошибка: диск полон\r\n", "")]
    [InlineData("[INF] a\na\0b\0c\0\n[ERR] only zero bytes\n", "", "")]
    public void The_encoding_may_change_before_or_after_any_line(string utf8, string utf16, string utf8Again)
    {
        byte[] bytes = [.. Encoding.UTF8.GetBytes(utf8), .. Encoding.Unicode.GetBytes(utf16), .. Encoding.UTF8.GetBytes(utf8Again)];

        Assert.Equal(utf8 + utf16 + utf8Again, Encoding.UTF8.GetString(new InputDecoder(bytes, fallback: null).ToUtf8(bytes, isLast: true)));
    }

    [Theory]
    [InlineData("timed out$", @"\r\n")]
    [InlineData("timed out$", @"\r")]
    [InlineData(@"out\n +at", @"\r\n")]
    public void A_pattern_finds_the_end_of_a_line_before_any_line_ending(string pattern, string lineEnding)
    {
        string log = $$"""{"@t":"1","@m":"Failed","@x":"It timed out{{lineEnding}}   at A.B()"}""";
        ToolOptions options = Shown.By("{Message}") with { Filter = new() { Included = [new SearchPattern(pattern)] } };

        Assert.StartsWith("Failed", Shown.Of(log, options), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("utf-8", "utf-16", false)]
    [InlineData("utf-8", "utf-16", true)]
    [InlineData("utf-16", "utf-8", false)]
    public void A_file_may_change_between_UTF8_and_UTF16_and_back(string first, string second, bool hasByteOrderMark)
    {
        var (outer, inner) = (Encoding.GetEncoding(first), Encoding.GetEncoding(second));
        byte[] bytes =
        [
            .. outer.GetBytes("[INF] Starting\r\n"),
            .. hasByteOrderMark ? inner.Preamble : [], .. inner.GetBytes("[ERR] Café failed\r\n"),
            .. outer.GetBytes("[WRN] Stopping\r\n"),
        ];

        var shown = new Shown(new()).Add(new InputDecoder(bytes, fallback: null).ToUtf8(bytes, isLast: true));

        Assert.Equal("info Starting\nfail Café failed\nwarn Stopping", shown.Finish());
    }
}
