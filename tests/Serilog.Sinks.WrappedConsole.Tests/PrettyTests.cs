using System.Diagnostics;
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
    public void It_overrides_the_template_while_wrapping() => TextAssert.Rows(
        "\e[43m\e[30mwarn\e[39m\e[49m \e[2mShop.Orders:\e[22m Sent \e[36mtea\e[39m\n  E",
        Write((to, output) => to.WrappedConsole(40, outputTemplate: "{Level}", formatProvider: Culture, applyThemeToRedirectedOutput: true, output: output, pretty: true)));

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

    [Theory]
    [InlineData("{Level} {SourceContext} {Message}", "Sent tea")]
    [InlineData("{Tenant:u} {Sku} {Missing} {Total:0.00} {EventId}", "Sent tea Tenant=T1 Total=1.50 EventId=7")]
    [InlineData("{Properties:j} {Tenant}", "Sent tea Total=1.5 EventId=7 Tenant=t1")]
    [InlineData("{SpanId}", "Sent tea SpanId=b7ad6b7169203331")]
    public void The_tag_precedes_the_message_and_the_values_that_the_template_names_follow_it(string template, string shown) => TextAssert.Rows(
        $"warn #4736 S: {shown}",
        Events.Through(to => to.WrappedConsole(59, outputTemplate: template, formatProvider: Culture, pretty: true), Traced()));

    [Theory]
    [InlineData("{Timestamp:HH:mm:ss.fff}", "12:00:00.123 warn")]
    [InlineData("{UtcTimestamp:o}", "12:00:00.1230000 warn")]
    [InlineData("{Timestamp:yyyy-MM-dd HH:mm}", "12:00:00 warn")]
    public void The_time_has_as_many_decimal_places_as_the_templates(string template, string start) => Assert.StartsWith(
        start,
        Events.Through(to => to.WrappedConsole(80, outputTemplate: template, formatProvider: Culture, pretty: true), Events.Create("m")),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("Sent {A} now", "Sent \e[36mc-1\e[39m now")]
    [InlineData("Sent '{A}'", "Sent \e[36m'c-1'\e[39m")]
    [InlineData("See http://{A}/x", "See \e[34mhttp://c-1/x\e[39m")]
    [InlineData("{A}", "c-1")]
    public void A_string_argument_is_cyan_unless_highlighting_knows_better(string template, string shown) => Assert.EndsWith(
        $"\e[49m {shown}",
        Events.Through(to => to.WrappedConsole(40, formatProvider: Culture, applyThemeToRedirectedOutput: true, pretty: true), Events.Create(template, properties: ("A", "c-1"))).TrimEnd(),
        StringComparison.Ordinal);

    [Fact]
    public void An_exception_is_shown_once_by_each_sink()
    {
        LogEvent failure = Events.Create("m", Unruly.Saying("System.Exception: bad\n   at A.B()\n   at A.C()"));
        const string Rows = "warn m\n  Exception: bad\n    at A.B()\n    at A.C()\nwarn m\n  Exception: bad\n    ... as above, up to A.C";

        TextAssert.Rows(Rows, Events.Through(to => to.WrappedConsole(40, formatProvider: Culture, pretty: true), failure, failure));
        TextAssert.Rows(Rows, Events.Through(to => to.WrappedConsole(40, formatProvider: Culture, pretty: true), failure, failure));
    }

    [Fact]
    public void A_tag_and_values_allocate_nothing()
    {
        using var writer = new CountingWriter();
        using Logger logger = new LoggerConfiguration()
            .WriteTo.WrappedConsole(70, outputTemplate: "{Tenant} {Properties}", formatProvider: Culture, applyThemeToRedirectedOutput: true, output: writer, pretty: true)
            .CreateLogger();
        LogEvent logEvent = Traced();

        Assert.Equal(0, Memory.AllocatedBy(() => logger.Write(logEvent)));
    }

    [Theory]
    [InlineData("Unknown currency {A} for {B}", "GBP ", "", "Unknown currency \"GBP \" for \"\"")]
    [InlineData("{A} to {B}.", " a", "b c", "\" a\" to b c.")]
    [InlineData("Name '{A}' and {B:l}.", "a ", "", "Name 'a ' and .")]
    [InlineData("通貨{A}です{B}。", "GBP ", "", "通貨\"GBP \"です\"\"。")]
    [InlineData("GET /a{A}{B} done", "", "", "GET /a done")]
    public void A_string_argument_keeps_its_quotes_if_whitespace_would_be_hidden(string template, string a, string b, string shown) => TextAssert.Rows(
        $"warn {shown}",
        Events.Through(to => to.WrappedConsole(59, formatProvider: Culture, pretty: true), Events.Create(template, properties: [("A", a), ("B", b)])));

    [Fact]
    public void A_value_is_quoted_if_its_end_would_be_unclear() => TextAssert.Rows(
        "warn m A=\"\" B=\"b c\" C=\"x=1\" D=d",
        Events.Through(
            to => to.WrappedConsole(59, outputTemplate: "{Properties}", formatProvider: Culture, pretty: true),
            Events.Create("m", properties: [("A", ""), ("B", "b c"), ("C", "x=1"), ("D", "d")])));

    private static LogEvent Traced()
    {
        var eventId = new StructureValue([new("Id", new ScalarValue(7)), new("Name", new ScalarValue("Sent"))]);
        LogEvent plain = Events.Create("Sent {Sku}", properties: [("Sku", "tea"), ("Tenant", "t1"), ("Total", 1.5), ("EventId", eventId), ("SourceContext", "S")]);
        return new LogEvent(
            plain.Timestamp,
            plain.Level,
            exception: null,
            plain.MessageTemplate,
            plain.Properties.Select(pair => new LogEventProperty(pair.Key, pair.Value)),
            ActivityTraceId.CreateFromString("4bf92f3577b34da6a3ce929d0e0e4736"),
            ActivitySpanId.CreateFromString("b7ad6b7169203331"));
    }

    private static string Write(Func<LoggerSinkConfiguration, TextWriter, LoggerConfiguration> sink)
    {
        using var writer = new StringWriter();
        using Logger logger = sink(new LoggerConfiguration().WriteTo, writer).CreateLogger();
        logger.ForContext(Constants.SourceContextPropertyName, "Shop.Orders").Warning(Unruly.Saying("E"), "Sent {Sku}", "tea");
        return writer.ToString();
    }
}
