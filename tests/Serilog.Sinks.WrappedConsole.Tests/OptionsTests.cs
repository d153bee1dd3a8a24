using System.Text;
using LogWrap;
using Microsoft.Extensions.Configuration;
using Serilog.Core;
using Serilog.Events;
using Serilog.Sinks.SystemConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Tests;

/// <summary>The options object, in code and in configuration.</summary>
public class OptionsTests
{
    private static readonly LogEvent Event =
        Events.Create("Sent {Count}", properties: [("Count", 12), ("SourceContext", "Shop.Billing.Ledger"), ("Tenant", "t1"), ("Region", "eu")]);

    [Fact]
    public void There_is_a_property_for_each_parameter() => Assert.All(
        typeof(WrappedConsoleSinkExtensions).GetMethods().Where(method => method.IsStatic).SelectMany(method => method.GetParameters()[1..])
            .Select(parameter => parameter.Name!).Except(["options", "configure"]),
        name => Assert.NotNull(typeof(WrappedConsoleSinkOptions).GetProperty(char.ToUpperInvariant(name[0]) + name[1..])));

    [Theory]
    [InlineData("WriteTo", "WrappedConsole", "")]
    [InlineData("AuditTo", "WrappedConsole", "")]
    [InlineData("WriteTo", "PinnedLogPane", "\"height\": 3,")]
    public void Configuration_reaches_every_sink(string section, string name, string args) => TextAssert.Rows(
        "warn Shop.Billing.Ledger: Sent 12 Region=eu",
        Configured(
            $$"""{{args}} "options": { "Pretty": true, "Width": 80, "PrettyOptions": { "ShowTime": false, "Category": "Full", "Show": ["Properties"], "Hide": ["Tenant"] } }""",
            section,
            name));

    [Fact]
    public void The_older_keys_count_beside_the_options() => TextAssert.Rows(
        "warn Sent 12", Configured(""" "pretty": true, "width": 30, "options": { "PrettyOptions": { "Category": "Hidden" } } """));

    [Fact]
    public void Colours_and_a_theme_come_from_configuration()
    {
        string output = Configured("""
            "options": { "Pretty": true, "Width": 50, "ApplyThemeToRedirectedOutput": true, "PrettyOptions": { "ShowTime": false, "Colors": "number=red" },
              "Theme": "Serilog.Sinks.SystemConsole.Themes.AnsiConsoleTheme::Code, Serilog.Sinks.Console" }
            """);
        Assert.StartsWith("\e[38;5;0229mwarn", output, StringComparison.Ordinal);
        Assert.Contains("\e[31m12", output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(""" "Width": "wide" """, "Width must be a whole number of 1 or more, but was 'wide'.")]
    [InlineData(""" "Pretty": "yes" """, "Pretty must be true or false, but was 'yes'.")]
    [InlineData(""" "PrettyOptions": { "Category": "Long" } """, "PrettyOptions:Category must be one of Short, Full, Hidden, but was 'Long'.")]
    [InlineData(""" "PrettyOptions": { "Colors": "number=teal" } """, "but was 'number=teal'")]
    public void A_bad_value_in_configuration_throws(string option, string message) =>
        Assert.Contains(message, Assert.ThrowsAny<Exception>(() => Configured($$""" "options": { {{option}} } """)).GetBaseException().Message, StringComparison.Ordinal);

    [Fact]
    public void WriteLine_gets_soft_Pretty_and_ThreadId_needs_no_enricher() => Assert.Equal(
        [$"12:00:00 warn Billing.Ledger: Sent 12 ThreadId={Environment.CurrentManagedThreadId}"],
        Written(options => options.PrettyOptions.Show.Add("ThreadId")));

    [Fact]
    public void A_theme_replaces_the_default_colours()
    {
        string output = Written(options => (options.Theme, options.ApplyThemeToRedirectedOutput) = (AnsiConsoleTheme.Code, true))[0];
        Assert.Contains("\e[38;5;151m12", output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_delegate_that_throws_does_not_fail_the_call_or_the_next_event()
    {
        int calls = 0;
        using Logger logger = new LoggerConfiguration()
            .WriteTo.WrappedConsole(options => options.WriteLine = _ => throw new InvalidOperationException($"Call {++calls}"))
            .CreateLogger();
        logger.Write(Event);
        logger.Write(Event);
        Assert.Equal(2, calls);
    }

    [Fact]
    public void A_pane_takes_the_options()
    {
        var pane = new LogPane();
        using Logger logger = new LoggerConfiguration()
            .WriteTo.LogPane(pane, options => (options.Pretty, options.PrettyOptions.Category) = (true, CategoryStyle.Hidden))
            .CreateLogger();
        logger.Write(Event);
        using var writer = new StringWriter();
        pane.Write(writer, 30, 1);
        TextAssert.Rows("warn Sent 12", writer.ToString());
    }

    [Fact]
    public void A_pane_is_coloured_for_redirected_output_on_request()
    {
        var pane = new LogPane();
        using (var logger = new LoggerConfiguration().WriteTo.LogPane(pane, options => options.ApplyThemeToRedirectedOutput = true).CreateLogger())
        {
            logger.Information("Paid");
        }

        using var rows = new StringWriter();
        pane.Write(rows, width: 40, height: 1);
        Assert.Contains("\e[", rows.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void An_option_that_cannot_be_followed_is_refused()
    {
        Assert.Throws<ArgumentException>(() => Written(options => options.Output = TextWriter.Null));
        Assert.Throws<ArgumentException>(() => Written(options => options.BatchWrites = true));
        Assert.Throws<ArgumentException>(() => Written(options => options.HangingIndent = 4));
        Assert.Throws<ArgumentException>(() => new LoggerConfiguration().AuditTo.WrappedConsole(options => options.BatchWrites = true));
        Assert.Throws<ArgumentException>(() => new LoggerConfiguration().WriteTo.LogPane(new LogPane(), options => options.Output = TextWriter.Null));
    }

    private static List<string> Written(Action<WrappedConsoleSinkOptions> configure)
    {
        List<string> records = [];
        using Logger logger = new LoggerConfiguration()
            .WriteTo.WrappedConsole(options =>
            {
                (options.Pretty, options.WriteLine) = (true, records.Add);
                configure(options);
            })
            .CreateLogger();
        logger.Write(Event);
        return records;
    }

    private static string Configured(string args, string section = "WriteTo", string name = "WrappedConsole")
    {
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes($$"""{ "Serilog": { "{{section}}": [{ "Name": "{{name}}", "Args": { {{args}} } }] } }"""));
        IConfiguration configuration = new ConfigurationBuilder().AddJsonStream(stream).Build();
        return TestEnvironment.Capture(() =>
        {
            using Logger logger = new LoggerConfiguration().ReadFrom.Configuration(configuration).CreateLogger();
            logger.Write(Event);
        }).Output;
    }
}
