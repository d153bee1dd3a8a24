namespace LogWrap.Tool.Tests;

/// <summary>What the tool shortens or leaves out must not suggest something untrue.</summary>
public class MisleadingOutputTests
{
    private static readonly Printing.ToolOptions At59 = new() { Width = 59 };

    [Fact]
    public void An_exception_with_another_cause_than_the_one_before_is_shown_in_full()
    {
        static string Failure(string cause) => $"""
            [ERR] m
            Shop.UpdateException: Not saved
             ---> Shop.SqlException: {cause}
               at Shop.Db.Step() in /s/Db.cs:line 1
               --- End of inner exception stack trace ---
               at Shop.Db.Save() in /s/Db.cs:line 2

            """;

        string shown = Shown.Of(Failure("UNIQUE") + Failure("FOREIGN KEY") + Failure("UNIQUE"), At59);

        Assert.Equal(2, shown.Split('\n').Count(row => row.EndsWith("UNIQUE", StringComparison.Ordinal)));
        Assert.DoesNotContain("as above", shown, StringComparison.Ordinal);
    }

    [Fact]
    public void A_repeat_from_another_caller_names_the_last_common_frame()
    {
        static string Failure(string caller) => $"""
            [ERR] m
            System.Exception: away
               at Shop.Db.Open() in /s/Db.cs:line 1
               at Shop.Db.Load() in /s/Db.cs:line 2
               at Shop.{caller}.Run() in /s/{caller}.cs:line 3

            """;

        Assert.EndsWith(
            "  Exception: away\n    ... as above, up to Db.Load\n    at Search.Run /s/Search.cs:3",
            Shown.Of(Failure("Checkout") + Failure("Search"), At59),
            StringComparison.Ordinal);
    }

    [Fact]
    public void Whitespace_at_the_edge_of_an_argument_is_visible() => TextAssert.Same(
        "info Unknown currency \"GBP \" for \"\" in a b",
        Shown.Of("""{"@t":"1","@mt":"Unknown currency {A} for {B} in {C}","A":"GBP ","B":"","C":"a b"}""", At59));

    [Fact]
    public void A_value_is_quoted_if_its_end_would_be_unclear() => TextAssert.Same(
        "info m \"\" A=\"\" B=\"b c\" C=c",
        Shown.Of("""{"@t":"1","@mt":"m {M}","M":"","A":"","B":"b c","C":"c"}""", At59 with { ShownValues = ["Properties"] }));

    [Theory]
    [InlineData("""{"@t":"1","@mt":"{HttpHeadersLogValue:l}","HttpHeadersLogValue":"Authorization: *","Authorization":"secret"}""")]
    [InlineData("""{"EventId":0,"LogLevel":"Information","Category":"","Message":"Authorization: *","State":{"Message":"Authorization: *","Authorization":"secret"}}""")]
    public void A_state_that_formats_itself_keeps_its_values_out_of_Properties(string line) =>
        TextAssert.Same("info Authorization: *", Shown.Of(line, At59 with { ShownValues = ["Properties"] }));
}
