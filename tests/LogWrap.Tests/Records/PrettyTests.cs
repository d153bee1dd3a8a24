using CsCheck;
using LogWrap.Records;
using LogWrap.Tests.Terminals;

namespace LogWrap.Tests.Records;

public class PrettyTests
{
    private const string Sql = "Executed DbCommand (11ms)\nINSERT INTO \"Orders\" (\"Id\", \"Customer\", \"City\", \"Total\", \"Note\", \"PlacedAt\")\n  VALUES (@p0)";
    private const string Failure = "System.FormatException: bad\n   at Shop.Cart.Add()\n   at Microsoft.AspNetCore.A.B()\n   at Microsoft.AspNetCore.A.C()";

    private static readonly RecordOptions Options = new() { Pretty = true, LongWords = LongWords.CutAtPunctuation };

    [Fact]
    public void Everything_after_the_first_row_is_in_one_gutter() => TextAssert.Rows(
        """
        21:47:59 info Database.Command: Executed DbCommand (11ms)
          INSERT INTO "Orders" ("Id", "Customer", "City", "Total", "Note",
            "PlacedAt")
            VALUES (@p0)
          FormatException: bad
            at Cart.Add()
            ... 2 frames in Microsoft.AspNetCore
        """,
        Compose.Pretty("Microsoft.EntityFrameworkCore.Database.Command", Sql, Options with { Width = 69 }, Failure));

    [Fact]
    public void From_140_columns_everything_hangs_under_the_message() => TextAssert.Rows(
        $"""
        21:47:59 info       Database.Command         {string.Join(' ', Enumerable.Repeat("word", 19))}
                                                     word
                                                     {new string('x', 95)}
                                                       x
                                                     FormatException: bad
                                                       at Cart.Add()
                                                       ... 2 frames in Microsoft.AspNetCore
        """,
        Compose.Pretty("A.Database.Command", string.Join(' ', Enumerable.Repeat("word", 20)) + "\n" + new string('x', 96), Options with { Width = 140 }, Failure));

    [Fact]
    public void A_long_category_pushes_only_its_first_row_to_the_right() => TextAssert.Rows(
        """
        21:47:59 info       EndpointRoutingMiddleware one
                                                     two
        """,
        Compose.Pretty("Microsoft.AspNetCore.Routing.EndpointRoutingMiddleware", "one\ntwo", Options with { Width = 160 }));

    [Theory]
    [InlineData("Microsoft.AspNetCore.Hosting.Diagnostics", 59, "info Hosting.Diagnostics: m")]
    [InlineData("Microsoft.AspNetCore.Routing.EndpointMiddleware", 60, "21:47:59 info EndpointMiddleware: m")]
    [InlineData("A.Abcdefghi.Klmnopqrst", 40, "info Abcdefghi.Klmnopqrst: m")]
    [InlineData("A.倉庫倉庫倉.倉庫倉庫倉", 40, "info 倉庫倉庫倉: m")]
    [InlineData("A.DefaultAuthorizationServiceHandler", 139, "21:47:59 info DefaultAuthorizationServiceHandler: m")]
    [InlineData("A.DefaultAuthorizationServiceHandler", 140, "21:47:59 info       DefaultAuthorizationServiceHandler m")]
    [InlineData("倉庫倉庫倉庫倉庫倉庫倉庫倉庫", 140, "21:47:59 info       倉庫倉庫倉庫倉庫倉庫倉庫倉庫 m")]
    [InlineData("Shop.Data.Repo<Shop.Order, List<A.B>>", 40, "info Data.Repo: m")]
    [InlineData("Shop.Repo`1+Reader[[System.Int32, System.Private.CoreLib, Version=10.0.0.0]]", 40, "info Repo+Reader: m")]
    [InlineData("Shop.Jobs.Worker[eu.west]", 40, "info Jobs.Worker[eu.west]: m")]
    [InlineData("a<b.Real", 40, "info a<b.Real: m")]
    [InlineData("System.Net.Http.HttpClient.PaymentsClient.LogicalHandler", 50, "info PaymentsClient.LogicalHandler: m")]
    [InlineData("Acme.Orders.CancelSubscription.Handler", 50, "info CancelSubscription.Handler: m")]
    [InlineData("Acme.Orders.CancelSubscription+Handler", 50, "info CancelSubscription+Handler: m")]
    [InlineData("Microsoft.Extensions.Hosting.Internal.Host", 50, "info Hosting.Host: m")]
    [InlineData("Quartz.Core.Impl.Pool<T>", 50, "info Quartz.Pool: m")]
    [InlineData("Acme.SubscriptionBilling.Core", 50, "info SubscriptionBilling.Core: m")]
    [InlineData("Acme.Orders.Cancel.Commands.Handler", 50, "info Cancel.Handler: m")]
    [InlineData("Core.Worker", 50, "info Core.Worker: m")]
    [InlineData("[main]", 40, "info [main]: m")]
    [InlineData("a\nfail b\e", 40, @"info a fail b\u001B: m")]
    [InlineData("", 40, "info m")]
    [InlineData(null, 140, "21:47:59 info       m")]
    public void The_header_suits_the_width(string? category, int width, string expected) =>
        TextAssert.Rows(expected, Compose.Pretty(category, "m", Options with { Width = width }));

    [Theory]
    [InlineData(59, "info S: m")]
    [InlineData(60, "21:47:59 info S: m")]
    [InlineData(139, "21:47:59 info S: m")]
    [InlineData(140, "21:47:59 info       S                        m")]
    public void A_terminals_columns_count_its_free_one(int columns, string expected) =>
        TextAssert.Rows(expected, Compose.Pretty("S", "m", Options, target: FakeTerminal.Target(columns)));

    [Theory]
    [InlineData("HH:mm ", "21:47 info S: m")]
    [InlineData("[HH:mm]", "[21:47] info S: m")]
    public void A_time_format_is_always_used(string format, string expected) =>
        TextAssert.Rows(expected, Compose.Record(Options with { Width = 30 }, record => Compose.AppendPretty(record, "S", "m", timeFormat: format)));

    [Fact]
    public void A_first_word_goes_whole_to_the_next_row() =>
        TextAssert.Rows("info ControllerActionInvoker:\n  Executing it", Compose.Pretty("ControllerActionInvoker", "Executing it", Options with { Width = 36 }));

    [Theory]
    [InlineData(20, "\e[32minfo\e[39m \e[2mLifetime:\e[22m\n  ")]
    [InlineData(100, "\e[2m21:47:59\e[22m \e[32minfo\e[39m \e[2mLifetime:\e[22m\n  ")]
    public void An_awaited_line_has_a_row_of_its_own_and_no_styles(int width, string header) => TextAssert.Rows(
        header + "Now listening on: http://localhost:5000", Compose.Pretty("Lifetime", "Now listening on: http://localhost:5000", Options with { Width = width, Color = true }));

    [Fact]
    public void What_is_not_wrapped_has_the_adapters_own_layout()
    {
        TextAssert.Rows("own: 1", Compose.Pretty("S", "1", Options with { Color = true }));
        TextAssert.Rows("own: 1", Compose.Pretty("S", "1", Options with { Color = true, Wrap = WrapMode.Never }, target: FakeTerminal.Target(80)));
    }

    [Fact]
    public void A_pane_keeps_to_the_gutter_and_shows_the_time_when_it_has_room()
    {
        var pane = new LogPane();
        using (var record = RecordBuilder.Rent(Options))
        {
            Compose.AppendPretty(record, "S", "one\ntwo");
            pane.Add(record, RecordLevel.Information);
        }

        using var writer = new StringWriter();
        Array.ForEach([59, 60, 160], width => pane.Write(writer, width, 2));
        TextAssert.Rows("info S: one\n  two\n21:47:59 info S: one\n  two\n21:47:59 info S: one\n  two", writer.ToString());
        TextAssert.Rows("own: one\n     two", TestEnvironment.Capture(() => PinnedPane.Start(pane, 3).Dispose()).Output);
    }

    [Fact]
    public void Any_text_stays_text_fits_and_is_all_shown_at_every_width()
    {
        Gen<string> text = Gen.OneOf(Texts.Any, Gen.OneOfConst(Sql, "{\"a\": [1, 2], \"b\": \"c\"}", "[a=1, b=(2, 3)]", "\n", " ")).Array[0, 3].Select(parts => string.Concat(parts));
        Gen.Select(Gen.OneOf(Texts.Any, Gen.OneOfConst("", "A.B", "Shop.Repo<T>")), text).Check(
            input =>
            {
                for (int width = 1; width <= 200; width++)
                {
                    PrettyInvariants.StaysTextAndFits(input.Item1, input.Item2, width);
                }
            },
            cases: 100);
    }

    [Theory]
    [InlineData(40)]
    [InlineData(160)]
    public void It_allocates_nothing(int width)
    {
        RecordOptions options = Options with { Width = width, Color = true, Target = FakeTerminal.Target(200) };
        using var writer = new CountingWriter();
        Assert.Equal(0, Memory.AllocatedBy(() =>
        {
            using var record = RecordBuilder.Rent(options);
            Compose.AppendPretty(record, "Shop.DefaultAuthorizationServiceHandler<T>", Sql, Failure);
            record.WriteTo(writer);
        }));
        Assert.NotEqual(0, writer.Writes);
    }
}
