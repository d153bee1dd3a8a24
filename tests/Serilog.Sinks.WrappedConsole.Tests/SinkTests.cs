using System.Globalization;
using CsCheck;
using LogWrap;
using Serilog.Configuration;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Formatting.Display;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Templates;
using Serilog.Templates.Themes;

namespace Serilog.Sinks.WrappedConsole.Tests;

public class SinkTests
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private static readonly LogEvent Failure = Events.Create(
        "Order {Id} could not be dispatched because the warehouse answered 503",
        Unruly.Saying("System.TimeoutException: No answer\n   at Shop.Orders.Dispatch(Order order) in /src/Orders.cs:line 42"),
        properties: ("Id", 48151));

    [Fact]
    public void Later_rows_hang_under_the_message() => TextAssert.Rows(
        """
        [12:00:00 WRN] Order 48151 could not be
                       dispatched because the
                       warehouse answered 503
          System.TimeoutException: No answer
             at Shop.Orders.Dispatch(Order order)
               in /src/Orders.cs:line 42
        """,
        Events.Through(to => to.WrappedConsole(width: 42, formatProvider: Invariant), Failure));

    [Fact]
    public void An_exception_may_start_beside_the_message_and_a_template_may_have_many_rows() => TextAssert.Rows(
        "Warning\n> a\n  b E\n   at F\n   at G",
        Events.Through(
            to => to.WrappedConsole(outputTemplate: "{Level}{NewLine}> {Message} {Exception}", formatProvider: Invariant),
            Events.Create("a\nb", Unruly.Saying("E\n at F\r\n at G\n"))));

    [Fact]
    public void A_logged_escape_sequence_is_shown() => TextAssert.Rows(
        @"[12:00:00 WRN] bob\u001B[1A\u001B[2Kok",
        Events.Through(to => to.WrappedConsole(formatProvider: Invariant), Events.Create("{Name}", properties: ("Name", "bob\e[1A\e[2Kok"))));

    [Fact]
    public void No_field_drives_the_terminal_or_poses_as_a_record()
    {
        Gen<string> template = Gen.OneOfConst("{Message:lj}.{NewLine}{Exception}", "{Extra} {A:u} {Message} {Properties}{NewLine}{Exception}", "{Properties:j}: {Message:l} {Exception}{NewLine}");
        Gen.Select(Events.Generate(Texts.Any, Texts.Any!), template, Gen.Int[0, 60], Gen.Int[0, 2]).Check(
            input =>
            {
                (LogEvent logEvent, string layout, int cells, int kind) = input;
                int? width = cells < 8 ? null : cells;
                string output = Events.Through(
                    to => kind == 2
                        ? to.WrappedConsole(new MessageTemplateTextFormatter(layout + "{NewLine}", Invariant), width)
                        : to.WrappedConsole(width, outputTemplate: layout, formatProvider: Invariant, applyThemeToRedirectedOutput: kind == 1, allowMessageColors: kind == 1),
                    logEvent);
                RecordAssert.IsSafe(output, width, allowColors: kind > 0);
            },
            cases: 1500);
    }

    [Fact]
    public void A_system_theme_becomes_ANSI_in_one_write()
    {
        using var writer = new CountingWriter();
        Events.Through(to => to.WrappedConsole(30, formatProvider: Invariant, applyThemeToRedirectedOutput: true, output: writer), Failure);
        Assert.Equal(1, writer.Writes);

        TextAssert.Same(
            "\e[97m\e[101mERR\e[0m\e[95m7\e[0m",
            Events.Through(
                to => to.WrappedConsole(outputTemplate: "{Level:u3}{Message}", formatProvider: Invariant, applyThemeToRedirectedOutput: true),
                Events.Create("{N}", level: LogEventLevel.Error, properties: ("N", 7))));
    }

    [Fact]
    public void A_themed_expression_template_wraps_with_a_hanging_indent_and_heeds_NO_COLOR()
    {
        var formatter = new ExpressionTemplate("{@l:u3} {@m}\n{@x}", theme: TemplateTheme.Code, applyThemeWhenOutputIsRedirected: true);
        string Write() => Events.Through(to => to.WrappedConsole(formatter, width: 14, hangingIndent: 4), Events.Create("one two three\a"));

        const string Expected = "WRN one two\n    three\\\n    u0007";
        TextAssert.Rows(Expected, Sgr.Strip(Write()));
        Assert.Contains(Environment.NewLine + "    \e[", Write(), StringComparison.Ordinal);
        TextAssert.Rows(Expected, TestEnvironment.With("NO_COLOR", "1", Write));
    }

    [Fact]
    public void What_throws_is_described_and_the_record_still_appears()
    {
        const string Thrown = "[formatting LogWrap.Testing.Unruly threw System.InvalidOperationException: no text]";
        TextAssert.Rows(
            $"[12:00:00 42] a {Thrown} b\n  {Thrown}",
            Events.Through(to => to.WrappedConsole(formatProvider: Invariant), Events.Create("a {A} b", Unruly.Throwing, (LogEventLevel)42, ("A", Unruly.Throwing))));
        Assert.Contains(
            "[formatting System.Int32 threw System.FormatException",
            Events.Through(to => to.WrappedConsole(formatProvider: Invariant), Events.Create("{A:Q}", properties: ("A", 1))),
            StringComparison.Ordinal);
        TextAssert.Rows(
            "so far [formatting the event threw System.InvalidOperationException: no more] a {A}",
            Events.Through(to => to.WrappedConsole(new FailingFormatter()), Events.Create("a {A}")));
    }

    [Fact]
    public void An_exception_that_logs_itself_gives_two_whole_records()
    {
        using var writer = new StringWriter();
        using Logger logger = new LoggerConfiguration().WriteTo.WrappedConsole(outputTemplate: "{Message}{NewLine}{Exception}", formatProvider: Invariant, output: writer).CreateLogger();
        Unruly error = null!;
        error = new Unruly(() =>
        {
            logger.Error(error, "inner");
            return "E";
        });
        logger.Error(error, "outer");
        TextAssert.Rows("inner\n  [LogWrap.Testing.Unruly]\nouter\n  E", writer.ToString());
    }

    [Fact]
    public void A_failed_write_reaches_the_caller_only_from_an_audit_sink()
    {
        using var writer = new CountingWriter { IsBroken = true };
        using Logger plain = new LoggerConfiguration().WriteTo.WrappedConsole(formatProvider: Invariant, output: writer).CreateLogger();
        using Logger audit = new LoggerConfiguration().AuditTo.WrappedConsole(formatProvider: Invariant, output: writer).CreateLogger();

        plain.Write(Failure);
        Assert.IsType<IOException>(Assert.Throws<AggregateException>(() => audit.Write(Failure)).InnerException);
        writer.IsBroken = false;
        plain.Write(Failure);
        Assert.Equal(1, writer.Writes);
    }

    [Fact]
    public void Levels_are_filtered_and_split_between_the_streams()
    {
        var levelSwitch = new LoggingLevelSwitch(LogEventLevel.Warning);
        (string output, string error) = TestEnvironment.Capture(() =>
        {
            using Logger logger = new LoggerConfiguration()
                .WriteTo.WrappedConsole(outputTemplate: "{Message}", formatProvider: Invariant, levelSwitch: levelSwitch, standardErrorFromLevel: LogEventLevel.Error)
                .CreateLogger();
            logger.Information("a");
            logger.Warning("b");
            logger.Error("c");
        });
        Assert.Equal(("b", "c"), (output, error));
    }

    [Fact]
    public void Eight_threads_give_80000_whole_records()
    {
        using var writer = new StringWriter();
        using Logger logger = new LoggerConfiguration().WriteTo.WrappedConsole(30, outputTemplate: "[{Level:u3}] {Message:l}{NewLine}", formatProvider: Invariant, output: writer).CreateLogger();
        RecordAssert.LogFromThreads(8, 10_000, text => logger.Information("{Text}", text));
        RecordAssert.AreWhole(writer.ToString(), "[INF]", 8, 10_000);
    }

    [Theory]
    [InlineData("[{Timestamp:HH:mm:ss} {Level:u3}] {Message:lj}{NewLine}{Exception}")]
    [InlineData("{UtcTimestamp:o} {Level,-12} {Text:u} {Count,5} {Message} {Properties:j}{NewLine}")]
    public void The_sink_allocates_nothing(string template)
    {
        LogEventPropertyValue structure = new StructureValue(
            [new("Id", new ScalarValue(Guid.NewGuid())), new("At", new ScalarValue(DateTime.Now)), new("Tags", new SequenceValue([new ScalarValue("a \"b\""), new ScalarValue(1.5)]))], "Order");
        LogEvent logEvent = Events.Create(
            "{Text} {Count:N0} {Price} {Id} {At} {Day} {Order}",
            properties: [("Text", "some words"), ("Count", 12345), ("Price", 1.5m), ("Id", Guid.NewGuid()), ("At", DateTimeOffset.Now), ("Day", DayOfWeek.Friday), ("Order", structure), ("Extra", structure)]);
        using var writer = new CountingWriter();
        using Logger logger = new LoggerConfiguration()
            .WriteTo.WrappedConsole(40, outputTemplate: template, formatProvider: Invariant, theme: AnsiConsoleTheme.Code, applyThemeToRedirectedOutput: true, output: writer).CreateLogger();

        Assert.Equal(0, Memory.AllocatedBy(() => logger.Write(logEvent)));
        Assert.NotEqual(0, writer.Writes);
    }

    [Fact]
    public void Bad_settings_are_refused_by_name_and_value()
    {
        LoggerSinkConfiguration to = new LoggerConfiguration().WriteTo;
        Refused("width", "0", () => to.WrappedConsole(width: 0, formatProvider: Invariant));
        Refused("width", "-3", () => to.WrappedConsole(new FailingFormatter(), width: -3));
        Refused("hangingIndent", "0", () => to.WrappedConsole(new FailingFormatter(), hangingIndent: 0));
        Refused("longWords", "9", () => to.WrappedConsole(formatProvider: Invariant, longWords: (LongWords)9));
        Refused("wrap", "9", () => to.WrappedConsole(formatProvider: Invariant, wrap: (WrapMode)9));
        Refused("outputTemplate", "{Timestamp:Q}", () => to.WrappedConsole(outputTemplate: "{Timestamp:Q}", formatProvider: Invariant));
        Refused("batchWrites", "output", () => to.WrappedConsole(formatProvider: Invariant, output: TextWriter.Null, batchWrites: true));
        Refused("scrollbackLevel", "Never", () => to.PinnedLogPane(3, "Never", formatProvider: Invariant));
        Refused("height", "0", () => to.PinnedLogPane(0, formatProvider: Invariant));

        static void Refused(string name, string value, Func<object> configure)
        {
            ArgumentException error = Assert.ThrowsAny<ArgumentException>(configure);
            Assert.Equal(name, error.ParamName);
            Assert.Contains(value, error.Message, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_pane_gets_what_the_console_would()
    {
        var pane = new LogPane();
        Events.Through(to => to.LogPane(pane, formatProvider: Invariant, theme: AnsiConsoleTheme.Code), Failure);
        using var writer = new StringWriter();
        pane.Write(writer, 42, pane.Height(42));

        TextAssert.Same(Events.Through(to => to.WrappedConsole(42, formatProvider: Invariant, theme: AnsiConsoleTheme.Code, applyThemeToRedirectedOutput: true), Failure), writer.ToString());
        Assert.Contains('\e', writer.ToString());
        pane.VisitRows(42, 1, (row, level) => Assert.Equal(level, row.Level), RecordLevel.Warning);
    }

    [Fact]
    public void A_pinned_pane_with_no_terminal_is_plain_console_output() => TextAssert.Same(
        Events.Through(to => to.WrappedConsole(formatProvider: Invariant), Failure),
        Events.Through(to => to.PinnedLogPane(3, formatProvider: Invariant, theme: AnsiConsoleTheme.Code), Failure));

    private sealed class FailingFormatter : ITextFormatter
    {
        public void Format(LogEvent logEvent, TextWriter output)
        {
            output.Write("so far ");
            throw new InvalidOperationException("no more");
        }
    }
}
