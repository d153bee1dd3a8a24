using LogWrap.Tool.Printing;

namespace LogWrap.Tool.Tests;

public class PrettyFlagTests
{
    private const string Log = """{"@t":"2026-12-21T12:00:01.250","@mt":"a\nb\nc","SourceContext":"Shop.Billing.Ledger","Tenant":"t1","Region":"eu"}""";

    [Theory]
    [InlineData("ss.fff", CategoryStyle.Full, "01.250 info Shop.Billing.Ledger: a")]
    [InlineData("", CategoryStyle.Hidden, "info a")]
    public void The_header_follows_the_flags(string timeFormat, CategoryStyle category, string expected) =>
        Assert.Equal(expected, Rows(new ToolOptions { TimeFormat = timeFormat, Category = category })[^3]);

    [Fact]
    public void A_message_is_cut_and_a_value_is_hidden() => Assert.Equal(
        ["  ... 2 more rows", "  Region=eu"], Rows(new ToolOptions { MaxMessageRows = 1, ShownValues = ["Properties"], HiddenValues = ["Tenant"] })[^2..]);

    [Fact]
    public void A_named_value_is_shown_although_its_place_in_the_message_is_cut() => Assert.EndsWith(
        "Id=o-77", Shown.Of("""{"@t":"2026-12-21T12:00:01Z","@mt":"a\nb\n{Id}","Id":"o-77"}""", new() { MaxMessageRows = 1, ShownValues = ["Id"] }), StringComparison.Ordinal);

    private static string[] Rows(ToolOptions options) => Shown.Of(Log, options).Split('\n');
}
