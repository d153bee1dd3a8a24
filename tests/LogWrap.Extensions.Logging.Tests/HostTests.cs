using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging.Console;

namespace LogWrap.Extensions.Logging.Tests;

/// <summary>Registration and configuration in a default host.</summary>
public class HostTests
{
    private const string Unwrapped = "info: Shop.Orders[0]\n      one two three four five";
    private const string Wrapped = "info: Shop.Orders[0]\n      one two three\n      four five";

    [Fact]
    public void Redirected_output_is_not_wrapped_unless_a_width_is_given() => TextAssert.Rows(Unwrapped, Run("", logging => logging.AddWrappedConsole()));

    [Fact]
    public void Called_twice_each_record_appears_once() => TextAssert.Rows(Wrapped, Run("", logging => logging.AddWrappedConsole().AddWrappedConsole(20).AddConsole()));

    [Fact]
    public void The_last_call_that_names_a_formatter_wins()
    {
        TextAssert.Rows(Unwrapped, Run("", logging => logging.AddWrappedConsole(20).AddSimpleConsole()));
        TextAssert.Rows(Wrapped, Run("", logging => logging.AddWrappedConsole().AddJsonConsole().AddWrappedConsole(20)));
    }

    [Fact]
    public void Code_overrides_configuration() => TextAssert.Rows(Wrapped, Run("FormatterOptions:Width=99", logging => logging.AddWrappedConsole(20)));

    [Theory]
    [InlineData("FormatterOptions:Width=20", Wrapped)]
    [InlineData("FormatterOptions:Width=20;FormatterName=Simple", Wrapped)]
    [InlineData("FormatterOptions:Width=20;FormatterName=WRAPPED", Wrapped)]
    [InlineData("FormatterOptions:Width=", Unwrapped)]
    [InlineData("FormatterOptions:Width=20;FormatterOptions:Wrap=never", Unwrapped)]
    [InlineData("FormatterOptions:Template={Category:short}: {Message};FormatterOptions:SingleLine=true", "Orders: one two three four five")]
    [InlineData("FormatterName=systemd", "<6>Shop.Orders[0] one two three four five")]
    [InlineData("Format=Systemd", "<6>Shop.Orders[0] one two three four five")]
    [InlineData("FormatterOptions:Compact=true;FormatterOptions:ShortenCategory=True", "info: Orders[0] one two three four five")]
    [InlineData("FormatterOptions:SingleLine=true;IncludeScopes=true", "info: Shop.Orders[0] => Batch one two three four five")]
    [InlineData("FormatterOptions:IncludeScopes=false;IncludeScopes=true", Unwrapped)]
    [InlineData("TimestampFormat=zzz ;UseUtcTimestamp=true", "+00:00 " + Unwrapped)]
    [InlineData("TimestampFormat='a';FormatterOptions:TimestampFormat='b'", "b" + Unwrapped)]
    [InlineData("FormatterOptions:LongWords=Keep;FormatterOptions:Width=13", "info:\n  Shop.Orders[0]\n      one two\n      three\n      four\n      five")]
    public void Settings_bind(string settings, string expected) => TextAssert.Rows(expected, Run(settings, logging => logging.AddWrappedConsole()));

    // The formatter is asked directly, since on Windows the provider takes the colour out of redirected output.
    [Theory]
    [InlineData("FormatterOptions:ColorBehavior=enabled", "0", "\e[40m\e[1m\e[33mwarn\e[39m\e[22m\e[49m")]
    [InlineData("", "1", "\e[40m\e[1m\e[33mwarn\e[39m\e[22m\e[49m")]
    [InlineData("DisableColors=true", "1", "warn")]
    public void Colour_binds_by_its_key_and_by_the_older_one(string settings, string forceColor, string level)
    {
        string output = TestEnvironment.With("FORCE_COLOR", forceColor, () =>
        {
            using IHost host = Builder(settings, logging => logging.AddWrappedConsole()).Build();
            return host.Services.GetServices<ConsoleFormatter>().Single(formatter => formatter.Name == "wrapped").Format("m");
        });
        TextAssert.Rows(level + ": Shop.Orders[0]\n      m", output);
    }

    [Fact]
    public void An_operators_json_wins_over_the_call() =>
        Assert.StartsWith("{\"EventId\":0", Run("FormatterName=json", logging => logging.AddWrappedConsole(20)), StringComparison.Ordinal);

    [Theory]
    [InlineData("Width", "wide")]
    [InlineData("Width", "0")]
    [InlineData("Compact", "yes")]
    [InlineData("BatchWrites", "on")]
    [InlineData("AllowMessageColors", "1")]
    [InlineData("LongWords", "7")]
    [InlineData("Wrap", "true")]
    [InlineData("TimestampFormat", "%")]
    public void A_bad_setting_stops_start_up_and_is_named(string key, string value)
    {
        var error = Assert.Throws<InvalidOperationException>(() => Run($"FormatterOptions:{key}={value}", logging => logging.AddWrappedConsole(), (_, _) => Assert.Fail("It started.")));
        Assert.Matches($"{key} must be .*, but was '{value}'", error.Message);
    }

    [Fact]
    public void Settings_reload_and_a_bad_value_is_reported_once_and_changes_nothing()
    {
        (string output, string error) = Capture("", logging => logging.AddWrappedConsole(), (configuration, log) =>
        {
            foreach (string width in (string[])["20", "wide", "wide", ""])
            {
                configuration["Logging:Console:FormatterOptions:Width"] = width;
                configuration.Reload();
                log();
            }
        });

        TextAssert.Rows($"{Wrapped}\n{Wrapped}\n{Wrapped}\n{Unwrapped}", output);
        Assert.Single(error.Split("'wide'")[1..]);
    }

    [Fact]
    public void A_template_reloads_and_a_malformed_one_changes_nothing()
    {
        (string output, string error) = Capture("", logging => logging.AddWrappedConsole(), (configuration, log) =>
        {
            foreach (string template in (string[])["{Level} {Message}", "{Level", ""])
            {
                configuration["Logging:Console:FormatterOptions:Template"] = template;
                configuration.Reload();
                log();
            }
        });

        TextAssert.Rows($"info one two three four five\ninfo one two three four five\n{Unwrapped}", output);
        Assert.Contains("not closed at position 1", error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("FormatterOptions:FoldExceptions=true;FormatterOptions:ExpandValues=true", "System Microsoft Akka")]
    [InlineData("FormatterOptions:FoldExceptions=true;FormatterOptions:ExpandValues=true;FormatterOptions:FoldedNamespaces:0=Npgsql;FormatterOptions:FoldedNamespaces:1=Polly", "Npgsql Polly")]
    [InlineData("FormatterOptions:FoldExceptions=true;FormatterOptions:ExpandValues=true;FormatterOptions:FoldedNamespaces=System, Npgsql", "System Npgsql")]
    public void Folding_and_expanding_bind(string settings, string namespaces)
    {
        List<string> seen = [];
        Run(settings, logging => logging.AddWrappedConsole(options => seen.Add($"{options.FoldExceptions} {options.ExpandValues} {string.Join(' ', options.FoldedNamespaces.Take(3))}")));
        Assert.Equal($"True True {namespaces}", seen[0]);
    }

    [Fact]
    public void A_pinned_pane_keeps_the_consoles_settings_and_filters()
    {
        TextAssert.Rows(Wrapped, Run("FormatterOptions:Width=20", logging => logging.AddPinnedLogPane(5).AddPinnedLogPane(3)));
        Assert.Empty(Run("LogLevel:Shop=Error", logging => logging.AddPinnedLogPane(5)));
    }

    private static string Run(string settings, Action<ILoggingBuilder> configure, Action<IConfigurationRoot, Action>? script = null) => Capture(settings, configure, script).Output;

    private static (string Output, string Error) Capture(string settings, Action<ILoggingBuilder> configure, Action<IConfigurationRoot, Action>? script) => TestEnvironment.Capture(() =>
    {
        HostApplicationBuilder builder = Builder(settings, configure);
        using IHost host = builder.Build();
        ILogger logger = host.Services.GetRequiredService<ILoggerFactory>().CreateLogger("Shop.Orders");
        using IDisposable? scope = logger.BeginScope("Batch");
        (script ?? ((_, log) => log()))(builder.Configuration, () => logger.LogInformation("one two three four five"));
    });

    private static HostApplicationBuilder Builder(string settings, Action<ILoggingBuilder> configure)
    {
        HostApplicationBuilder builder = Host.CreateApplicationBuilder();
        builder.Configuration.AddInMemoryCollection(settings.Split(';', StringSplitOptions.RemoveEmptyEntries)
            .Select(setting => setting.Split('='))
            .Select(pair => KeyValuePair.Create("Logging:Console:" + pair[0], (string?)pair[1])));
        configure(builder.Logging);
        return builder;
    }
}
