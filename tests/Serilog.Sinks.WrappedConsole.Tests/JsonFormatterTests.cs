using System.Globalization;
using System.Text.Json;
using CsCheck;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Formatting.Compact;
using Serilog.Formatting.Display;
using Serilog.Formatting.Json;
using Serilog.Templates;
using Serilog.Templates.Themes;

namespace Serilog.Sinks.WrappedConsole.Tests;

public class JsonFormatterTests
{
    [Fact]
    public void An_event_that_is_one_JSON_object_stays_one_valid_line()
    {
        ITextFormatter[] formatters =
        [
            new CompactJsonFormatter(),
            new RenderedCompactJsonFormatter(),
            new JsonFormatter(),
            new ExpressionTemplate("{ {@m, A} }\n", theme: TemplateTheme.Code, applyThemeWhenOutputIsRedirected: true),
        ];

        // A lone surrogate is not valid in any formatter's JSON.
        Gen<string> text = Texts.Any.Select(any => string.Concat(any.EnumerateRunes()) + "\u2028 }");
        Gen.Select(Gen.OneOfConst(formatters), text, Gen.OneOfConst<int?>(null, 20)).Check(
            input =>
            {
                (ITextFormatter formatter, string value, int? width) = input;
                string output = Sgr.Strip(Events.Through(to => to.WrappedConsole(formatter, width), Events.Create("{A}", properties: ("A", value))));
                using var json = JsonDocument.Parse(Assert.Single(TextAssert.SplitRows(output)));
                JsonElement properties = formatter is JsonFormatter ? json.RootElement.GetProperty("Properties") : json.RootElement;
                Assert.Equal(value, properties.GetProperty("A").GetString());
            },
            cases: 600);
    }

    [Theory]
    [InlineData("{Warning} one two three four}")]
    [InlineData("{\"a\": 1} one two three {\"b\": 2}")]
    [InlineData("{\"a\": \"one two three four}")]
    [InlineData("{\"a\": \"one\ntwo three four\"}")]
    public void Other_text_in_braces_is_wrapped(string text)
    {
        LogEvent logEvent = Events.Create("{A}", properties: ("A", text));
        var formatter = new MessageTemplateTextFormatter("{Message:l}{NewLine}", CultureInfo.InvariantCulture);
        RecordAssert.IsSafe(Events.Through(to => to.WrappedConsole(formatter, width: 12), logEvent), 12, allowColors: false);
    }
}
