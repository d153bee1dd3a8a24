using CsCheck;
using LogWrap.Buffers;
using LogWrap.Records;

namespace LogWrap.Tests.Records;

public class RecordBuilderTests
{
    [Fact]
    public void Styled_text_equals_its_three_parts()
    {
        Gen<string> open = Gen.OneOfConst("", "\e[1m", "\e[31m", "\e[38;5;0015m", "\e[1m\e[48;2;100;100;100m");
        Gen.Select(Gen.Select(Texts.Any, open).Array[1, 4], Gen.OneOfConst(1, 1, 1, 150), Gen.Bool, Gen.Int[1, 60]).Check(
            input =>
            {
                var options = new RecordOptions { Color = input.Item3, Width = input.Item4 };
                string Write(Action<RecordBuilder, string, string> append) => Compose.Record(options, record =>
                {
                    // Repeated, a record has more styles than its first buffer holds.
                    foreach ((string text, string style) in Enumerable.Repeat(input.Item1, input.Item2).SelectMany(pieces => pieces))
                    {
                        append(record, text, style);
                    }

                    record.AppendLine();
                });

                string output = Write((record, text, style) => record.AppendStyledText(text, style, "\e[0m"));
                TextAssert.Same(
                    Write((record, text, style) =>
                    {
                        record.OpenStyle(style);
                        record.AppendText(text);
                        record.CloseStyle("\e[0m");
                    }),
                    output);
                Assert.Equal(Sgr.Strip(output), input.Item3 ? Sgr.Strip(Write((record, text, _) => record.AppendText(text))) : output);
            },
            cases: 300);
    }

    [Theory]
    [InlineData("a")]
    [InlineData("é")]
    public void A_deep_indent_is_all_spaces(string word) => TextAssert.Rows(
        $"{new string(' ', 30)}{word}",
        Compose.Record(new RecordOptions { Width = 80 }, record => record.AppendRows(word, 30)));

    [Fact]
    public void Unwrapped_the_layouts_own_line_ends_are_kept() =>
        TextAssert.Same("a\r\nb\nc\rd", Compose.Record(default, record => record.AppendLayout("a\r\nb\nc\rd")));

    [Fact]
    public void A_style_that_opens_after_the_last_newline_is_still_closed() => TextAssert.Same(
        $"a{Environment.NewLine}\e[1m\e[0m",
        Compose.Record(new RecordOptions { Color = true, AllowMessageColors = true }, record => record.AppendText("a\n\e[1m")));

    [Theory]
    [InlineData(null)]
    [InlineData(40)]
    public void Output_past_its_limit_is_cut_with_a_count(int? width)
    {
        using var record = RecordBuilder.Rent(default);
        record.AppendText("one\ntwo\nthree");
        using PooledBuffer<char> output = RecordRenderer.Render(record.GetRecordFor(default), new RowOptions(width, LongWords.Cut), scratch: [], limit: 2);
        TextAssert.Rows("one\n  [9 characters left out]", output.Span.ToString());
    }

    [Fact]
    public void Once_cut_a_record_takes_nothing_more_but_counts_it()
    {
        string output = Compose.Record(new RecordOptions { Color = true }, record =>
        {
            record.AppendText(new string('x', RecordDraft.MaxLength - 2));
            record.AppendStyledText("\0", "\e[1m", "\e[0m");
            record.AppendText("é");
            record.AppendText("a");
        });
        Assert.EndsWith("xx\n  [3 characters left out]\n".ReplaceLineEndings(), output[^80..], StringComparison.Ordinal);
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        using var record = RecordBuilder.Rent(default);
        record.AppendLine();
        Assert.Throws<ArgumentOutOfRangeException>("indent", () => record.AppendRows("a", -1));
        Assert.Throws<ArgumentOutOfRangeException>("firstRow", () => record.Indent(-1, 0));
        Assert.Throws<ArgumentOutOfRangeException>("laterRows", () => record.Indent(0, -1));
        Assert.Throws<ArgumentOutOfRangeException>("start", () => record.Align(0, 1));
        Assert.Throws<ArgumentOutOfRangeException>("start", () => record.Align(9, 1));
    }
}
