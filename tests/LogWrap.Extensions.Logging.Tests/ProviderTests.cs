using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace LogWrap.Extensions.Logging.Tests;

/// <summary>Log calls through the real logger factory and providers.</summary>
public class ProviderTests
{
    [Fact]
    public void Eight_threads_give_80000_whole_records() => RecordAssert.AreWhole(
        Log(builder => builder.AddWrappedConsole(30), logger => RecordAssert.LogFromThreads(8, 10_000, text => logger.LogInformation("{Text}", text))),
        "info: Shop[0]",
        8,
        10_000);

    [Theory]
    [InlineData(0)]
    [InlineData(-3)]
    public void A_width_below_1_is_refused_at_set_up(int width)
    {
        var direct = Assert.Throws<ArgumentOutOfRangeException>(nameof(width), () => LoggerFactory.Create(builder => builder.AddWrappedConsole(width)));
        var inOptions = Assert.Throws<ArgumentOutOfRangeException>("Width", () => LoggerFactory.Create(builder => builder.AddWrappedConsole(options => options.Width = width)));
        Assert.Contains($"width ('{width}')", direct.Message, StringComparison.Ordinal);
        Assert.Contains($"but was {width}", inOptions.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void What_throws_from_ToString_is_described_and_the_next_record_is_clean()
    {
        const string Failure = "[formatting LogWrap.Testing.Unruly threw System.InvalidOperationException: no text]";
        string output = Log(builder => builder.AddWrappedConsole(options => options.IncludeScopes = true), logger =>
        {
            using (logger.BeginScope(Unruly.Throwing))
            {
                logger.LogError(Unruly.Throwing, "Order {Id} of {Customer}", 7, Unruly.Throwing);
            }

            logger.LogInformation("next");
        });

        TextAssert.Rows(
            $$"""
            fail: Shop[0]
                  => {{Failure}}
                  [formatting the message threw System.InvalidOperationException: no text] Id=7, Customer={{Failure}}, {OriginalFormat}=Order {Id} of {Customer}
                  {{Failure}}
            info: Shop[0]
                  next
            """,
            output);
    }

    [Fact]
    public void A_scope_that_logs_gives_two_whole_records() => TextAssert.Rows(
        "info: Shop[0]\n      => [LogWrap.Testing.Unruly]\n      inner\ninfo: Shop[0]\n      => scope\n      outer",
        Log(builder => builder.AddWrappedConsole(options => options.IncludeScopes = true), logger =>
        {
            using IDisposable? scope = logger.BeginScope(new Unruly(() =>
            {
                logger.LogInformation("inner");
                return "scope";
            }));
            logger.LogInformation("outer");
        }));

    [Fact]
    public void A_pane_gets_the_consoles_layout_and_each_records_level()
    {
        var pane = new LogPane();
        using ILoggerFactory factory = LoggerFactory.Create(builder => builder.AddLogPane(pane, options => options.Compact = options.IncludeScopes = true));
        ILogger logger = factory.CreateLogger("Shop");
        using (logger.BeginScope("Batch"))
        {
            logger.LogError("one two three\a");
        }

        logger.Log<string?>(LogLevel.Warning, 0, null, null, (_, _) => null!);
        List<string> rows = [];
        pane.VisitRows(30, 9, (row, list) => list.Add($"{row.Level} {row.Text}"), rows);
        TextAssert.Lines(["Error fail: Shop[0] one two", "Error               three\\u0007", "Error   => Batch"], rows);
    }

    [Fact]
    public void A_pane_takes_buffered_records_with_their_own_time_and_exception()
    {
        var pane = new LogPane();
        using ServiceProvider services = new ServiceCollection().AddLogging(builder => builder.AddLogPane(pane, options => options.TimestampFormat = "HH:mm ")).BuildServiceProvider();
        ILoggerProvider provider = services.GetRequiredService<ILoggerProvider>();
        ((IBufferedLogger)provider.CreateLogger("Shop")).LogRecords([new BufferedRecord(LogLevel.Debug, "m", "e")]);

        using var writer = new StringWriter();
        pane.Write(writer, 40, 3);
        TextAssert.Rows("03:04 dbug: Shop[7]\n      m\n      e", writer.ToString());
    }

    private static string Log(Action<ILoggingBuilder> configure, Action<ILogger> log) => TestEnvironment.Capture(() =>
    {
        using ILoggerFactory factory = LoggerFactory.Create(configure);
        log(factory.CreateLogger("Shop"));
    }).Output;
}
