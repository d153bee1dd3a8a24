using System.Diagnostics;
using System.Globalization;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;

namespace LogWrap.Extensions.Logging.Tests;

public class PrettyTests
{
    private static readonly Dictionary<string, Action<WrappedConsoleFormatterOptions>> Layouts = new()
    {
        ["stock"] = _ => { },
        ["compact"] = options => options.Compact = true,
        ["single line"] = options => options.SingleLine = true,
        ["template"] = options => options.Template = "<{Level}> {Message}",
    };

    public static TheoryData<string> LayoutNames => [.. Layouts.Keys];

    [Theory]
    [MemberData(nameof(LayoutNames))]
    public void It_overrides_any_layout_while_wrapping_and_changes_no_byte_otherwise(string layout)
    {
        string Format(Action<WrappedConsoleFormatterOptions> configure) =>
            Formatters.Wrapped(Layouts[layout] + configure + (options => options.IncludeScopes = true)).Format("one 2\nthree", Unruly.Saying("E: m"), eventId: 7, scopes: ["a", "b"]);

        TextAssert.Rows("warn Shop.Orders: one 2\n  three\n  => a => b\n  E: m", Format(options => (options.Pretty, options.Width) = (true, 40)));
        TextAssert.Same(
            Format(options => options.ColorBehavior = LoggerColorBehavior.Enabled),
            Format(options => (options.Pretty, options.ColorBehavior) = (true, LoggerColorBehavior.Enabled)));
    }

    [Theory]
    [InlineData(50)]
    [InlineData(70)]
    [InlineData(100)]
    public void Ordinary_records_take_at_most_85_hundredths_of_the_stock_rows(int columns)
    {
        static IEnumerable<string> Rows(ConsoleFormatter formatter) => RealLog.Records.Where(record => record.Level == "info")
            .SelectMany(record => TextAssert.SplitRows(formatter.Format(record.Message.ReplaceLineEndings(), null, LogLevel.Information, record.Category, record.EventId)));
        int OnTerminal(ConsoleFormatter formatter) => Rows(formatter).Sum(row => (row.Length + columns - 1) / columns);

        int pretty = OnTerminal(Formatters.Wrapped(options => (options.Pretty, options.Width) = (true, columns - 1)));
        Assert.InRange((double)pretty / OnTerminal(Formatters.Simple(_ => { })), 0.5, 0.85);
    }

    [Fact]
    public void A_timestamp_format_is_used_at_any_width_and_a_record_with_no_message_has_its_header()
    {
        ConsoleFormatter formatter = Formatters.Wrapped(options => (options.Pretty, options.Width, options.TimestampFormat) = (true, 30, "'noon' "));
        TextAssert.Rows("noon warn Shop.Orders:\n  E", formatter.Format<string?>(null, Unruly.Saying("E")));
        Assert.Empty(formatter.Format<string?>(null));
    }

    [Fact]
    public void The_key_reloads()
    {
        IConfigurationRoot configuration = new ConfigurationBuilder().AddInMemoryCollection().Build();
        using ServiceProvider services = new ServiceCollection().AddLogging(logging => logging.AddConfiguration(configuration).AddWrappedConsole(40)).BuildServiceProvider();
        ConsoleFormatter formatter = services.GetServices<ConsoleFormatter>().Single(found => found.Name == "wrapped");
        TextAssert.Rows("warn: Shop.Orders[0]\n      m", formatter.Format("m"));

        configuration["Console:FormatterOptions:Pretty"] = "true";
        configuration.Reload();
        TextAssert.Rows("warn Shop.Orders: m", formatter.Format("m"));
    }

    [Fact]
    public void A_pane_takes_it()
    {
        var pane = new LogPane();
        using ILoggerFactory loggers = LoggerFactory.Create(logging => logging.AddLogPane(pane, options => options.Pretty = true));
        loggers.CreateLogger("Shop.Orders").LogError("one two three");
        using var writer = new StringWriter();
        pane.Write(writer, 24, 2);
        TextAssert.Rows("fail Shop.Orders: one\n  two three", Sgr.Strip(writer.ToString()));
    }

    [Fact]
    public void It_allocates_nothing()
    {
        ConsoleFormatter formatter = Formatters.Wrapped(options => (options.Pretty, options.Width, options.ColorBehavior) = (true, 70, LoggerColorBehavior.Enabled));
        LogEntry<string>[] entries = [.. RealLog.Records.Where(record => record.Level == "info").Select(record => new LogEntry<string>(LogLevel.Information, record.Category, 1, record.Message, null, (text, _) => text))];
        using var writer = new CountingWriter();
        Assert.Equal(0, Memory.AllocatedBy(() =>
        {
            foreach (LogEntry<string> entry in entries)
            {
                formatter.Write(entry, null, writer);
            }
        }));
        Assert.NotEqual(0, writer.Writes);
    }

    [Theory]
    [InlineData(LongWords.CutAtPunctuation, 1)]
    [InlineData(LongWords.CutAtPunctuation, -20101)]
    [InlineData(LongWords.Cut, 20101)]
    public void Without_it_an_event_id_is_never_split_from_its_bracket(LongWords longWords, int eventId) => Assert.All(Enumerable.Range(12, 80), width => Assert.Contains(
        $"[{eventId}]",
        Formatters.Wrapped(options => (options.Width, options.LongWords) = (width, longWords)).Format("m", category: "Microsoft.AspNetCore.Authentication.JwtBearer.JwtBearerHandler", eventId: eventId),
        StringComparison.Ordinal));

    [Fact]
    public void The_tag_is_the_running_activitys_but_not_for_a_replayed_record()
    {
        using Activity activity = StartActivity();
        ConsoleFormatter formatter = Pretty();

        TextAssert.Rows("warn #4736 Shop.Orders: m", formatter.Format("m"));
        TextAssert.Rows("warn Shop.Orders: m", formatter.Format(new BufferedRecord(LogLevel.Warning, "m", null)));
    }

    [Theory]
    [InlineData("{Level} {Tenant} {Missing} {Message} {Tenant}", "Sent 2 Tenant=t1")]
    [InlineData("{Count} {Total:0.00} {EventId}", "Sent 2 Total=1.50 EventId=7")]
    [InlineData("{Properties} {Tenant}", "Sent 2 Total=1.5 Skus=[\"a\", \"b\"] Tenant=t1")]
    [InlineData("{Category} {Message}", "Sent 2")]
    public void The_values_that_the_template_names_follow_the_message(string template, string shown)
    {
        KeyValuePair<string, object?>[] state = [new("Count", 2), new("Total", 1.5), new("Skus", (string[])["a", "b"]), new("{OriginalFormat}", "Sent {Count:0} {{Total}}")];
        var scopes = new LoggerExternalScopeProvider();
        using IDisposable outer = scopes.Push(new Dictionary<string, object?> { ["Tenant"] = "t0" }), inner = scopes.Push(new Dictionary<string, string> { ["Tenant"] = "t1" });
        using var writer = new StringWriter();

        Pretty(options => options.Template = template).Write(new LogEntry<object>(LogLevel.Warning, "S", 7, state, null, (_, _) => "Sent 2"), scopes, writer);

        TextAssert.Rows($"warn S: {shown}", writer.ToString());
    }

    [Fact]
    public void A_lazy_sequence_is_not_enumerated_and_a_long_collection_is_cut()
    {
        var queue = new Queue<int>([1, 2]);
        IEnumerable<int> draining = Enumerable.Range(0, 2).Select(_ => queue.Dequeue());

        string output = Pretty(options => options.Template = "{Properties}")
            .Format("m", scopes: [new Dictionary<string, object?> { ["Lazy"] = draining, ["Many"] = new int[1000] }]);

        Assert.Equal(2, queue.Count);
        Assert.Matches(@"and\s+900\s+more", output);
    }

    [Fact]
    public void The_time_has_as_many_decimal_places_as_the_templates() => Assert.Matches(
        @"^\d\d:\d\d:05\.00 warn",
        Pretty(options => (options.Width, options.Template) = (60, "{Timestamp:'of' mm:ss.ff}")).Format(new BufferedRecord(LogLevel.Warning, "m", null)));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_buffered_record_shows_its_time_in_the_zone_of_the_other_records(bool inUtc)
    {
        var record = new BufferedRecord(LogLevel.Warning, "m", null);
        DateTimeOffset expected = inUtc ? record.Timestamp.ToUniversalTime() : record.Timestamp.ToLocalTime();

        string output = Pretty(options => (options.Width, options.UseUtcTimestamp) = (60, inUtc)).Format(record);

        Assert.StartsWith(expected.ToString("HH:mm:ss", CultureInfo.InvariantCulture), output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_state_that_formats_itself_keeps_its_values_out_of_Properties()
    {
        KeyValuePair<string, object?>[] state = [new("Authorization", "Bearer secret")];
        var scopes = new LoggerExternalScopeProvider();
        using IDisposable scope = scopes.Push(new Dictionary<string, object?> { ["Tenant"] = "t1" });
        using var writer = new StringWriter();

        Pretty(options => options.Template = "{Properties}").Write(new LogEntry<object>(LogLevel.Warning, "S", 0, state, null, (_, _) => "Authorization: *"), scopes, writer);

        TextAssert.Rows("warn S: Authorization: * Tenant=t1", writer.ToString());
    }

    [Theory]
    [InlineData("t1", "Tenant=t1")]
    [InlineData("", "Tenant=\"\"")]
    [InlineData("t 1", "Tenant=\"t 1\"")]
    [InlineData("a=b", "Tenant=\"a=b\"")]
    [InlineData("a\"b", "Tenant=\"a\\\"b\"")]
    public void A_value_is_quoted_if_its_end_would_be_unclear(string value, string shown) => TextAssert.Rows(
        $"warn Shop.Orders: m {shown}",
        Pretty(options => options.Template = "{Tenant}").Format("m", scopes: [new Dictionary<string, object?> { ["Tenant"] = value }]));

    [Fact]
    public void A_value_is_found_among_very_many_keys()
    {
        // Comparing each key with each other would take many minutes.
        Dictionary<string, object?> scope = Enumerable.Range(0, 400_000).ToDictionary(number => $"Key{number}", number => (object?)number);

        TextAssert.Rows("warn Shop.Orders: m Key7=7", Pretty(options => options.Template = "{Key7}").Format("m", scopes: [scope]));
    }

    [Theory]
    [InlineData(LogLevel.Warning, true, "=> Order 7")]
    [InlineData(LogLevel.Warning, false, "=> Order 7 => ConnectionId:0HN4 => RequestPath:/ RequestId:1")]
    [InlineData(LogLevel.Error, true, "=> Order 7 => ConnectionId:0HN4 => RequestPath:/ RequestId:1")]
    public void The_frameworks_scopes_come_last_and_only_for_an_error_or_without_a_tag(LogLevel level, bool hasTag, string row)
    {
        using Activity? activity = hasTag ? StartActivity() : null;

        string output = Pretty(options => (options.Width, options.IncludeScopes) = (100, true))
            .Format("m", level: level, scopes: ["ConnectionId:0HN4", "RequestPath:/ RequestId:1", "Order 7"]);

        Assert.Equal($"  {row}", TextAssert.SplitRows(output)[1]);
    }

    [Theory]
    [InlineData(LogLevel.None, ConsoleLoggerQueueFullMode.Wait, true)]
    [InlineData(LogLevel.Error, ConsoleLoggerQueueFullMode.Wait, false)]
    [InlineData(LogLevel.None, ConsoleLoggerQueueFullMode.DropWrite, false)]
    public void An_exception_is_a_repeat_only_of_one_that_certainly_reached_the_same_stream(LogLevel toError, ConsoleLoggerQueueFullMode mode, bool isRepeat)
    {
        using ServiceProvider services = new ServiceCollection()
            .AddLogging(logging => logging
                .AddWrappedConsole(options => (options.Pretty, options.Width) = (true, 50))
                .AddConsole(options => (options.LogToStandardErrorThreshold, options.QueueFullMode) = (toError, mode)))
            .BuildServiceProvider();
        ConsoleFormatter formatter = services.GetServices<ConsoleFormatter>().Single(found => found.Name == "wrapped");
        var exception = Unruly.Saying("System.Exception: m\n   at A.B()\n   at A.C()");

        formatter.Format("m", exception, LogLevel.Warning);

        Assert.Equal(isRepeat, formatter.Format("m", exception, LogLevel.Error).Contains("as above", StringComparison.Ordinal));
    }

    [Fact]
    public void A_tag_and_values_allocate_nothing()
    {
        using Activity activity = StartActivity();
        ConsoleFormatter formatter = Pretty(options => options.Template = "{EventId} {Count} {Properties}");
        var entry = new LogEntry<object>(LogLevel.Error, "S", 7, new KeyValuePair<string, object?>[] { new("Count", 2) }, null, (_, _) => "m");
        var scopes = new LoggerExternalScopeProvider();
        using IDisposable scope = scopes.Push(new Dictionary<string, object?> { ["Tenant"] = "t1" });
        using var writer = new CountingWriter();

        Assert.Equal(0, Memory.AllocatedBy(() => formatter.Write(entry, scopes, writer)));
    }

    private static Activity StartActivity() => new Activity("request").SetParentId("00-4bf92f3577b34da6a3ce929d0e0e4736-b7ad6b7169203331-01").Start();

    private static ConsoleFormatter Pretty(Action<WrappedConsoleFormatterOptions>? configure = null) => Formatters.Wrapped(options =>
    {
        (options.Pretty, options.Width) = (true, 59);
        configure?.Invoke(options);
    });
}
