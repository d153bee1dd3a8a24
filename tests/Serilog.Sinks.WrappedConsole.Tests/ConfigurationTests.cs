using System.Globalization;
using System.Text;
using Microsoft.Extensions.Configuration;
using Serilog.Core;
using Serilog.Events;

namespace Serilog.Sinks.WrappedConsole.Tests;

public class ConfigurationTests
{
    private static readonly LogEvent Event = Events.Create("one two three four five");

    [Theory]
    [InlineData("""{ "WriteTo": [{ "Name": "WrappedConsole", "Args": { "width": 30 } }] }""", "[12:00:00 WRN] one two three\n               four five")]
    [InlineData("""{ "AuditTo": [{ "Name": "WrappedConsole", "Args": { "width": 30, "longWords": "Keep" } }] }""", "[12:00:00 WRN] one two three\n               four five")]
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
    public void The_sink_is_found_with_no_Using(string json, string expected)
    {
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes($$"""{ "Serilog": {{json}} }"""));
        IConfiguration configuration = new ConfigurationBuilder().AddJsonStream(stream).Build();
        TextAssert.Rows(expected, TestEnvironment.Capture(() =>
        {
            using Logger logger = new LoggerConfiguration().ReadFrom.Configuration(configuration).CreateLogger();
            logger.Write(Event);
        }).Output);
    }

    [Fact]
    public void Console_SetOut_after_set_up_takes_effect()
    {
        using Logger logger = new LoggerConfiguration().WriteTo.WrappedConsole(formatProvider: CultureInfo.InvariantCulture).CreateLogger();
        TextAssert.Rows("[12:00:00 WRN] one two three four five", TestEnvironment.Capture(() => logger.Write(Event)).Output);
    }
}
