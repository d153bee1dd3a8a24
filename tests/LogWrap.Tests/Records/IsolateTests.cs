using LogWrap.Records;

namespace LogWrap.Tests.Records;

/// <summary>Localisation puts the bidi isolates FSI and PDI around a name.</summary>
public class IsolateTests
{
    private const string Open = "\u2068";
    private const string Close = "\u2069";
    private const string EscapedOpen = @"\u2068";
    private const string EscapedClose = @"\u2069";

    [Theory]
    [InlineData($"Hello, {Open}Dana{Close}", $"Hello, {Open}Dana{Close}")]
    [InlineData($"{Open}a {Open}b{Close} c{Close} {Open}d{Close}", $"{Open}a {Open}b{Close} c{Close} {Open}d{Close}")]
    [InlineData($"{Open}a", $"{EscapedOpen}a")]
    [InlineData($"a{Close} {Open}b{Close}", $"a{EscapedClose} {Open}b{Close}")]
    [InlineData($"{Open}a {Open}b{Close} {Open}c", $"{EscapedOpen}a {Open}b{Close} {EscapedOpen}c")]
    [InlineData($"{Open}a\nb{Close}", $"{EscapedOpen}a\n  b{EscapedClose}")]
    [InlineData($"\u2066a{Close} \u2067b{Close}", $@"\u2066a{EscapedClose} \u2067b{EscapedClose}")]
    public void Only_a_pair_that_is_balanced_on_its_line_passes(string message, string expected)
    {
        TextAssert.Rows(expected, Compose.Message("", message, default));

        // A template hands a message over in pieces, with styles between them.
        TextAssert.Rows(expected, Sgr.Strip(Compose.Record(new RecordOptions { Color = true }, record =>
        {
            Array.ForEach([.. message], c => record.AppendStyledText([c], "\e[1m", "\e[0m"));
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
}
