namespace LogWrap.Tests.Wrapping;

public class TextWrapTests
{
    [Theory]
    [InlineData("a\fb\u0085c\u2028d\u2029e", 9, "a\nb\nc\nd\ne\n")]
    [InlineData("a\tb\n12345678\tc", 20, "a       b\n12345678        c\n")]
    [InlineData("漢\tb\tc", 20, "漢      b       c\n")]
    [InlineData("          word", 4, "word\n")]
    [InlineData("   abcdef", 5, "   ab\ncdef\n")]
    [InlineData("一二\u3000三四", 4, "一二\n三四\n")]
    [InlineData("ちょっと", 6, "ちょっ\nと\n")]
    [InlineData("あいちょ", 6, "あい\nちょ\n")]
    [InlineData("a 失敗。ok", 9, "a 失敗。\nok\n")]
    [InlineData("ㅋㅋ ㅎㅎㅎ", 8, "ㅋㅋ\nㅎㅎㅎ\n")]
    [InlineData("a b\u2060c\u202Fd", 5, "a\nb\u2060c\u202Fd\n")]
    [InlineData("猫\u200Ba", 1, "猫\u200B\na\n")]
    [InlineData("\u200Babc", 2, "\u200Bab\nc\n")]
    [InlineData(" \e[1m a", 2, "\e[1ma\e[0m\n")]
    [InlineData("done\n\e[0m", 9, "done\n")]
    public void Wraps(string text, int width, string expected) => TextAssert.Same(expected, Wrap.Written(text, width));

    [Theory]
    [InlineData("x 2026-12-20", "x\n2026-12-20\n")]
    [InlineData("xxxxx --force", "xxxxx\n--force\n")]
    [InlineData("xxxxx -force", "xxxxx\n-force\n")]
    [InlineData("a-bcdefghijk", "a-\nbcdefghijk\n")]
    [InlineData("xxxxx utf-16", "xxxxx\nutf-16\n")]
    [InlineData("xxxxx é\u2010tude", "xxxxx é\u2010\ntude\n")]
    [InlineData("xxxxx co\u00ADoperate", "xxxxx co\u00AD\noperate\n")]
    public void Hyphens_break_only_between_letters(string text, string expected) =>
        TextAssert.Same(expected, Wrap.Written(text, 10, new WrapOptions { BreakOnHyphens = true }));

    [Theory]
    [InlineData("abcd/efghijk", "abcd/efghi\njk\n")]
    [InlineData("abcde/fghijk", "abcde/\nfghijk\n")]
    [InlineData("ébcde/fg=ijk", "ébcde/fg=\nijk\n")]
    public void Punctuation_counts_in_the_second_half_only(string text, string expected) =>
        TextAssert.Same(expected, Wrap.Written(text, 10, new WrapOptions { LongWords = LongWords.CutAtPunctuation }));

    [Fact]
    public void A_word_that_fills_the_line_is_not_cut_for_its_space() =>
        TextAssert.Same("ab.c\nde\n", Wrap.Written("ab.c de", 4, new WrapOptions { SpaceMustFit = true, LongWords = LongWords.CutAtPunctuation }));

    [Fact]
    public void Only_the_very_first_line_takes_the_first_line_indent_and_blank_lines_take_none() =>
        TextAssert.Same(" aa\n   bb\n\n   cc\n", Wrap.Written("aa bb\n\ncc", 5, new WrapOptions { FirstLineIndent = 1, Indent = 3 }));

    [Fact]
    public void An_indented_line_hangs_two_cells_under_its_start() => TextAssert.Same(
        " top of\n all\n    at Foo\n      bar\n      baz\n end of\n all\n",
        Wrap.Written("top of all\n   at Foo bar baz\nend of all", 10, new WrapOptions { FirstLineIndent = 1, Indent = 1, FollowIndentation = true }));

    [Fact]
    public void An_indent_that_leaves_no_room_shrinks() =>
        TextAssert.Same("  a\n 猫\n", Wrap.Written("a猫", 3, new WrapOptions { FirstLineIndent = int.MaxValue, Indent = 9 }));

    [Theory]
    [InlineData("", 0)]
    [InlineData("a b ", 4)]
    [InlineData("ab\nabcd\nabc", 4)]
    [InlineData("1\uFE0F\u20E3", 2)]
    [InlineData("1\e[0m\uFE0F", 2)]
    [InlineData("👩\u200D\e[1m🚀", 2)]
    [InlineData("☝🏻", 2)]
    [InlineData("☝🏿", 2)]
    [InlineData("☀\u200D\u0301", 1)]
    [InlineData("a\uFE0F", 1)]
    [InlineData("±Ω", 2)]
    [InlineData("Ａｱ", 3)]
    [InlineData("\u1112\u1161\u11AB", 2)]
    [InlineData("\u200B\uFEFF\u00AD", 0)]
    [InlineData("a\tb", 9)]
    [InlineData("\e[1mab\e]0;t\a", 2)]
    [InlineData("\e[12", 3)]
    public void Measures_cells(string text, int expected) => Assert.Equal(expected, TextWrap.CellWidth(text));

    [Fact]
    public void A_lone_surrogate_takes_one_cell() => Assert.Equal(3, TextWrap.CellWidth("\uDC00a\uD800"));

    [Theory]
    [InlineData(0, 0, 0, 0, "width")]
    [InlineData(9, -1, 0, 0, "options.FirstLineIndent")]
    [InlineData(9, 0, -1, 0, "options.Indent")]
    [InlineData(9, 0, 0, 3, "options.LongWords")]
    public void Bad_arguments_are_named(int width, int first, int indent, int longWords, string name)
    {
        var options = new WrapOptions { FirstLineIndent = first, Indent = indent, LongWords = (LongWords)longWords };
        Assert.Throws<ArgumentOutOfRangeException>(name, () => TextWrap.Lines("", width, options).MoveNext());
        Assert.Throws<ArgumentOutOfRangeException>(name, () => TextWrap.Height("", width, options));
        Assert.Throws<ArgumentOutOfRangeException>(name, () => TextWrap.Write(TextWriter.Null, "", width, options));
    }

    [Fact]
    public void Text_longer_than_the_buffer_is_written_whole() =>
        Assert.Equal(string.Concat(Enumerable.Repeat("word\n", 10_000)), Wrap.Written(string.Concat(Enumerable.Repeat("word ", 10_000)), 4));

    [Fact]
    public void A_writer_is_required() => Assert.Throws<ArgumentNullException>("writer", () => TextWrap.Write(null!, "", 1));

    [Theory]
    [InlineData("plain words that wrap over a few lines", 1)]
    [InlineData("倉庫が応答。\e[31m👩‍🚀 e\u0301\tक्षि over lines\e[0m", 1)]
    [InlineData("longer than any pooled buffer ", 10_000)]
    public void Nothing_is_allocated_once_warm(string piece, int repeats)
    {
        string text = string.Concat(Enumerable.Repeat(piece, repeats));
        using var writer = new CountingWriter();
        int cells = 0;
        Assert.Equal(0, Memory.AllocatedBy(() =>
        {
            foreach (WrappedLine line in TextWrap.Lines(text, 12 * Math.Min(repeats, 100)))
            {
                cells += line.Width;
            }

            cells += TextWrap.Height(text, 1000);
            TextWrap.Write(writer, text, 12 * Math.Min(repeats, 100), new WrapOptions { Indent = 2 });
        }));
        Assert.True(cells > 0 && writer.Characters > text.Length);
    }

    // Not timed: a quadratic scan of a million characters would not finish.
    [Theory]
    [InlineData("a", 12_500)]
    [InlineData(" ", 1)]
    [InlineData("漢", 25_000)]
    [InlineData("\u0301", 1)]
    [InlineData("🇩🇪", 25_000)]
    [InlineData("क्", 1)]
    [InlineData("\e[", 12_500)]
    [InlineData("\e]", 12_500)]
    [InlineData("\e[1mx", 12_500)]
    [InlineData("\n", 1_000_000)]
    public void A_million_of_anything_is_wrapped(string piece, int height)
    {
        string text = string.Concat(Enumerable.Repeat(piece, 1_000_000));
        using var writer = new CountingWriter();
        TextWrap.Write(writer, text, 80);
        Assert.Equal(height, TextWrap.Height(text, 80));
        Assert.InRange(writer.Characters, height, 2L * text.Length);
    }
}
