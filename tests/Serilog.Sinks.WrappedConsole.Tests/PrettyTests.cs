using System.Globalization;
using LogWrap;
using Serilog.Configuration;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting.Compact;
using Serilog.Sinks.SystemConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Tests;

public class PrettyTests
{
    private static readonly CultureInfo Culture = CultureInfo.InvariantCulture;

    [Fact]
    public void It_overrides_the_template_and_the_theme_while_wrapping() => TextAssert.Rows(
        "\e[43m\e[30mwarn\e[39m\e[49m \e[2mShop.Orders:\e[22m Sent tea\n  E",
        Write((to, output) => to.WrappedConsole(40, outputTemplate: "{Level}", formatProvider: Culture, theme: AnsiConsoleTheme.Code, applyThemeToRedirectedOutput: true, output: output, pretty: true)));

    [Fact]
    public void What_is_not_wrapped_is_the_same_to_the_byte()
    {
        const string Template = "{Level} {Message}{NewLine}{Exception}";
        string With(bool pretty) => Write((to, output) =>
            to.WrappedConsole(outputTemplate: Template, formatProvider: Culture, theme: AnsiConsoleTheme.Code, applyThemeToRedirectedOutput: true, output: output, pretty: pretty));
        Assert.Contains('\e', With(pretty: false));
        TextAssert.Same(With(pretty: false), With(pretty: true));
    }

    [Fact]
    public void A_formatter_writes_what_reaches_no_terminal_at_any_width() => Assert.Matches(
        """^\{"@t":.*"SourceContext":"Shop.Orders"\}\r?\n$""", Write((to, output) => to.WrappedConsole(new CompactJsonFormatter(), 40, output: output, pretty: true)));

    [Fact]
    public void A_pane_takes_it()
    {
        var pane = new LogPane();
        Write((to, _) => to.LogPane(pane, formatProvider: Culture, pretty: true));
        using var writer = new StringWriter();
        pane.Write(writer, 40, 2);
        TextAssert.Rows("warn Shop.Orders: Sent tea\n  E", Sgr.Strip(writer.ToString()));
    }

    [Fact]
    public void It_allocates_nothing()
    {
        using var writer = new CountingWriter();
        using Logger logger = new LoggerConfiguration().WriteTo.WrappedConsole(70, formatProvider: Culture, applyThemeToRedirectedOutput: true, output: writer, pretty: true).CreateLogger();
        Assert.True(logger.BindMessageTemplate("Sent {Count} of {Sku}", [2, "tea"], out MessageTemplate? template, out IEnumerable<LogEventProperty>? values));
        var logEvent = new LogEvent(DateTimeOffset.Now, LogEventLevel.Information, null, template, [.. values, new(Constants.SourceContextPropertyName, new ScalarValue("Shop.Orders"))]);
        Assert.Equal(0, Memory.AllocatedBy(() => logger.Write(logEvent)));
        Assert.NotEqual(0, writer.Writes);
    }

    private static string Write(Func<LoggerSinkConfiguration, TextWriter, LoggerConfiguration> sink)
    {
        using var writer = new StringWriter();
        using Logger logger = sink(new LoggerConfiguration().WriteTo, writer).CreateLogger();
        logger.ForContext(Constants.SourceContextPropertyName, "Shop.Orders").Warning(Unruly.Saying("E"), "Sent {Sku}", "tea");
        return writer.ToString();
    }
}
