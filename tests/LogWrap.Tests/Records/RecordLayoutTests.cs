using CsCheck;
using LogWrap.Records;
using LogWrap.Tests.Wrapping;

namespace LogWrap.Tests.Records;

public class RecordLayoutTests
{
    [Theory]
    [InlineData("head: ", "one two three", 14, "head: one two\n      three")]
    [InlineData("head: ", "one two three", 12, "head: one\n      two\n      three")]
    [InlineData("head: ", "one two three", 11, "head: one\n  two three")]
    [InlineData("頭: ", "one two", 8, "頭: one\n    two")]
    [InlineData("a very long head: ", "one", 10, "a very\n  long\n  head:\n  one")]
    [InlineData("head: ", "abcdefghijkl", 14, "head: abcdefgh\n      ijkl")]
    [InlineData("", "one two", 5, "one\n  two")]
    [InlineData("head: ", "", 14, "head:")]
    [InlineData("head: ", "a\n\nb\n", 14, "head: a\n\n      b")]
    [InlineData("", "{\n              deep a b c d", 20, "{\n                deep\n               a b c\n               d")]
    [InlineData("head: ", "ébcdefghijkl", 14, "head: ébcdefgh\n      ijkl")]
    [InlineData("\e[1mhd\e[0m: ", "abcdefgh", 10, "\e[1mhd\e[0m: abcdef\n    gh")]
    [InlineData("", "ab", 1, "a\n b")]
    [InlineData("head: ", "a\tb \r\n\n c\u2028d\n", null, "head: a\tb \n      \n       c\n      d")]
    [InlineData("", "a\rb", null, "a\n  b")]
    [InlineData("", "bob\e[1A\e[2Kok", null, @"bob\u001B[1A\u001B[2Kok")]
    [InlineData("", "bob\e[1A\e[2Kok x", 24, "bob\\u001B[1A\\u001B[2Kok\n  x")]
    [InlineData("", "\0\u007F\u009F\u00A0\u202A\u202E\u202F\u2066\u2069", null, "\\u0000\\u007F\\u009F\u00A0\\u202A\\u202E\u202F\\u2066\\u2069")]
    public void Lays_out(string header, string message, int? width, string expected) =>
        TextAssert.Rows(expected, Compose.Message(header, message, new RecordOptions { Width = width }));

    [Fact]
    public void Any_text_stays_text_and_none_is_lost() => Gen.Select(Texts.Any, Gen.Int[0, 40], Gen.Bool, Gen.Bool, Gen.Enum<LongWords>()).Check(
        input => Invariants.RecordStaysText(input.Item1, input.Item2 == 0 ? null : input.Item2, input.Item3, input.Item4, input.Item5), cases: 15_000);

    [Fact]
    public void Colour_changes_no_row()
    {
        Gen<Action<RecordBuilder>> step = Gen.Select(Gen.Int[0, 16], Texts.Ascii, Texts.Any, Gen.Int[0, 9], (kind, ascii, any, number) => (Action<RecordBuilder>)(kind switch
        {
            0 => record => record.AppendText(any),
            1 => record => record.StartMessage(),
            2 => record => record.Indent(number, 9 - number),
            3 => record => record.OpenStyle("\e[1;31m"),
            4 => record => record.CloseStyle("\e[0m"),
            <= 7 => record => record.AppendLine(),
            8 => record => record.AppendText(ascii.AsSpan(0, Math.Min(number, ascii.Length))),
            9 => record => record.AppendRows(ascii, number),
            10 => record => record.AppendRows(any, number),
            <= 14 => StyledText(ascii[..Math.Min(3 * number, ascii.Length)]),
            _ => record => record.AppendText(ascii),
        }));
        Gen.Select(step.Array[1, 12], Gen.Int[0, 50], Gen.Enum<LongWords>()).Check(
            input =>
            {
                var options = new RecordOptions { Width = input.Item2 == 0 ? null : input.Item2, LongWords = input.Item3 };
                void ApplyAll(RecordBuilder record) => Array.ForEach(input.Item1, apply => apply(record));
                TextAssert.Same(Compose.Record(options, ApplyAll), Sgr.Strip(Compose.Record(options with { Color = true }, ApplyAll)));
            },
            cases: 10_000);

        static Action<RecordBuilder> StyledText(string text) => record =>
        {
            int start = record.Position;
            record.AppendStyledText(text, "\e[38;5;0015m", "\e[0m");
            record.Align(start, text.Length % 7 == 0 ? 9 : 0);
        };
    }

    [Theory]
    [InlineData(null)]
    [InlineData(20)]
    public void Only_the_layout_starts_rows_at_column_0_and_a_last_newline_is_its_choice(int? width) => TextAssert.Same(
        "a\n\nb\n  c".ReplaceLineEndings(),
        Compose.Record(new RecordOptions { Width = width }, record =>
        {
            record.AppendLayout("a\n\n".ReplaceLineEndings());
            record.AppendText("b\nc");
        }));

    [Theory]
    [InlineData(null, "   a\n     b\nc d")]
    [InlineData(10, "   a\n     b\nc d")]
    [InlineData(6, "   a\n  b\nc d")]
    [InlineData(5, "  a\n  b\nc d")]
    public void An_indent_applies_from_the_start_of_a_row_and_gives_way_past_half_the_width(int? width, string expected) => TextAssert.Rows(
        expected,
        Compose.Record(new RecordOptions { Width = width }, record =>
        {
            record.Indent(3, 5);
            record.AppendText("a\nb");
            record.AppendLine();
            record.AppendText("c ");
            record.Indent(3, 5);
            record.AppendText("d");
            record.AppendLine();
        }));

    [Theory]
    [InlineData(4, "<  \e[1mab\e[0m>")]
    [InlineData(-4, "<\e[1mab\e[0m  >")]
    [InlineData(1, "<\e[1mab\e[0m>")]
    public void Alignment_does_not_count_styles(int alignment, string expected) => TextAssert.Same(
        expected,
        Compose.Record(new RecordOptions { Color = true }, record =>
        {
            record.AppendLayout("<");
            record.OpenStyle("\e[1m");
            record.AppendText("ab");
            record.CloseStyle("\e[0m");
            record.Align(1, alignment);
            record.AppendLayout(">");
        }));

    [Theory]
    [InlineData(null, true, "> \e[31;44ma\e[39m\e[49m\e[0m\n  \e[31m\e[44mb\\u001B[J\e[39m\e[49m\e[0m")]
    [InlineData(20, true, "> \e[31;44ma\e[39m\e[49m\e[0m\n  \e[31m\e[44mb\\u001B[J\e[39m\e[49m\e[0m")]
    [InlineData(20, false, "> a\n  b\\u001B[J")]
    public void Allowed_colour_stays_out_of_indents_and_ends_with_the_record(int? width, bool color, string expected) => TextAssert.Rows(
        expected, Compose.Message("> ", "\e[31;44ma\nb\e[J", new RecordOptions { Width = width, Color = color, AllowMessageColors = true }));

    [Theory]
    [InlineData(null, "\e[93ma\n\e[0m")]
    [InlineData(20, "\e[93ma\e[0m\n")]
    public void A_reset_after_the_last_newline_adds_no_row(int? width, string expected) => TextAssert.Same(
        expected.ReplaceLineEndings(),
        Compose.Record(new RecordOptions { Width = width, Color = true, AllowMessageColors = true }, record => record.AppendText("\e[93ma\n\e[0m")));

    [Fact]
    public void A_colour_inside_a_CRLF_adds_no_row() => TextAssert.Rows(
        "a\n  b", Sgr.Strip(Compose.Message("", "a\r\e[1m\nb", new RecordOptions { Color = true, AllowMessageColors = true })));

    [Theory]
    [InlineData("30;40")]
    [InlineData("37;47")]
    public void The_first_and_last_legacy_colours_are_ended_by_name(string codes) => TextAssert.Rows(
        $"\e[{codes}ma\e[39m\e[49m\e[0m", Compose.Message("", $"\e[{codes}ma", new RecordOptions { Color = true, AllowMessageColors = true }));

    [Fact]
    public void A_width_below_1_is_refused() =>
        Assert.Contains("Width must be at least 1, but was 0", Assert.Throws<ArgumentOutOfRangeException>(() => new RecordOptions { Width = 0 }).Message, StringComparison.Ordinal);
}
