using CsCheck;
using LogWrap.Records;

namespace LogWrap.Tests.Records;

public class ExpandTests
{
    private static readonly RecordOptions Expanding = new() { ExpandValues = true, LongWords = LongWords.CutAtPunctuation };

    private static readonly Gen<string> Value = Gen.Recursive<string>((depth, inner) => depth > 4 ? Scalar : Gen.Frequency(
        (2, Scalar),
        (1, Gen.Select(inner.Array[0, 6], Gen.OneOfConst(",", ", "), (items, comma) => $"[{string.Join(comma, items)}]")),
        (1, Gen.Select(inner.Array[0, 4], Gen.OneOfConst("\"k\": ", "Key = "), (members, key) => $"{{{string.Join(", ", members.Select(member => key + member))}}}"))));

    private static Gen<string> Scalar => Gen.OneOfConst("1", "true", "\"a, [b\"", "'}'", "it's", "f(a, b)", "\e[31mred\e[0m", "漢字", "http://a.test/b,c", "\"one two three four five six\"");

    [Fact]
    public void Members_go_one_a_row_each_by_the_same_rule() => Expect(
        """Accepted {"Id": 7, "Lines": [{"Sku": "TEA-0042", "Count": 2}, {"Sku": "POT-0007", "Count": 1}]} for c-1042""",
        40,
        """
        > Accepted {
            "Id": 7,
            "Lines": [
              {"Sku": "TEA-0042", "Count": 2},
              {"Sku": "POT-0007", "Count": 1}
            ]
          } for c-1042
        """);

    [Theory]
    [InlineData("Got {\"a\": 1, \"b\": 2} today", "> Got {\"a\": 1, \"b\": 2}\n  today")]
    [InlineData("We have got {\"a\": 1, \"b\": 2}.", "> We have got\n  {\"a\": 1, \"b\": 2}.")]
    [InlineData("Got {\"first\":1,\"second\":[],\"third\":3}", "> Got {\n    \"first\":1,\n    \"second\":[],\n    \"third\":3\n  }")]
    [InlineData("Order { Id = 7, At = (1, 2), By = O'Neil }", "> Order {\n    Id = 7,\n    At = (1, 2),\n    By = O'Neil\n  }")]
    [InlineData("Ids [100, 200, 300, 400, 500, 600, 700]", "> Ids [\n    100, 200, 300, 400,\n    500, 600, 700\n  ]")]
    [InlineData("{\"a\": \"x, [y\", \"b\": \"\\\"}\", \"c\": '{'}", "> {\n    \"a\": \"x, [y\",\n    \"b\": \"\\\"}\",\n    \"c\": '{'\n  }")]
    [InlineData("{\"text\": \"one two three four five\"}", "> {\n    \"text\": \"one two\n      three four five\"\n  }")]
    [InlineData("{Url = http://a.b/c,d, Id = 1}", "> {\n    Url =\n      http://a.b/c,d,\n    Id = 1\n  }")]
    [InlineData("{Url = http://[::1]/a,b, Id = 1}", "> {\n    Url =\n      http://[::1]/a,b,\n    Id = 1\n  }")]
    [InlineData("{Dir: \"C:\\a\\\", Name: \"b, c\", Id: 1}", "> {\n    Dir: \"C:\\a\\\",\n    Name: \"b, c\",\n    Id: 1\n  }")]
    [InlineData("{\"d\": \"C:\\n\\\", x\", \"id\": 1234567}", "> {\n    \"d\": \"C:\\n\\\", x\",\n    \"id\": 1234567\n  }")]
    [InlineData("{Name: 'O'Neil, J', Id: 1234567}", "> {\n    Name: 'O'Neil, J',\n    Id: 1234567\n  }")]
    [InlineData("a\nb {\"first\": 1, \"second\": 2}\nc", "> a\n  b {\n    \"first\": 1,\n    \"second\": 2\n  }\n  c")]
    public void A_value_stays_on_one_row_if_it_fits(string message, string expected) => Expect(message, 24, expected);

    [Theory]
    [InlineData("Got { a = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], b = ")]
    [InlineData("GET /api/shops/{shopId}/customers/{customerId}/orders/{orderId}/lines/{lineId}")]
    [InlineData("Mapped {controller=Home}/{action=Index}/{id:length(1,20)}/{*rest}")]
    [InlineData("It must be in [0, 100), but was 250, so it was refused")]
    [InlineData("Class {0f8fad5b-d9cb-469f-a165-70867728950e} is not registered")]
    [InlineData("<note><![CDATA[ leave it by the door, behind the pots ]]></note>")]
    [InlineData("Got {\"a\": [1, 2, 3, 4, 5, 6, 7, 8, 9, 10}]")]
    [InlineData("Got \"{a: 1, b: 2, c: 3, d: 4, e: 5, f: 6}\" back")]
    [InlineData("A List`1[[Shop.Order, Shop, Version=1.0.0.0, Culture=neutral]]")]
    [InlineData("It failed [as it does every single day at noon]")]
    public void What_is_no_value_wraps_as_prose(string message) =>
        TextAssert.Same(Compose.Message("> ", message, Expanding with { Width = 24, ExpandValues = false }), Compose.Message("> ", message, Expanding with { Width = 24 }));

    [Theory]
    [InlineData(68, "> Executed DbCommand (11ms) [Parameters=[@p0='?',\n  @p1='a, b' (Size = 16), @p2='?' (Precision = 4, Scale = 2)],\n  CommandType='Text', CommandTimeout='30']")]
    [InlineData(42, "> Executed DbCommand (11ms)\n  [Parameters=[@p0='?',\n  @p1='a, b' (Size = 16),\n  @p2='?' (Precision = 4, Scale = 2)],\n  CommandType='Text', CommandTimeout='30']")]
    [InlineData(30, "> Executed DbCommand (11ms)\n  [Parameters=[@p0='?',\n  @p1='a, b' (Size = 16),\n  @p2='?' (Precision = 4,\n  Scale = 2)],\n  CommandType='Text',\n  CommandTimeout='30']")]
    public void Square_brackets_that_are_not_JSON_fill_their_rows(int width, string expected) => Expect(
        "Executed DbCommand (11ms) [Parameters=[@p0='?', @p1='a, b' (Size = 16), @p2='?' (Precision = 4, Scale = 2)], CommandType='Text', CommandTimeout='30']", width, expected);

    [Theory]
    [InlineData("Roles [Admin, Sales Lead, Night Shift]", "> Roles [Admin,\n  Sales Lead,\n  Night Shift]")]
    [InlineData("Tried [1 of 3, on the second host]", "> Tried [1 of 3,\n  on the second host]")]
    [InlineData("[Line { Id: 1 }, Line { Id: 2 }]", "> [\n    Line { Id: 1 },\n    Line { Id: 2 }\n  ]")]
    [InlineData("[Id=7, Body={\"a\": 1, \"b\": 2}]", "> [\n    Id=7,\n    Body={\n      \"a\": 1,\n      \"b\": 2\n    }\n  ]")]
    public void A_list_fills_its_rows_unless_it_is_JSON_or_holds_objects(string message, string expected) => Expect(message, 24, expected);

    [Theory]
    [InlineData("Cust { Id = 7, Name = Smith, John, Address = 12 Long Road, Flat 3 }", "> Cust {\n    Id = 7,\n    Name = Smith, John,\n    Address = 12 Long Road, Flat 3\n  }")]
    [InlineData("Item { Name = 24\" screen, Box = [2, Note = \"new }", "> Item {\n    Name = 24\" screen,\n    Box = [2,\n    Note = \"new\n  }")]
    [InlineData("[Item { Name = \"a }, Item { Name = b\", c }]", "> [\n    Item { Name = \"a },\n    Item { Name = b\", c }\n  ]")]
    [InlineData("We have now found Order { Id = 7, City = Oslo }.", "> We have now found\n  Order { Id = 7, City = Oslo }.")]
    [InlineData("We have now, at last, got an Order { Id = 7, City = Oslo, Total = 12.50 }", "> We have now, at last, got an\n  Order {\n    Id = 7,\n    City = Oslo,\n    Total = 12.50\n  }")]
    public void A_record_is_read_by_its_names_and_keeps_its_type(string message, string expected) => Expect(message, 36, expected);

    [Theory]
    [InlineData("Got {\"a\": [1, 2], \"b\": {\"first\": 1, \"second\": \"x, [y...", "> Got {\n    \"a\": [1, 2],\n    \"b\": {\n      \"first\": 1,\n      \"second\": \"x, [y...")]
    [InlineData("[\t{\"first\": 1, \"second\": 2}, {\"first\":", "> [\n    {\n      \"first\": 1,\n      \"second\": 2\n    },\n    {\"first\":")]
    public void JSON_that_is_cut_off_is_laid_out_as_if_it_closed_there(string message, string expected) => Expect(message, 26, expected);

    [Fact]
    public void In_a_gutter_a_value_takes_the_next_row_if_that_holds_it() => TextAssert.Rows(
        "info Shop.Orders:\n  Order { Id = 7, City = Oslo }", Compose.Pretty("Shop.Orders", "Order { Id = 7, City = Oslo }", Expanding with { Width = 36 }));

    [Fact]
    public void A_cluster_wider_than_the_row_still_stays_off_column_0() => RecordAssert.IsSafe(
        Compose.Message("> ", "{a: 1} " + new string('\u1112', 20), Expanding with { Width = 24 }), width: null, allowColors: false);

    [Fact]
    public void Unwrapped_nothing_is_expanded() => Expect("{\"a\": 1, \"b\": 2}", null, "> {\"a\": 1, \"b\": 2}");

    [Theory]
    [InlineData("[1,", "]")]
    [InlineData("{\"a\":", "}")]
    [InlineData("{\"", "")]
    [InlineData("[' ", "]")]
    [InlineData("{a,b} ", "")]
    [InlineData("[a, ", "]")]
    [InlineData("[a (b, ", "]")]
    [InlineData("[a,b] ", "")]
    [InlineData("{ A = ", " }")]
    [InlineData("{ A = ", "")]
    [InlineData("[{ A = 1 }, ", "")]
    [InlineData("a", "{a: 1}")]
    [InlineData("{a.cs:1 aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa,", "}")]
    public void Depth_and_length_overflow_neither_the_stack_nor_the_row(string open, string close)
    {
        string text = string.Concat(Enumerable.Repeat(open, 300_000)) + "1" + string.Concat(Enumerable.Repeat(close, 300_000));
        RecordAssert.IsSafe(Compose.Message("> ", text, Expanding with { Width = 200 }), 200, allowColors: false);
    }

    [Fact]
    public void Expanding_changes_only_whitespace() =>
        Gen.Select(Gen.OneOf(Value, Value, Texts.Any, Gen.OneOfConst(" ", "[", "}", "Type { Key = ", " }", "\"", "\n")).Array[1, 4], Gen.Int[1, 80], Gen.Bool).Check(
            input => FoldInvariants.ExpandingChangesOnlyWhitespace(string.Concat(input.Item1), input.Item2, input.Item3), cases: 10_000);

    [Fact]
    public void Colours_stay_with_their_text_and_a_pane_is_as_high_as_its_rows() => Gen.Select(Value, Gen.Int[20, 60]).Check(input =>
    {
        (string text, int width) = input;
        RecordOptions options = Expanding with { Color = true, AllowMessageColors = true };
        string expanded = Compose.Message("> ", text, options with { Width = width });
        Assert.Equal(Sgr.Cells("> " + text).Where(cell => cell.Char != ' '), Sgr.Cells(expanded).Where(cell => cell.Char != ' '));

        var pane = new LogPane();
        using var record = RecordBuilder.Rent(options);
        Compose.AppendMessage(record, "> ", text);
        pane.Add(record, RecordLevel.Error);
        Assert.Equal(TextAssert.SplitRows(expanded).Length, pane.Height(width));
    });

    private static void Expect(string message, int? width, string expected) =>
        TextAssert.Rows(expected, Compose.Message("> ", message, Expanding with { Width = width }));
}
