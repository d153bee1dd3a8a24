using CsCheck;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;

namespace LogWrap.Extensions.Logging.Tests;

public class FormatterTests
{
    private const string Message = "Order 48151 could not be dispatched because the warehouse answered 503";
    private static readonly Exception Timeout = Unruly.Saying("System.TimeoutException: No answer\n   at Shop.Orders.Dispatch(Order order) in /src/Orders.cs:line 42");

    [Fact]
    public void Wraps_in_SimpleConsoles_layout() => TextAssert.Rows(
        """
        warn: Shop.Orders[0]
              Order 48151 could not be dispatched
              because the warehouse answered 503
              System.TimeoutException: No answer
                 at Shop.Orders.Dispatch(Order
                   order) in /src/Orders.cs:line 42
        """,
        Formatters.Wrapped(options => options.Width = 43).Format(Message, Timeout));

    [Fact]
    public void Compact_starts_the_message_beside_the_header() => TextAssert.Rows(
        """
        warn: Orders[0] Order 48151 could not be
                        dispatched because the
                        warehouse answered 503
                        Retrying
          => Batch 9
          System.TimeoutException: No answer
             at Shop.Orders.Dispatch(Order order)
               in /src/Orders.cs:line 42
        """,
        Formatters.Wrapped(options =>
        {
            options.Width = 42;
            options.Compact = options.ShortenCategory = options.IncludeScopes = true;
        }).Format(Message + "\nRetrying", Timeout, scopes: ["Batch 9"]));

    [Fact]
    public void SingleLine_joins_every_kind_of_line_and_still_wraps() => TextAssert.Rows(
        "warn: S[0] a b c d\\u000Ce\n           f",
        Formatters.Wrapped(options => (options.Width, options.SingleLine) = (25, true)).Format("a\r\nb\rc\u2028d\fe\nf", category: "S"));

    [Theory]
    [InlineData("Shop.Orders", "Orders")]
    [InlineData("Orders", "Orders")]
    [InlineData("Shop.Orders.", "Orders.")]
    [InlineData("Shop.Store<Shop.Order>", "Store<Shop.Order>")]
    [InlineData("Shop.Store<Shop.Order>.Cache", "Cache")]
    [InlineData("Shop.Store+Cache", "Cache")]
    [InlineData("Shop.Worker (eu.west)", "Worker (eu.west)")]
    [InlineData("", "")]
    public void A_shortened_category_is_its_last_part(string category, string expected) =>
        TextAssert.Rows($"warn: {expected}[0]", Formatters.Wrapped(options => options.ShortenCategory = true).Format("", category: category));

    [Fact]
    public void A_logged_escape_sequence_is_shown_and_measured_as_text() => TextAssert.Rows(
        "warn: Shop.Orders[0]\n      bob\\u001B[1A\\u001B[2Kok\n      x", Formatters.Wrapped(options => options.Width = 30).Format("bob\e[1A\e[2Kok x"));

    [Fact]
    public void No_field_drives_the_terminal_or_poses_as_a_record() =>
        Gen.Select(Texts.Any.Array[5], Gen.Int[0, 60], Gen.Bool.Array[4]).Check(
            input =>
            {
                (string[] fields, int cells, bool[] flags) = input;
                int? width = cells < 8 ? null : cells;
                ConsoleFormatter formatter = Formatters.Wrapped(options =>
                {
                    (options.Width, options.IncludeScopes, options.Compact, options.SingleLine, options.AllowMessageColors) = (width, true, flags[0], flags[1], flags[2]);
                    options.ColorBehavior = flags[3] && flags[2] ? LoggerColorBehavior.Enabled : LoggerColorBehavior.Disabled;
                });
                string output = formatter.Format(fields[0], Unruly.Saying(fields[1]), category: fields[2], scopes: [fields[3], new Dictionary<string, string> { [fields[4]] = fields[3] }]);
                RecordAssert.IsSafe(output, width, flags[2] && flags[3]);
            },
            cases: 1000);

    [Theory]
    [InlineData(null)]
    [InlineData(3)]
    [InlineData(30)]
    public void A_ready_message_is_one_write_and_allocates_nothing(int? width)
    {
        ConsoleFormatter formatter = Formatters.Wrapped(options =>
            (options.Width, options.ColorBehavior, options.TimestampFormat, options.IncludeScopes) = (width, LoggerColorBehavior.Enabled, "HH:mm:ss ", true));
        var entry = new LogEntry<string>(LogLevel.Warning, "Shop.Orders", 1, Message + " 倉庫\e\nagain", null, (text, _) => text);
        var scopes = new LoggerExternalScopeProvider();
        using IDisposable scope = scopes.Push("Batch 9");
        using var writer = new CountingWriter();

        formatter.Write(entry, scopes, writer);
        Assert.Equal(1, writer.Writes);
        Assert.Equal(0, Memory.AllocatedBy(() => formatter.Write(entry, scopes, writer)));
    }

    [Fact]
    public void Colour_codes_are_those_of_the_legacy_parser_even_when_the_level_is_cut()
    {
        string output = Formatters.Wrapped(options => (options.Width, options.ColorBehavior) = (3, LoggerColorBehavior.Enabled)).Format("m");
        Assert.StartsWith($"\e[40m\e[1m\e[33mwar\e[39m\e[49m\e[0m{Environment.NewLine}  \e[1m\e[33m\e[40mn\e[39m\e[22m\e[49m", output, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"\e(?!\[\d\d?m)", output);
    }
}
