using System.Text;
using System.Text.Json;
using LogWrap.Tool.Printing;

namespace LogWrap.Tool.Tests;

/// <summary>--output raw and --output clef.</summary>
public class OutputFormatTests
{
    private static readonly ToolOptions Raw = new() { Output = OutputFormat.Raw };
    private static readonly ToolOptions Clef = new() { Output = OutputFormat.Clef };

    public static TheoryData<string> Logs { get; } =
        [.. Directory.GetFiles(Samples.PathOf(""), "*", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(Samples.PathOf(""), path))];

    public static TheoryData<string, string> PrefixedLogs
    {
        get
        {
            TheoryData<string, string> data = [];
            foreach ((string prefix, string name) in Samples.Prefixes.Keys.SelectMany(prefix => Samples.Names.Select(name => (prefix, name))))
            {
                data.Add(prefix, name);
            }

            return data;
        }
    }

    [Theory]
    [MemberData(nameof(Logs))]
    public void A_log_survives_both_formats(string name) => AssertSurvives(Samples.Read(name));

    [Theory]
    [MemberData(nameof(PrefixedLogs))]
    public void A_prefixed_log_survives_both_formats(string prefix, string name) => AssertSurvives(Samples.Behind(prefix, Samples.Read(name)));

    [Theory]
    [InlineData("\uFEFF\e[32m[12:00:01 INF]\e[0m a\r\n\r\n[12:00:02 ERR] b\r\n\r\n")]
    [InlineData("[12:00:01 INF] a\r[12:00:02 ERR] b")]
    [InlineData("\n\nplain\n\n\ntext\n\n")]
    [InlineData("{\"@t\":\"1\",\"@m\":\"a\"}{\"@t\":\"2\",\"@m\":\"b\"}\n\n{\n  \"@t\": \"3\",\n  \"A\": [1,\n 2]\n}\n\n")]
    [InlineData("[12:00:01 INF] got\n{\"level\":\"error\",\"time\":\"12:00:01\",\"msg\":\"m\"}\n\n{\n  \"a\": 1\n}\n[12:00:02] Info Started")]
    [InlineData("[12:00:01 AUDIT] a\n{\"@t\":\"1\",\"@mt\":\"{A}\",\"A\":\"\\ud83d \\u001b\",\"@@t\":1}")]
    public void Odd_lines_survive_both_formats(string log) => AssertSurvives(log);

    [Fact]
    public void Raw_output_keeps_bytes_that_are_not_UTF8()
    {
        byte[] log = [.. "[INF] caf"u8, 0xE9, .. "\n"u8];
        Assert.Equal(log, Written.Bytes(log, Raw));
    }

    [Theory]
    [InlineData("a | [INF] 1\nb | [ERR] 2\na | more\nb |    at A.B()\n", "b | [ERR] 2\nb |    at A.B()\n")]
    [InlineData("[ERR] 1\r\nmore\r\n\r\n[INF] 2\r\n\r\n[ERR] 3", "[ERR] 1\r\nmore\r\n\r\n[ERR] 3")]
    [InlineData("{\"@t\":\"1\",\"@m\":\"a\"}{\"@t\":\"2\",\"@l\":\"Error\"}\n{\"@t\":\"3\"}\n\n", "{\"@t\":\"1\",\"@m\":\"a\"}{\"@t\":\"2\",\"@l\":\"Error\"}\n")]
    public void Raw_output_has_only_the_lines_of_the_kept_records(string log, string expected) =>
        Assert.Equal(expected, Written.Text(log, Shown.From(RecordLevel.Error) with { Output = OutputFormat.Raw }));

    [Fact]
    public void Raw_output_cannot_drive_a_terminal() =>
        TextAssert.Same(@"[INF] a\u001B[2J\u000Db" + "\n[INF] c\n", Written.Text("[INF] c\n[INF] a\e[2J\rb\r\n[INF] c", Raw, isTerminal: true).ReplaceLineEndings("\n")[8..]);

    [Fact]
    public void A_text_record_becomes_plain_CLEF() => TextAssert.Same(
        """
        {"@t":"2026-12-21T11:00:01.0000000Z","@l":"Error","@m":"Für 7","@x":"A.BException: x\n   at A.B()","SourceContext":"Shop.Cart"}

        """.ReplaceLineEndings("\n"),
        Written.Text("2026-12-21 12:00:01 +01:00 [ERR] Shop.Cart: Für 7\nA.BException: x\n   at A.B()", Clef));

    [Fact]
    public void Values_keep_their_JSON_types()
    {
        JsonElement record = Written.Objects(
            """{"LogLevel":"Warning","Message":"m 7","State":{"Id":7,"Tags":["a"],"{OriginalFormat}":"m {Id}"},"Scopes":[{"Message":"s","Id":6,"User":"ann"}]}""", new())[0];
        Assert.Equal(
            ("m {Id}", "7", """["a"]""", "ann"),
            (record.GetProperty("@mt").GetString(), record.GetProperty("Id").GetRawText(), record.GetProperty("Tags").GetRawText(), record.GetProperty("User").GetString()));
    }

    [Fact]
    public void An_error_inside_a_record_is_still_kept_after_conversion()
    {
        string clef = Written.Text("[12:00:01 INF] a\nlevel=error b\n[12:00:02 INF] c", Clef);
        TextAssert.Same("12:00:01 info a\n  level=error b", Shown.Of(clef, Shown.From(RecordLevel.Error)));
    }

    [Fact]
    public void Any_bytes_can_be_written()
    {
        string[] pieces = ["{", "}", "\"@t\":\"1\",", "\"@m\":\"a\"", "\n", "\r", " ", "a | ", "12:00:01 ERR ", "info: A", "   at A.B()", "\e", "'", "x=", "7", "```"];
        var random = new Random(43);
        for (int count = 0; count < 500; count++)
        {
            ReaderInvariants.EveryOutputHoldsAnyBytes(Encoding.UTF8.GetBytes(string.Concat(random.GetItems(pieces, 30))), random.Next(1, 100));
        }
    }

    private static void AssertSurvives(string log)
    {
        Assert.Equal(log, Written.Text(log, Raw));
        string clef = Written.Text(log, Clef);
        Assert.NotEmpty(Written.ObjectsIn(clef));
        TextAssert.Same(Shown.Of(log, new() { Width = 80 }), Shown.Of(clef, new() { Width = 80 }));
    }
}
