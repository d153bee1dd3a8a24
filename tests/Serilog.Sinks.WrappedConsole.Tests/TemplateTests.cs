using System.Globalization;
using Serilog.Events;
using Serilog.Sinks.SystemConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Tests;

public class TemplateTests
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    [Fact]
    public void A_table_after_a_line_end_stays_intact()
    {
        string rule = "+" + new string('-', 48) + "+", row = "| Sku" + new string(' ', 38) + "Count |";
        TextAssert.Rows(
            $"[12:00:00 WRN] Stock:\n  {rule}\n  {row}\n  {rule}",
            Events.Through(to => to.WrappedConsole(59, formatProvider: Invariant), Events.Create($"Stock:\n{rule}\n{row}\n{rule}")));
    }

    [Theory]
    [InlineData("{Message:lj}{NewLine}", null, "ab\ncd ef")]
    [InlineData("{Message:lj}{NewLine}", 4, "ab\ncd\n  ef")]
    [InlineData("{Message}\n{Exception}", 40, "ab\ncd ef\n  E")]
    [InlineData("{Message}.{NewLine}", 40, "ab\n  cd ef.")]
    [InlineData("{Level}{NewLine}{Message}{NewLine}", 40, "Warning\nab\n  cd ef")]
    public void A_messages_lines_start_at_column_0_only_if_the_template_holds_nothing_else(string template, int? width, string expected) => TextAssert.Rows(
        expected, Events.Through(to => to.WrappedConsole(width, outputTemplate: template, formatProvider: Invariant), Events.Create("ab\ncd ef", Unruly.Saying("E"))));

    [Theory]
    [InlineData("{Timestamp:'\e[2m'HH:mm'\e[0m'} {Message}{NewLine}")]
    [InlineData("{UtcTimestamp:'\e[2m'HH:mm'\e[0m'} {Message}{NewLine}")]
    [InlineData("\e]8;;https://example.test/help\e\\{Level}\e]8;;\e\\ {Message}{NewLine}")]
    [InlineData("\e]8;;https://example.test/orders/{Id}?at={Level}\a{Message}\e]8;;\a{NewLine}")]
    public void Colours_and_links_in_a_template_are_kept_as_the_stock_sink_does(string template)
    {
        LogEvent logEvent = Events.Create("text", properties: ("Id", 7));
        TextAssert.Same(
            Events.Through(to => to.Console(outputTemplate: template, formatProvider: Invariant), logEvent),
            Events.Through(to => to.WrappedConsole(32, outputTemplate: template, formatProvider: Invariant), logEvent));
    }

    [Fact]
    public void A_templates_link_takes_no_cells_is_carried_over_a_break_and_cannot_be_ended_by_a_value()
    {
        const string Open = "\e]8;;https://example.test/a%20%C3%A9\\u001B\\%0Ab\e\\", Close = "\e]8;;\e\\";
        string output = Events.Through(
            to => to.WrappedConsole(8, outputTemplate: "\e]8;;https://example.test/{Id}\e\\{Message}" + Close + "{NewLine}", formatProvider: Invariant, theme: AnsiConsoleTheme.Code, applyThemeToRedirectedOutput: true),
            Events.Create("one two three", properties: ("Id", "a é\e\\\nb")));
        TextAssert.Rows($"{Open}one two{Close}\n  {Open}three{Close}", Sgr.Strip(output));
    }

    [Fact]
    public void A_link_that_the_template_never_ends_is_escaped() => TextAssert.Rows(
        @"\u001B]8;;a\u0007",
        Events.Through(to => to.WrappedConsole(outputTemplate: "\e]8;;{Message:l}{NewLine}", formatProvider: Invariant), Events.Create("{A}", properties: ("A", "a\a"))));

    [Theory]
    [InlineData("{Message}")]
    [InlineData("{Message:lj}")]
    [InlineData("{Message:j}")]
    [InlineData("{A} {Properties} {Properties:j}")]
    public void A_subclass_renders_itself_wherever_the_stock_sink_lets_it(string template)
    {
        var card = new MaskedScalar(4111111111111111);
        LogEventPropertyValue[] values =
        [
            card, new MaskedScalar("4111"), new MaskedScalar(true), new MaskedScalar(null), new MaskedScalar(Guid.Empty), new MaskedSequence(), new MaskedStructure(), new MaskedDictionary(),
            new SequenceValue([card]), new StructureValue([new("Card", card)]), new DictionaryValue([KeyValuePair.Create<ScalarValue, LogEventPropertyValue>(card, card)]),
        ];
        LogEvent[] events = [.. values.Select(value => Events.Create("{A}", properties: [("A", value), ("B", value)]))];
        string stock = Events.Through(to => to.Console(outputTemplate: template + "{NewLine}", formatProvider: Invariant), events);
        TextAssert.Same(stock, Events.Through(to => to.WrappedConsole(outputTemplate: template + "{NewLine}", formatProvider: Invariant), events));
        Assert.Equal(template != "{Message:j}", stock.StartsWith("****", StringComparison.Ordinal));
    }

    private sealed class MaskedScalar(object? value) : ScalarValue(value)
    {
        public override void Render(TextWriter output, string? format = null, IFormatProvider? formatProvider = null) => output.Write("****");
    }

    private sealed class MaskedSequence() : SequenceValue([new ScalarValue(1)])
    {
        public override void Render(TextWriter output, string? format = null, IFormatProvider? formatProvider = null) => output.Write("****");
    }

    private sealed class MaskedStructure() : StructureValue([new("A", new ScalarValue(1))])
    {
        public override void Render(TextWriter output, string? format = null, IFormatProvider? formatProvider = null) => output.Write("****");
    }

    private sealed class MaskedDictionary() : DictionaryValue([])
    {
        public override void Render(TextWriter output, string? format = null, IFormatProvider? formatProvider = null) => output.Write("****");
    }
}
