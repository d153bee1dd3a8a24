using System.Diagnostics;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Console;

namespace LogWrap.Extensions.Logging.Tests;

/// <summary>Sets the options through configuration, which goes through the same properties as code.</summary>
public class PrettyOptionsTests
{
    private const string Section = "Console:FormatterOptions:";
    private const string Trace = "E\n   at Shop.Cart.Pay()\n   at Acme.Db.A()\n   at Acme.Db.B()\n   at System.X.A()\n   at System.X.B()";

    [Theory]
    [InlineData("", "T info #4736 Billing.Ledger: Paid")]
    [InlineData("ShowTime=false", "info #4736 Billing.Ledger: Paid")]
    [InlineData("ShowTraceTag=false", "T info Billing.Ledger: Paid")]
    [InlineData("Category=full", "T info #4736 Shop.Billing.Ledger: Paid")]
    [InlineData("Category=Hidden", "T info #4736 Paid")]
    [InlineData("Show=Tenant, Missing", "T info #4736 Billing.Ledger: Paid Tenant=t1")]
    [InlineData("Show:0=Properties", "T info #4736 Billing.Ledger: Paid Tenant=t1 Region=eu")]
    [InlineData("Show:0=Properties|Hide:0=tenant", "T info #4736 Billing.Ledger: Paid Region=eu")]
    public void The_header_and_the_values_follow_the_options(string settings, string expected) => TextAssert.Rows(expected, Format(settings, "Paid"));

    [Fact]
    public void ThreadId_is_the_thread_that_logs() =>
        Assert.EndsWith($"Paid ThreadId={Environment.CurrentManagedThreadId}", Format("Show=ThreadId", "Paid").TrimEnd(), StringComparison.Ordinal);

    [Theory]
    [InlineData("", "... 2 frames in System")]
    [InlineData("Libraries:0=Acme", "... 4 frames in Acme and others")]
    [InlineData("FullStackTraces=true", "at System.X.B()")]
    public void Folding_follows_the_options(string settings, string lastRow) => Assert.Equal(lastRow, TextAssert.SplitRows(Format(settings, Trace))[^1].Trim());

    [Theory]
    [InlineData(LogLevel.Information, "  ... 2 more rows")]
    [InlineData(LogLevel.Warning, "  c")]
    public void Only_a_message_below_Warning_is_cut(LogLevel level, string lastRow) => Assert.Equal(lastRow, TextAssert.SplitRows(Format("MaxMessageRows=1", "a\nb\nc", level))[^1]);

    [Fact]
    public void Values_are_shown_after_a_message_that_was_cut() =>
        Assert.Equal(["  ... 2 more rows", "  Tenant=t1"], TextAssert.SplitRows(Format("MaxMessageRows=1|Show=Tenant", "a\nb\nc"))[1..]);

    [Theory]
    [InlineData("Category=long", "PrettyOptions:Category must be one of Short, Full, Hidden, but was 'long'.")]
    [InlineData("Category=Short, Full", "but was 'Short, Full'.")]
    [InlineData("Catgory=Full", "PrettyOptions:Catgory is not one of the options ShowTime,")]
    [InlineData("Colors:number=red", "PrettyOptions:Colors must be a single value")]
    [InlineData("ShowTime=no", "PrettyOptions:ShowTime must be true or false, but was 'no'.")]
    [InlineData("MaxMessageRows=0", "PrettyOptions:MaxMessageRows must be a whole number of 1 or more, but was '0'.")]
    [InlineData("Libraries:0=Acme.*", "PrettyOptions:Libraries must be a list of names such as Acme.Data, but was 'Acme.*'.")]
    [InlineData("Show:0={Tenant}", "PrettyOptions:Show must be a list of names such as CorrelationId, but was '{Tenant}'.")]
    [InlineData("Colors=number=teal", "but was 'number=teal'")]
    public void A_bad_option_stops_start_up(string settings, string message) =>
        Assert.Contains(message, Assert.Throws<InvalidOperationException>(() => Format(settings, "m")).Message, StringComparison.Ordinal);

    [Fact]
    public void The_options_reload_and_the_last_good_ones_stay()
    {
        IConfigurationRoot configuration = Configure("");
        configuration[Section + "ColorBehavior"] = "Enabled";
        using ServiceProvider services = Build(configuration);
        ConsoleFormatter formatter = FormatterOf(services);
        List<string> outputs = [];
        string error = TestEnvironment.Capture(() =>
        {
            foreach (string colors in (string[])["number=red", "number=teal", "number=blue"])
            {
                configuration[Section + "PrettyOptions:Colors"] = colors;
                configuration.Reload();
                outputs.Add(formatter.Format("Took 12").Split(' ')[^1].TrimEnd());
            }
        }).Error;

        Assert.Equal(["\e[31m12\e[39m", "\e[31m12\e[39m", "\e[34m12\e[39m"], outputs);
        Assert.Single(Sgr.Strip(error).Split("PrettyOptions:Colors")[1..]);
    }

    private static string Format(string settings, string message, LogLevel level = LogLevel.Information)
    {
        using ServiceProvider services = Build(Configure(settings));
        using Activity activity = new Activity("request").SetParentId("00-4bf92f3577b34da6a3ce929d0e0e4736-b7ad6b7169203331-01").Start();
        object[] scopes =
        [
            new Dictionary<string, object?> { ["RequestId"] = "0HN1:01", ["RequestPath"] = "/" },
            new Dictionary<string, object?> { ["Tenant"] = "t1", ["Region"] = "eu" },
        ];
        return FormatterOf(services).Format(message, level: level, category: "Shop.Billing.Ledger", scopes: scopes);
    }

    private static IConfigurationRoot Configure(string settings) => new ConfigurationBuilder()
        .AddInMemoryCollection([new(Section + "Pretty", "true"), new(Section + "Width", "80"), new(Section + "TimestampFormat", "'T '")])
        .AddInMemoryCollection(settings.Split('|', StringSplitOptions.RemoveEmptyEntries)
            .Select(setting => setting.Split('=', 2))
            .Select(pair => KeyValuePair.Create(Section + "PrettyOptions:" + pair[0], (string?)pair[1])))
        .Build();

    private static ServiceProvider Build(IConfiguration configuration) =>
        new ServiceCollection().AddLogging(logging => logging.AddConfiguration(configuration).AddWrappedConsole()).BuildServiceProvider();

    private static ConsoleFormatter FormatterOf(ServiceProvider services) => services.GetServices<ConsoleFormatter>().Single(formatter => formatter.Name == "wrapped");
}
