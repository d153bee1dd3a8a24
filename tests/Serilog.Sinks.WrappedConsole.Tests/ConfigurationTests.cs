using System.Globalization;
using System.Text;
using LogWrap;
using Microsoft.Extensions.Configuration;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting.Display;

namespace Serilog.Sinks.WrappedConsole.Tests;

public class ConfigurationTests
{
    private static readonly LogEvent Event = Events.Create("one two three four five");

    [Theory]
    [InlineData("""{ "WriteTo": [{ "Name": "WrappedConsole", "Args": { "width": 30 } }] }""", "[12:00:00 WRN] one two three\n               four five")]
    [InlineData("""{ "AuditTo": [{ "Name": "WrappedConsole", "Args": { "width": 30, "longWords": "Keep" } }] }""", "[12:00:00 WRN] one two three\n               four five")]
    [InlineData("""{ "WriteTo": [{ "Name": "WrappedConsole", "Args": { "width": 30, "wrap": "Never" } }] }""", "[12:00:00 WRN] one two three four five")]
    [InlineData("""{ "WriteTo": [{ "Name": "PinnedLogPane", "Args": { "height": 5, "width": 30, "wrap": "Never" } }] }""", "[12:00:00 WRN] one two three four five")]
    [InlineData(
        """
        { "WriteTo": [{ "Name": "WrappedConsole", "Args": { "formatter": "Serilog.Formatting.Json.JsonFormatter, Serilog",
          "theme": "Serilog.Sinks.SystemConsole.Themes.AnsiConsoleTheme::Code, Serilog.Sinks.Console" } }] }
        """,
        "[12:00:00 WRN] one two three four five")]
    [InlineData("""{ "WriteTo": ["WrappedConsole"] }""", "[12:00:00 WRN] one two three four five")]
    [InlineData("""{ "WriteTo": [{ "Name": "PinnedLogPane", "Args": { "height": 5 } }] }""", "[12:00:00 WRN] one two three four five")]
    [InlineData(
        """{ "WriteTo": [{ "Name": "Async", "Args": { "configure": [{ "Name": "WrappedConsole", "Args": { "width": 30 } }] } }] }""",
        "[12:00:00 WRN] one two three\n               four five")]
    [InlineData(
        """
        { "WriteTo": [{ "Name": "WrappedConsole", "Args": { "width": 15, "hangingIndent": 3,
          "formatter": { "type": "Serilog.Templates.ExpressionTemplate, Serilog.Expressions", "template": "{@m}\n" } } }] }
        """,
        "one two three\n   four five")]
    public void The_sink_is_found_with_no_Using(string json, string expected) => TextAssert.Rows(expected, Write(json, Event));

    [Theory]
    [InlineData("WriteTo", "WrappedConsole", "")]
    [InlineData("AuditTo", "WrappedConsole", "")]
    [InlineData("WriteTo", "PinnedLogPane", """, "height": 5""")]
    [InlineData("WriteTo", "PinnedLogPane", """, "height": 5, "scrollbackLevel": "Off" """)]
    public void Pretty_binds(string to, string name, string others) => TextAssert.Rows(
        "warn one two three\n  four five", Write($$"""{ "{{to}}": [{ "Name": "{{name}}", "Args": { "pretty": true, "width": 20 {{others}} } }] }""", Event));

    [Fact]
    public void Pretty_does_not_displace_a_formatter() => Assert.StartsWith(
        "{\"Timestamp\":",
        Write("""{ "WriteTo": [{ "Name": "WrappedConsole", "Args": { "pretty": true, "formatter": "Serilog.Formatting.Json.JsonFormatter, Serilog" } }] }""", Event),
        StringComparison.Ordinal);

    [Fact]
    public void Folding_and_its_namespaces_bind()
    {
        const string Json = """{ "WriteTo": [{ "Name": "WrappedConsole", "Args": { "width": 60, "foldExceptions": true, "foldedNamespaces": ["Acme"], "expandValues": true } }] }""";
        TextAssert.Rows(
            "[12:00:00 WRN] m\n  E\n     at Db.Open\n     ... 2 frames in Acme",
            Write(Json, Events.Create("m", Unruly.Saying("E\n   at Acme.Db.Open()\n   at Acme.Db.Run()\n   at Acme.Db.Start()"))));
    }

    [Fact]
    public void The_released_signatures_still_pass_their_arguments_on()
    {
        const string Template = "{Level} {Message}{NewLine}";
        const LogEventLevel All = LevelAlias.Minimum;
        const LongWords Cut = LongWords.Cut;
        const WrapMode Auto = WrapMode.Auto;
        CultureInfo culture = CultureInfo.InvariantCulture;
        var formatter = new MessageTemplateTextFormatter(Template, culture);
        using var writer = new StringWriter();
        var stored = new LogPane();
        string pane = TestEnvironment.Capture(() =>
        {
            using Logger logger = new LoggerConfiguration()
                .WriteTo.WrappedConsole(21, All, Template, culture, null, null, null, false, null, Cut, false, writer)
                .AuditTo.WrappedConsole(21, All, Template, culture, null, null, null, false, null, Cut, false, writer)
                .WriteTo.WrappedConsole(formatter, 21, All, null, null, null, 8, Cut, writer)
                .AuditTo.WrappedConsole(formatter, 21, All, null, null, null, 8, Cut, writer)
                .WriteTo.PinnedLogPane(3, LogEventLevel.Warning, 21, All, Template, culture, null, null, Cut, false)
                .WriteTo.LogPane(stored, All, Template, culture, null, null, Cut, false)
                .WriteTo.WrappedConsole(21, All, Template, culture, null, null, null, false, null, Cut, false, writer, Auto, false, null, false, false)
                .AuditTo.WrappedConsole(21, All, Template, culture, null, null, null, false, null, Cut, false, writer, Auto, false, null, false)
                .WriteTo.WrappedConsole(formatter, 21, All, null, null, null, 8, Cut, writer, Auto, false, null, false, false)
                .AuditTo.WrappedConsole(formatter, 21, All, null, null, null, 8, Cut, writer, Auto, false, null, false)
                .WriteTo.PinnedLogPane(3, LogEventLevel.Warning, 21, All, Template, culture, null, null, Cut, false, Auto, false, null, false, false)
                .WriteTo.PinnedLogPane(3, "Off", 21, All, Template, culture, null, null, Cut, false, Auto, false, null, false, false)
                .WriteTo.LogPane(stored, All, Template, culture, null, null, Cut, false, false, null, false)
                .CreateLogger();
            logger.Write(Event);
        }).Output;
        stored.Write(writer, 21, 4);
        TextAssert.Rows(string.Join('\n', Enumerable.Repeat("Warning one two three\n        four five", 13)), writer + pane);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Console_SetOut_after_set_up_takes_effect(bool isPinned)
    {
        Serilog.Configuration.LoggerSinkConfiguration to = new LoggerConfiguration().WriteTo;
        CultureInfo culture = CultureInfo.InvariantCulture;
        using Logger logger = (isPinned ? to.PinnedLogPane(3, formatProvider: culture) : to.WrappedConsole(formatProvider: culture)).CreateLogger();
        TextAssert.Rows("[12:00:00 WRN] one two three four five", TestEnvironment.Capture(() => logger.Write(Event)).Output);
    }

    private static string Write(string json, LogEvent logEvent)
    {
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes($$"""{ "Serilog": {{json}} }"""));
        IConfiguration configuration = new ConfigurationBuilder().AddJsonStream(stream).Build();
        return TestEnvironment.Capture(() =>
        {
            using Logger logger = new LoggerConfiguration().ReadFrom.Configuration(configuration).CreateLogger();
            logger.Write(logEvent);
        }).Output;
    }
}
