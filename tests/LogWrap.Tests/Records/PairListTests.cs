using CsCheck;
using LogWrap.Records;

namespace LogWrap.Tests.Records;

/// <summary>Lists of pairs, code fences and the limit on a message's rows.</summary>
public class PairListTests
{
    private const string Pairs = "Protocol: HTTP/1.1\nMethod: POST\nPathBase: \nPath: /orders";

    private static readonly Gen<string> Pair =
        Gen.Select(Gen.OneOfConst("A", "Host", "Content-Length"), Gen.OneOf(Gen.OneOfConst("", "1", "text/html; q=1", "倉庫", "{\"a\": [1, 2]}"), Texts.Unicode), (name, value) => $"{name}: {value}");

    private static readonly Gen<string> Message =
        Gen.Frequency((12, Pair), (1, Texts.Unicode), (1, Gen.Const("```"))).Array[0, 14].Select(lines => string.Join('\n', lines));

    [Fact]
    public void Pairs_fill_their_rows_and_are_not_split() => TextAssert.Rows(
        "info Request:\n  Protocol: HTTP/1.1  Method: POST\n  PathBase:  Path: /orders\n  User-Agent: Mozilla/5.0 (X11; Linux\n    x86_64) Firefox/140.0\n  Status: 201\n  Done",
        Show($"Request:\n{Pairs}\nUser-Agent: Mozilla/5.0 (X11; Linux x86_64) Firefox/140.0\nStatus: 201\nDone", 39));

    [Fact]
    public void A_pairs_name_is_dim() =>
        Assert.Contains("\e[2mMethod:\e[22m", Compose.Pretty(null, "Request\n" + Pairs, new RecordOptions { Width = 50, Color = true }), StringComparison.Ordinal);

    [Theory]
    [InlineData("A: 1\nB: 2\nC: 3")]
    [InlineData("A:   1\nBb:  2\nCcc: 3\nD:   4")]
    [InlineData("A: 1\nB: 2\nC: 3\nD:\n  E: 5")]
    [InlineData("A a: 1\nB b: 2\nC c: 3\nD d: 4")]
    [InlineData("```\nA: 1\nB: 2\nC: 3\nD: 4\n```")]
    [InlineData("~~~\nA: 1\nB: 2\nC: 3\nD: 4\n~~~")]
    [InlineData("Reply: ```yaml\nA: 1\nB: 2\nC: 3\nD: 4")]
    [InlineData("````\n```\nA: 1\nB: 2\nC: 3\nD: 4\n```\n````")]
    [InlineData("Passed:\nFailed:\nA: timeout\nB: timeout")]
    [InlineData("a.c:1:2: one\na.c:2:2: two\n12:00:01: three\n12:00:02: four")]
    [InlineData("Shop.OrderException: refused\nA: 1\nB: 2\nC: 3\nD: 4")]
    public void Other_lines_keep_their_rows(string lines) =>
        Assert.Equal(lines.Split('\n').Length + 1, TextAssert.SplitRows(Show("m\n" + lines, 50)).Length);

    [Fact]
    public void An_exception_soft_output_and_inline_values_are_not_filled()
    {
        string[] outputs =
        [
            Compose.Pretty(null, "m", new RecordOptions { Width = 50 }, exception: Pairs),
            Compose.Pretty(null, "m\n" + Pairs, new RecordOptions { Wrap = WrapMode.Soft }, target: LogWrap.Terminals.OutputTarget.ForSoftWriter()),
            Show("m\n" + Pairs, 50, new PrettyOptions { InlineValues = true }),
        ];
        Assert.All(outputs, output => Assert.Equal(5, TextAssert.SplitRows(output).Length));
    }

    [Fact]
    public void Code_in_a_fence_is_neither_expanded_nor_folded() => TextAssert.Rows(
        "info m\n  ```\n  {\"first\": \"one two\", \"second\":\n    \"three four\"}\n     at System.A.B()\n     at System.A.C()\n     at System.A.D()\n     at System.A.E()\n  ```",
        Show("m\n```\n{\"first\": \"one two\", \"second\": \"three four\"}\n   at System.A.B()\n   at System.A.C()\n   at System.A.D()\n   at System.A.E()\n```", 36));

    [Fact]
    public void Backticks_inside_a_sentence_open_no_fence() =>
        Assert.Contains("Method: POST  PathBase:", Show("Use ``` for your code\n" + Pairs, 59), StringComparison.Ordinal);

    [Theory]
    [InlineData(2, "info a\n  b\n  ... 3 more rows")]
    [InlineData(5, "info a\n  b\n  c\n  d\n  e")]
    public void A_message_is_cut_after_its_limit(int maxRows, string expected) =>
        TextAssert.Rows(expected, Show("a\nb\nc\nd\ne", 30, new PrettyOptions { MaxMessageRows = maxRows }));

    [Fact]
    public void Filling_changes_only_whitespace() => Gen.Select(Message, Gen.Int[1, 150]).Check(test =>
    {
        (string message, int width) = test;
        string inline = Show(message, width, new PrettyOptions { InlineValues = true });
        Assert.Equal(WithoutSpace(inline), WithoutSpace(Show(message, width)));
        PrettyInvariants.StaysTextAndFits("C", message, width);
    }, cases: 1000);

    [Fact]
    public void A_panes_height_is_exact() => Gen.Select(Message, Gen.Int[1, 150], Gen.Int[1, 12].Nullable()).Check(test =>
    {
        (string message, int width, int? maxRows) = test;
        var pane = new LogPane();
        using (var record = RecordBuilder.Rent(OptionsFor(null, new PrettyOptions { MaxMessageRows = maxRows }) with { Color = true }))
        {
            Compose.AppendPretty(record, "C", message);
            pane.Add(record, RecordLevel.Information);
        }

        List<int> widths = [];
        pane.VisitRows(width, 1_000_000, (row, list) => list.Add(TextWrap.CellWidth(row.Text)), widths, color: true);
        Assert.Equal(widths.Count, pane.Height(width));
        Assert.InRange(widths.Max(), 1, width);
    });

    [Fact]
    public void Filling_and_cutting_allocate_nothing()
    {
        RecordOptions options = OptionsFor(40, new PrettyOptions { MaxMessageRows = 2 }) with { Color = true, Target = LogWrap.Terminals.OutputTarget.ForWriter() };
        using var writer = new CountingWriter();
        Assert.Equal(0, Memory.AllocatedBy(() =>
        {
            using var record = RecordBuilder.Rent(options);
            Compose.AppendPretty(record, "C", "Request\n" + Pairs);
            record.WriteTo(writer);
        }));
        Assert.NotEqual(0, writer.Writes);
    }

    private static RecordOptions OptionsFor(int? width, PrettyOptions? pretty) =>
        new() { Pretty = true, Width = width, Settings = new PrettySettings(pretty ?? new()) };

    private static string Show(string message, int width, PrettyOptions? pretty = null) => Compose.Pretty(null, message, OptionsFor(width, pretty));

    private static string WithoutSpace(string output) => string.Concat(output.Where(c => !char.IsWhiteSpace(c)));
}
