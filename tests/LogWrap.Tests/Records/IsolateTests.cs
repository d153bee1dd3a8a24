using LogWrap.Records;

namespace LogWrap.Tests.Records;

/// <summary>In the cases, &lt; and &gt; stand for FSI and PDI, and F and P for their escaped forms.</summary>
public class IsolateTests
{
    [Theory]
    [InlineData("Hello, <Dana>", "Hello, <Dana>")]
    [InlineData("<a <b> c> <d>", "<a <b> c> <d>")]
    [InlineData("<a", "Fa")]
    [InlineData("a> <b>", "aP <b>")]
    [InlineData("<a <b> <c", "Fa <b> Fc")]
    [InlineData("<a\nb>", "Fa\n  bP")]
    [InlineData("\u2066a> \u2067b>", @"\u2066aP \u2067bP")]
    public void Only_a_pair_that_is_balanced_on_its_line_passes(string message, string expected)
    {
        TextAssert.Rows(Decode(expected), Compose.Message("", Decode(message), default));

        // A template hands a message over in pieces, with styles between them.
        TextAssert.Rows(Decode(expected), Sgr.Strip(Compose.Record(new RecordOptions { Color = true }, record =>
        {
            Array.ForEach([.. Decode(message)], c => record.AppendStyledText([c], "\e[1m", "\e[0m"));
            record.AppendLine();
        })));
    }

    [Fact]
    public void Escaping_an_open_one_leaves_the_styles_with_their_text() => TextAssert.Same(
        "\e[1m\\u2068\e[0ma\e[4mb\e[0m",
        Compose.Record(new RecordOptions { Color = true }, record =>
        {
            record.AppendStyledText("\u2068", "\e[1m", "\e[0m");
            record.AppendText("a");
            record.AppendStyledText("b", "\e[4m", "\e[0m");
        }));

    private static string Decode(string text) =>
        string.Concat(text.Select(c => c switch { '<' => "\u2068", '>' => "\u2069", 'F' => @"\u2068", 'P' => @"\u2069", _ => c.ToString() }));
}
