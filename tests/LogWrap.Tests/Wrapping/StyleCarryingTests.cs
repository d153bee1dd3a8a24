namespace LogWrap.Tests.Wrapping;

public class StyleCarryingTests
{
    [Theory]
    [InlineData("31", "\e[31m")]
    [InlineData("1;4;97;104", "\e[1m\e[4m\e[97m\e[104m")]
    [InlineData("30;47", "\e[30m\e[47m")]
    [InlineData("37;40", "\e[37m\e[40m")]
    [InlineData("90;107", "\e[90m\e[107m")]
    [InlineData("100", "\e[100m")]
    [InlineData("38;5;0015", "\e[38;5;15m")]
    [InlineData("38;5;0", "\e[38;5;0m")]
    [InlineData("48;2;1;2;3;1", "\e[1m\e[48;2;1;2;3m")]
    [InlineData("38;2;0;0;0", "\e[38;2;0;0;0m")]
    [InlineData("38:2::1:2:3;4:3", "\e[4:3m\e[38:2::1:2:3m")]
    [InlineData("58:2:1:2:3", "\e[58:2:1:2:3m")]
    [InlineData("58:5:208", "\e[58:5:208m")]
    [InlineData("58;5;208", "\e[58;5;208m")]
    [InlineData("4:3;4", "\e[4m")]
    [InlineData("31:7;3", "\e[3m\e[31m")]
    [InlineData("31;0;1", "\e[1m")]
    [InlineData("21;51;53", "\e[21m\e[51m\e[53m")]
    [InlineData("73", "")]
    [InlineData("38;9", "")]
    public void An_open_style_is_closed_before_the_indent_and_opened_after_it(string parameters, string reopened) => TextAssert.Same(
        $"\e[{parameters}maa\e[0m\n  {reopened}bb\e[0m\n", Wrap.Written($"\e[{parameters}maa bb", 4, new WrapOptions { Indent = 2 }));

    [Theory]
    [InlineData("31;41;58;5;1", "39;49;59")]
    [InlineData("1;2;3;20;4;21;5;6", "22;23;24;25")]
    [InlineData("7;8;9;11;19;51;52;53", "27;28;29;10;54;55")]
    [InlineData("4", "4:0")]
    [InlineData("1;31", "")]
    public void A_style_that_has_ended_is_not_carried(string on, string off) =>
        TextAssert.Same($"\e[{on}maa\e[{off}m\nbb\n", Wrap.Written($"\e[{on}maa\e[{off}m bb", 4));

    [Fact]
    public void A_sequence_amid_dropped_whitespace_still_takes_effect() =>
        TextAssert.Same("\e[31maa\e[0m\n\e[32mbb\e[0m\n", Wrap.Written("\e[31maa \e[32m bb", 3));

    [Fact]
    public void A_line_of_nothing_but_a_sequence_is_blank() =>
        TextAssert.Same("a\n\n \e[1mb\e[0m\n", Wrap.Written("a\n\e[1m\nb", 3, new WrapOptions { Indent = 1 }));

    [Theory]
    [InlineData("\e\\")]
    [InlineData("\a")]
    public void A_link_is_carried_until_it_ends(string terminator)
    {
        string open = "\e]8;id=1;https://example.test/;" + terminator;
        string close = "\e]8;;" + terminator;
        TextAssert.Same($"{open}aa\e]8;;\e\\\n {open}bb{close}\n cc\n", Wrap.Written($"{open}aa bb{close} cc", 3, new WrapOptions { Indent = 1 }));
    }

    [Fact]
    public void An_unfinished_link_does_not_end_the_open_one() =>
        Assert.EndsWith("\n\e]8;;x\abbbb\e]8;;\e\\\n", Wrap.Written("\e]8;;x\a\e]8;\0 bbbb", 4), StringComparison.Ordinal);

    [Fact]
    public void A_link_too_long_for_terminals_is_not_repeated() =>
        Assert.Equal(1, Wrap.Written($"\e]8;;{new string('x', 3000)}\aaa bb", 2).Split("xxx\a").Length - 1);
}
