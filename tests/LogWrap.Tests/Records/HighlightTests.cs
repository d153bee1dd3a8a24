using System.Text.RegularExpressions;
using CsCheck;
using LogWrap.Records;
using LogWrap.Terminals;

namespace LogWrap.Tests.Records;

/// <summary>Each case is its own input, with «name text» around what has a style.</summary>
public partial class HighlightTests
{
    private static readonly RecordOptions Options = new() { Color = true, LongWords = LongWords.CutAtPunctuation };

    private static readonly Dictionary<string, string> Names = new()
    {
        ["\e[1m"] = "bold",
        ["\e[2m"] = "dim",
        ["\e[1m\e[31m"] = "red",
        ["\e[32m"] = "green",
        ["\e[33m"] = "yellow",
        ["\e[34m"] = "blue",
        ["\e[35m"] = "sql",
        ["\e[36m"] = "cyan",
    };

    [Theory]
    [InlineData("Request finished HTTP/1.1 «bold GET» «blue http://a.test/500» - «yellow 404» «cyan 200» - «cyan 1.5ms»")]
    [InlineData("Request finished HTTP/1.1 «bold POST» «blue https://a.test/» application/json «cyan 503» - «green 201» - - «cyan 9ms»")]
    [InlineData("Request finished HTTP/2 «bold GET» «blue https://a.test/» - - - «green 304» - - «cyan 9ms»")]
    [InlineData("Request finished HTTP/1.1 «bold POST» «blue http://a.test/» - «cyan 120» - «red 500» «cyan 0» - «cyan 128.2ms»")]
    [InlineData("it is «cyan true» that (a, b) was «cyan null» and so we run «sql select» a «sql from» b «sql where» c = «cyan 1»")]
    [InlineData("see the page «blue ftp://a.test/x» or [«cyan 7»] and <«green 'b'»> then «cyan false»")]
    [InlineData("Request path: «bold GET» /a, Response status code: «yellow 404»")]
    [InlineData("HTTP «bold GET» /x/404 responded «red 500» in «cyan 300» ms")]
    [InlineData("Received HTTP response headers after «cyan 81ms» - «red 503»")]
    [InlineData("End processing HTTP request after «cyan 404ms» - «green 399»")]
    [InlineData("Setting HTTP status code «yellow 400».")]
    [InlineData("Response status code does not indicate success: «red 502» (Bad Gateway).")]
    [InlineData("Response:\nStatusCode: «red 500»")]
    [InlineData("Received HTTP/1.1 response «red 502».")]
    [InlineData("Execution attempt. Source: «green 'rates'», Result: «red '503'», Attempt: «green '0'»")]
    [InlineData("Call failed. Status code: «red 'Unavailable'», Message: «cyan 'No route'».")]
    [InlineData("Finished. Status code: «green 'OK'»")]
    [InlineData("Health check db with status «red Unhealthy», cache «yellow Degraded»")]
    [InlineData("Copied «cyan 500» files - «cyan 404» left")]
    [InlineData("Request starting HTTP/1.1 «bold PUT» /a - «cyan 500»")]
    [InlineData("GET it, or DELETE all, or «bold DELETE» /orders/7")]
    public void A_status_is_known_by_its_message(string marked) => Expect(marked);

    [Theory]
    [InlineData("(«cyan 6ms») «cyan -1.5», «cyan 12KB» Id:«cyan 7» n=«cyan 80%» or «cyan 3».")]
    [InlineData("sha256 utf-8 c-1042 2nd 0x1F v1.2 1.0.0 10.0.0.1:80 2026-12-21 12:00:01 /a/7 @p0 #4 Shop.cs:52 1\uFE0F\u20E3 4\U0001F3FD")]
    [InlineData("«cyan 0f8fad5b-d9cb-469f-a165-70867728950e» «cyan true» «cyan False» («cyan null») nullable")]
    [InlineData("Polling every «cyan 00:00:30», up «cyan 1.02:03:04.5670000», since 21/12/2026 12:00:01 or 12:30")]
    [InlineData("{\n  «dim \"a\"» : «green \"b\"»\n} and «green \"c\"»: d")]
    [InlineData("Can't open the shop's till")]
    [InlineData("The users' files from 'way back, a «cyan 24»\" screen and a «cyan 27»\" one, and Run()'s caller's name")]
    [InlineData("Found «green 'the shop's 2 tills'» and «green \"a \\\" 1\"», «green ''»")]
    [InlineData("{«dim \"a\"»:«cyan 1»,«dim \"b\"»:[«green \"http://a.test\"»]}")]
    [InlineData("Path «green \"C:\\temp\\\"» is gone, using «green \"D:\\data\"»")]
    [InlineData("An \"open quote\nends\" nowhere")]
    [InlineData("See («blue https://a.test/7?b='c'&d=1»), then")]
    [InlineData("«dim System.Collections.»List`1 «dim Shop.»Cart.Add(x) «dim Shop.»OrdersController.Get Program.cs ASP.NET example.com «dim Übersicht.»Größe")]
    public void Values_are_coloured_and_prose_is_not(string marked) => Expect(marked);

    [Theory]
    [InlineData("«sql SELECT» \"o\".\"Order\" «sql AS» \"From\"\n«sql FROM» \"Orders\" «sql AS» \"o\"\n«sql WHERE» \"o\".\"Note\" = «green 'it''s FROM me'» «sql LIMIT» «cyan 2»")]
    [InlineData("«sql SELECT» «sql TOP»(«cyan 1») [o].[Order By]\n«sql FROM» [Orders] «sql AS» [o]\n«sql WHERE» [o].[Name] = «green N'Set'»")]
    [InlineData("«sql SET» «sql NOCOUNT» «sql ON»;\n«sql UPDATE» [Orders] «sql SET» [Total] = @p0\n«sql OUTPUT» «cyan 1»\n«sql WHERE» [Id] = @p1;")]
    [InlineData("«sql SELECT» o.id, o.end::text\n«sql FROM» orders «sql AS» o\n«sql WHERE» o.id = «sql ANY» ($1)")]
    [InlineData("-- the shop's list\n\n«sql SELECT» «cyan 1» -- FROM 'x'")]
    [InlineData("Ran: «sql select» id, name «sql from» users «sql where» id «sql in» @ids «sql and» key = «green 'or'» in «cyan 5» ms")]
    [InlineData("«sql select»\n  id, total\n«sql from» orders o\n«sql order» «sql by» total «sql desc»")]
    [InlineData("«sql Select» * «sql From» Users\n«sql Where» Id = @Id")]
    [InlineData("«sql select» id, name «sql from» users «sql where» active")]
    [InlineData("«sql select» count(*) «sql from» users")]
    [InlineData("«sql insert» «sql into» users (name) «sql values» (@name)")]
    [InlineData("«sql update» users «sql set» name = @name")]
    [InlineData("«sql delete» «sql from» users «sql where» id = «cyan 1»")]
    [InlineData("«sql with» paid «sql as» («sql select» * «sql from» orders)")]
    [InlineData("«sql DELETE» «sql FROM» \"Orders\"\nAnd then it ran on «green \"db\"»")]
    [InlineData("«sql SELECT» *\n«sql FROM»\nUsers u\n«sql where» u.Id = @id «sql and»\nName «sql is» «sql null»\n«sql And» Age = @n\n«sql Order» «sql By» Name\n  because it is not up")]
    [InlineData("«sql SELECT» «cyan 1» /* don't select\nall */ «sql WHERE» a «sql IN» («green 'one»\n«green select and or'», ARRAY[«green 'a'»]) «sql OR» b")]
    [InlineData("«sql CREATE» «sql UNIQUE» «sql CLUSTERED» «sql INDEX» [IX] «sql ON» [B] ([N]);")]
    [InlineData("«sql CREATE» «sql SCHEMA» shop;")]
    [InlineData("«sql COMMENT» «sql ON» «sql COLUMN» \"B\".\"N\" «sql IS» «green 'name'»;")]
    [InlineData("«sql select» id, name «sql from» users u «sql order» «sql by» id")]
    [InlineData("«sql update» Users «sql set» Visits += «cyan 1»")]
    [InlineData("«sql insert» Users(Name) «sql values» (@n)")]
    public void SQL_has_its_keywords_coloured(string marked) => Expect(marked);

    [Theory]
    [InlineData("Select a shop from the list")]
    [InlineData("select one from the list")]
    [InlineData("Select items from cart")]
    [InlineData("Select red, green or blue")]
    [InlineData("Select item(s) from the list, or none")]
    [InlineData("Select «green \"Save\"» from the menu")]
    [InlineData("Update the order set by the user")]
    [InlineData("Delete from queue where possible")]
    [InlineData("Select items from stock where available today")]
    [InlineData("Delete from cache failed with no key")]
    [InlineData("Insert into the slot and create table of contents")]
    [InlineData("The SELECT permission was denied on the object «green 'Orders'»")]
    [InlineData("The INSERT statement conflicted with the FOREIGN KEY constraint «green \"FK\"»")]
    [InlineData("CREATE TABLE permission denied in database «green 'shop'»")]
    [InlineData("Ran «green \"SELECT * FROM a\"»")]
    [InlineData("Failed to merge branch as it is not up to date")]
    [InlineData("Could not delete from Redis using key «green \"user:1\"»")]
    [InlineData("Failed to insert into Orders (again), as it is not open")]
    [InlineData("Create table Orders (it already exists)")]
    [InlineData("Select one from «cyan 3» options")]
    [InlineData("Select red, green, blue, yellow, or black")]
    [InlineData("exec user_process caused: no such file or directory")]
    public void Prose_is_no_SQL(string marked) => Expect(marked);

    [Fact]
    public void In_a_real_log_only_what_is_quoted_is_a_string_and_only_EF_Cores_later_lines_are_SQL() => Assert.All(RealLog.Records, record =>
    {
        string[] lines = Marked(Highlighted("", record.Message, Options)).Split('\n');
        Assert.All(lines.Index(), line => Assert.Equal(
            record.Category.EndsWith(".Command", StringComparison.Ordinal) && line.Index > 0 && line.Item.Trim() != ");", line.Item.Contains("«sql", StringComparison.Ordinal)));
        Assert.All(Regex.Matches(string.Join('\n', lines), "«green (.*?)»"), found => Assert.Matches("""^('[^']*'|"[^"]*"|200)$""", found.Groups[1].Value));
    });

    [Fact]
    public void A_style_carries_over_a_break_and_ends_with_each_row() => TextAssert.Rows(
        "> \e[32m'one two\e[39m\n  \e[32mthree'\e[39m x", Highlighted("> ", "'one two three' x", Options with { Width = 12 }));

    [Fact]
    public void A_messages_own_colours_win() => TextAssert.Rows(
        "\e[35m1 2\e[0m \e[36m3\e[39m 4\e[1m4\e[0m", Highlighted("", "\e[35m1 2\e[0m 3 4\e[1m4\e[0m", Options with { AllowMessageColors = true }));

    [Theory]
    [InlineData(RecordLevel.Information, "green")]
    [InlineData(RecordLevel.Warning, "cyan")]
    [InlineData(RecordLevel.Critical, "cyan")]
    public void No_string_is_green_in_a_warning_or_worse(RecordLevel level, string color) => Assert.EndsWith(
        $"Card «{color} 'c-1'»",
        Marked(Compose.Record(Options with { Pretty = true, Width = 40 }, record =>
        {
            record.TryStartPretty(default, level, category: null);
            record.AppendRows("Card 'c-1'", 0);
        })),
        StringComparison.Ordinal);

    [Fact]
    public void Scopes_are_dim() => Assert.EndsWith(
        "\n  «dim => Id:7»", Marked(Compose.Pretty(null, "m", Options with { Width = 40 }, exception: "=> Id:7")), StringComparison.Ordinal);

    [Fact]
    public void With_the_styles_removed_any_text_has_its_plain_rows()
    {
        Gen<string> piece = Gen.OneOf(Texts.Any, Gen.OneOfConst(
            " ", " ", "\n", "'", "\"", "\\", "500", "6ms", "true", "A.Bc", "GET /", "http://a", "Request finished HTTP", " - ", "SELECT * FROM a", "where", "[", "N'", "--", "/*", "*/", "\n   at A.B()", "A.BException: "));
        Gen.Select(piece.Array[0, 12], Gen.Int[1, 160]).Check(input => HighlightInvariants.AddsOnlyStyles(string.Concat(input.Item1), input.Item2), cases: 5000);
    }

    // Each would run for hours if it took quadratic time.
    [Theory]
    [InlineData("", "\"")]
    [InlineData("", " 'a")]
    [InlineData("", " \"a")]
    [InlineData("", "1")]
    [InlineData("", ".")]
    [InlineData("", "A.")]
    [InlineData("", "1.")]
    [InlineData("", "select a,")]
    [InlineData("SELECT 1 ", "[")]
    [InlineData("SELECT 1 ", " \"a")]
    [InlineData("SELECT 1 ", "/*\n")]
    [InlineData("SELECT 1 ", "\n'a")]
    [InlineData("500 Request finished HTTP", " - ")]
    public void A_megabyte_of_hostile_text_is_highlighted(string start, string piece) =>
        HighlightInvariants.AddsOnlyStyles(start + string.Concat(Enumerable.Repeat(piece, 1_000_000 / piece.Length)), width: 100);

    private static void Expect(string marked) => TextAssert.Same(marked, Marked(Highlighted("", Marks().Replace(marked, ""), Options)));

    /// <summary>Writes a message as the tool does with a template, which highlights it without Pretty's header and gutter.</summary>
    private static string Highlighted(string header, string message, RecordOptions options)
    {
        using var writer = new StringWriter();
        using var record = RecordBuilder.Rent(options with { Target = OutputTarget.ForWriter(), IsInTool = true });
        if (header.Length == 0)
        {
            record.StartBareMessage();
        }

        Compose.AppendMessage(record, header, message);
        record.WriteTo(writer);
        return writer.ToString();
    }

    private static string Marked(string output) =>
        Run().Replace(output, run => $"«{Names.GetValueOrDefault(run.Groups[1].Value, "?")} {run.Groups[2].Value}»").ReplaceLineEndings("\n").TrimEnd('\n');

    [GeneratedRegex(@"«\w+ |»")]
    private static partial Regex Marks();

    [GeneratedRegex(@"((?:\e\[\d+m)+)([^\e]+)(?:\e\[(?:22|39|0)m)+")]
    private static partial Regex Run();
}
