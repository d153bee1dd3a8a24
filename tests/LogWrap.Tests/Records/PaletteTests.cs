using CsCheck;
using LogWrap.Records;

namespace LogWrap.Tests.Records;

public class PaletteTests
{
    private const string Plain = "info Shop: Took 12 ms";

    [Theory]
    [InlineData("category=bright-black", "\e[90mShop:\e[39m")]
    [InlineData(" Category = BOLD white on red ;", "\e[1m\e[37m\e[41mShop:")]
    [InlineData("number=208", "\e[38;5;208m12")]
    [InlineData("number=on #00ff7f", "\e[48;2;0;255;127m12")]
    [InlineData("information=italic underline", "\e[3m\e[4minfo")]
    [InlineData("information-message=red", "\e[31mTook ")]
    [InlineData("message=red", "\e[31mTook ")]
    [InlineData("information=none; category=none; number=none", Plain)]
    public void A_role_takes_the_style(string colors, string expected) => Assert.Contains(expected, Show(colors), StringComparison.Ordinal);

    [Theory]
    [InlineData("categry=red", "'categry' is not a role")]
    [InlineData("3=red", "'3' is not a role")]
    [InlineData("number", "'number' has no valid style")]
    [InlineData("number=256", "'number=256' has no valid style")]
    [InlineData("number=red on", "'number=red on' has no valid style")]
    [InlineData("number=#12345g", "'number=#12345g' has no valid style")]
    public void A_bad_value_is_named_with_its_key_and_an_example(string colors, string problem)
    {
        string message = Assert.Throws<ArgumentException>(() => Show(colors)).Message;
        Assert.StartsWith("PrettyOptions:Colors must be like 'category=bright-black;", message, StringComparison.Ordinal);
        Assert.EndsWith($"but was '{colors}': {problem}.", message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_variable_overrides_the_option_role_by_role()
    {
        string output = TestEnvironment.With("LOGWRAP_COLORS", "number=blue", () => Show("number=red; category=red"));
        Assert.Contains("\e[34m12", output, StringComparison.Ordinal);
        Assert.Contains("\e[31mShop:", output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_bad_variable_is_reported_once_as_text_and_ignored()
    {
        string expected = Show("number=red");
        string error = TestEnvironment.Capture(() =>
        {
            Assert.Equal(expected, TestEnvironment.With("LOGWRAP_COLORS", "category=blue; number=\e[2J", () => Show("number=red")));
            TestEnvironment.With("LOGWRAP_COLORS", "x", () => Show(""));
        }).Error;
        Assert.StartsWith("LOGWRAP_COLORS must be like", Assert.Single(TextAssert.SplitRows(error)), StringComparison.Ordinal);
        Assert.DoesNotContain('\e', error);
    }

    [Fact]
    public void Any_accepted_style_adds_only_SGR_sequences()
    {
        int accepted = 0;
        Gen<string> word = Gen.Frequency((9, Gen.OneOfConst("red", "on", "bright-cyan", "0", "255", "#a1B2c3", "bold", "dim", "none", "\e[2J", "1;2", "5m")), (1, Texts.Any));
        word.Array[1, 3].Select(words => "number=" + string.Join(' ', words)).Check(colors =>
        {
            if (Xunit.Record.Exception(() => Show(colors)) is not ArgumentException)
            {
                TextAssert.Rows(Plain, Sgr.Strip(Show(colors)));
                accepted++;
            }
        });
        Assert.NotEqual(0, accepted);
    }

    private static string Show(string colors) => Compose.Pretty(
        "Shop", "Took 12 ms", new RecordOptions { Width = 39, Color = true, Settings = new PrettySettings(new PrettyOptions { Colors = colors }) });
}
