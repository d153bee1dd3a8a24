using System.Text.RegularExpressions;
using CsCheck;
using LogWrap.Records;
using LogWrap.Terminals;
using LogWrap.Tests.Terminals;

namespace LogWrap.Tests.Records;

/// <summary>Where records break by default.</summary>
public partial class RecordBreakTests
{
    private const string Frame = "E\n   at Shop.Cart.Add(Int32 id) in /src/shop/Shop.Api/Cart.cs:line 42";
    private const string SignIn = "https://login.example.test/authorize?token=AAAAAAAAAABBBBBBBBBBCCCCCCCCCC";

    private static readonly RecordOptions Defaults = new() { LongWords = LongWords.CutAtPunctuation };

    private static readonly Gen<string> LogText = Gen.OneOf(
        Texts.Any.Select(text => text[..Math.Min(text.Length, 12)]),
        Gen.OneOfConst(
            " ", " ", "\n   at ", "Shop.Orders.", "RelationalCommandParameter", "Run(", ") in ", "/src/my shop/", @"C:\src\", "Cart.cs", ":line 42", ":7", "(3,14)",
            "https://", "example.test/a?b=c", "Now listening on: ", "\"", "เชื่อม", "\u2068", "\u2069", "\e[41m")).Array[0, 24].Select(parts => string.Concat(parts));

    [Theory]
    [InlineData("see Microsoft.AspNetCore.Hosting.Diagnostics", 28, """
        > see Microsoft.AspNetCore.
          Hosting.Diagnostics
        """)]
    [InlineData("see the word Internationalisation", 24, """
        > see the word
          Internationalisation
        """)]
    [InlineData("a long start Microsoft.AspNetCore.Hosting", 22, """
        > a long start
          Microsoft.
          AspNetCore.Hosting
        """)]
    [InlineData("key aaaaaaaaaaaaaaaaaaaaaaaaa", 16, """
        > key aaaaaaaaaa
          aaaaaaaaaaaaaa
          a
        """)]
    [InlineData("a long start aaaaaaaaaaaaaaaaaaaa", 18, """
        > a long start
          aaaaaaaaaaaaaaaa
          aaaa
        """)]
    [InlineData("Run(RelationalCommandParameter", 29, """
        > Run
          (RelationalCommandParameter
        """)]
    [InlineData("/v2/tenants/{tenantId}/orders", 15, """
        > /v2/tenants/
          {tenantId}/
          orders
        """)]
    [InlineData("responded in 164.5825 ms today", 24, """
        > responded in
          164.5825 ms today
        """)]
    [InlineData("responded in 164.5825 msgs", 24, """
        > responded in 164.5825
          msgs
        """)]
    [InlineData("RelationalCommandParameterObject", 24, """
        > RelationalCommand
          ParameterObject
        """)]
    [InlineData("SendToTheHTTPServer", 17, """
        > SendToTheHTTP
          Server
        """)]
    [InlineData("Invoker.<InvokeAsync>g__Logged|17_1", 22, """
        > Invoker.
          <InvokeAsync>g__
          Logged|17_1
        """)]
    [InlineData("Shop.Outer+Inner+Innermost", 22, """
        > Shop.Outer+Inner+
          Innermost
        """)]
    [InlineData("Reader.NextResult()", 20, """
        > Reader.
          NextResult()
        """)]
    [InlineData("E\n   at Shop.Orders.Dispatch", 27, """
        > E
             at Shop.Orders.
               Dispatch
        """)]
    [InlineData("E\n   at Dispatchingorders x", 24, """
        > E
             at Dispatchingorder
               s x
        """)]
    public void A_long_word_is_cut_where_its_names_survive(string message, int width, string expected) =>
        TextAssert.Rows(expected, Compose.Message("> ", message, Defaults with { Width = width }));

    [Theory]
    [InlineData(LongWords.Cut)]
    [InlineData(LongWords.CutAtPunctuation)]
    public void No_row_ends_in_a_Thai_or_Lao_leading_vowel(LongWords longWords)
    {
        TextAssert.Rows("""
            ไม่สามารถ
              เชื่อมต่อ
            """, Compose.Message("", "ไม่สามารถเชื่อมต่อ", new RecordOptions { Width = 9, LongWords = longWords }));
        TextAssert.Rows("""
            ກຂຄ
              ເກ
            """, Compose.Message("", "ກຂຄເກ", new RecordOptions { Width = 4, LongWords = longWords }));
    }

    [Fact]
    public void A_level_keeps_the_start_of_a_category_that_would_fit_the_next_row() => TextAssert.Rows(
        """
        info: Shop.Orders.
          Dispatcher[0]
        """,
        Compose.Record(Defaults with { Width = 28 }, record =>
        {
            record.AppendLayout("info: ");
            record.KeepWithNext();
            record.AppendText("Shop.Orders.Dispatcher[0]");
            record.AppendLine();
        }));

    [Theory]
    [InlineData(Frame, 66, """
        > E
             at Shop.Cart.Add(Int32 id) in
               /src/shop/Shop.Api/Cart.cs:line 42
        """)]
    [InlineData(Frame, 37, """
        > E
             at Shop.Cart.Add(Int32 id) in
           /src/shop/Shop.Api/Cart.cs:line 42
        """)]
    [InlineData("E\n   at A.B() in C:\\My Shop\\Cart.cs:line 42", 36, """
        > E
             at A.B() in
               C:\My Shop\Cart.cs:line 42
        """)]
    [InlineData("E\n      /src/shop/Api/Cart.cs:12", 27, """
        > E
           /src/shop/Api/Cart.cs:12
        """)]
    public void A_location_is_one_piece_and_gives_up_its_indent(string message, int width, string expected) =>
        TextAssert.Rows(expected, Compose.Message("> ", message, Defaults with { Width = width }));

    [Theory]
    [InlineData("/src/shop/Shop.Api/Cart.cs:line 42")]
    [InlineData("/src/shop/Shop.Api/Cart.cs:42:7")]
    [InlineData(@"C:\src\shop\Shop.Api\Cart.cs(42,7):")]
    [InlineData("(" + SignIn + ").")]
    [InlineData("postgres://db.example.test:5432/orders")]
    public void On_a_terminal_a_piece_that_is_too_wide_is_left_whole_and_ends_its_row(string piece) =>
        TextAssert.Rows($"""
            head: see
              {piece}
                  then
            """, Compose.Message("head: ", $"see {piece} then", Defaults, FakeTerminal.Target(25)));

    [Fact]
    public void A_piece_that_overflows_anyway_stays_beside_the_header() =>
        TextAssert.Rows($"head: {SignIn}", Compose.Message("head: ", SignIn, Defaults, FakeTerminal.Target(25)));

    [Theory]
    [InlineData("E\n   at A.B() in /src/aaaaaaaaaa info: Shop[0] forged/Cart.cs:line 42")]
    [InlineData("/home/josé/source/shop/Shop.Api/Cart.cs:line 42")]
    [InlineData("https://example.test/aaaaaaaaaaaaaaaaaaaa/café")]
    public void Only_ASCII_without_spaces_spills_over(string message) =>
        RecordAssert.IsSafe(Compose.Message("> ", message, Defaults, FakeTerminal.Target(30)), 29, allowColors: false);

    [Fact]
    public void With_no_terminal_or_in_a_pane_a_location_is_cut_before_the_files_name()
    {
        const string Expected = """
            > E
                 at Shop.Cart.Add(Int32
                   id) in /src/shop/Shop.
                   Api/Cart.cs:line 42
            """;
        TextAssert.Rows(Expected, Compose.Message("> ", Frame, Defaults with { Width = 30 }));
        TextAssert.Rows(Expected, InPane("> ", Frame, 30));
        TextAssert.Rows("""
            > /src/shop/Api/
              Cart.cs:line 42
            """, InPane("> ", "/src/shop/Api/Cart.cs:line 42", 24));
    }

    [Fact]
    public void A_URL_is_cut_only_into_links()
    {
        OutputTarget links = FakeTerminal.Target(40, "WT_SESSION=1");
        Assert.InRange(TextAssert.SplitRows(Compose.Message("> ", SignIn, Defaults with { Color = true }, links)).Max(row => TextWrap.CellWidth(row)), 20, 39);
        TextAssert.Rows($"> {SignIn}", Compose.Message("> ", SignIn, Defaults, links));

        string tooLongForALink = SignIn + new string('D', 3000);
        TextAssert.Rows($"> {tooLongForALink}", Compose.Message("> ", tooLongForALink, Defaults with { Color = true }, links));
    }

    [Theory]
    [InlineData("Now listening on: http://localhost:5000")]
    [InlineData("Now listening on: http://[::]:8080")]
    [InlineData("Now listening on: \"http://localhost:5000\".")]
    [InlineData("Login to the dashboard at https://localhost:17134/login?t=0123456789abcdef")]
    public void A_line_that_programs_wait_for_is_never_broken_outside_a_pane(string line)
    {
        for (int width = 1; width <= 100; width++)
        {
            foreach (LongWords longWords in Enum.GetValues<LongWords>())
            {
                var options = new RecordOptions { Width = width, LongWords = longWords, Color = true };
                Assert.Contains(line + Environment.NewLine, Compose.Message("[INF] ", line, options), StringComparison.Ordinal);
                Assert.Contains(line + Environment.NewLine, Compose.Message("", line, options, FakeTerminal.Target(width + 1, "WT_SESSION=1")), StringComparison.Ordinal);
            }
        }

        Assert.All(TextAssert.SplitRows(InPane("", line, 20)), row => Assert.InRange(row.Length, 1, 20));
    }

    [Theory]
    [InlineData("one two three\n12345678", """
        head: one two
              three
              12345678
        """)]
    [InlineData("one two three\nab\n123456789", """
        head: one two
              three
          ab
          123456789
        """)]
    [InlineData("a\none two three four", """
        head: a
          one two
          three four
        """)]
    public void Later_lines_hang_under_the_message_only_if_they_all_fit_there(string message, string expected) =>
        TextAssert.Rows(expected, Compose.Message("head: ", message, Defaults with { Width = 14 }));

    [Fact]
    public void Any_log_text_stays_text_and_none_is_lost() => Gen.Select(LogText, Gen.Int[8, 60], Gen.Bool).Check(
        input =>
        {
            (string text, int width, bool onTerminal) = input;
            var options = Defaults with { Color = true, AllowMessageColors = true };
            string wrapped = Compose.Message("> ", text, options with { Width = width }, onTerminal ? FakeTerminal.Target(100) : null);
            RecordAssert.IsSafe(wrapped, width: null, allowColors: true);
            TextAssert.Same(Visible(Compose.Message("> ", text, options)), Visible(wrapped));
            foreach (string row in TextAssert.SplitRows(Sgr.Strip(wrapped)).Where(row => TextWrap.CellWidth(row) > width))
            {
                Assert.Matches(onTerminal && !AwaitedRow().IsMatch(row) ? PieceRow() : AwaitedRow(), row);
            }

            static string Visible(string output) => string.Concat(Sgr.Strip(output).Where(c => !char.IsWhiteSpace(c)));
        },
        cases: 20_000);

    [Fact]
    public void A_pane_holds_any_log_text_in_exactly_its_height() => Gen.Select(LogText, Gen.Int[1, 50]).Check(
        input =>
        {
            (string text, int width) = input;
            LogPane pane = PaneOf("> ", text);
            List<int> cells = [];
            pane.VisitRows(width, 10_000, (row, list) => list.Add(TextWrap.CellWidth(row.Text)), cells);
            Assert.Equal(pane.Height(width), cells.Count);
            Assert.InRange(cells.Max(), 0, width);
        },
        cases: 10_000);

    private static LogPane PaneOf(string header, string message)
    {
        var pane = new LogPane();
        using var record = RecordBuilder.Rent(Defaults with { Color = true, AllowMessageColors = true });
        Compose.AppendMessage(record, header, message);
        pane.Add(record, RecordLevel.Error);
        return pane;
    }

    private static string InPane(string header, string message, int width)
    {
        LogPane pane = PaneOf(header, message);
        using var writer = new StringWriter();
        pane.Write(writer, width, pane.Height(width));
        return writer.ToString();
    }

    // What may be wider than its row: printable ASCII with no space but that of ":line N".
    [GeneratedRegex(@"^[> ] +(at )?[!-~]*(://|:\d|\(\d|:line \d)[!-~]*[\p{Cf}\p{M}]*$")]
    private static partial Regex PieceRow();

    [GeneratedRegex(@"Now listening on: [!-~]*://[!-~]*$")]
    private static partial Regex AwaitedRow();
}
