using LogWrap.Records;

namespace LogWrap.Tests.Records;

/// <summary>Text that other programs have coloured, with message colours allowed.</summary>
public class MessageColorTests
{
    private static readonly RecordOptions Allowed = new() { Color = true, AllowMessageColors = true };

    [Theory]
    [InlineData("ok \e[42m PASS \e[0m", 20, "> ok \e[42m PASS \e[0m")]
    [InlineData("ok \e[42m PASS \e[0m", 9, "> ok\n  \e[42m PASS \e[0m")]
    [InlineData("a\n\e[7m    \e[0m\n\e[104m \e[101m \e[0m", 20, "> a\n  \e[7m    \e[0m\n  \e[104m \e[101m \e[0m")]
    [InlineData("\e[104m      \e[0m", 6, "> \e[104m    \e[0m\n  \e[104m  \e[0m")]
    [InlineData("\e[104mone two three\e[0m", 11, "> \e[104mone two\e[0m\n  \e[104mthree\e[0m")]
    [InlineData("\e[31ma  \e[0m", 20, "> \e[31ma\e[39m\e[0m")]
    [InlineData("ok \e[42m PASS \e[0m", null, "> ok \e[42m PASS \e[0m")]
    public void Spaces_that_show_are_content(string message, int? width, string expected) =>
        TextAssert.Rows(expected, Compose.Message("> ", message, Allowed with { Width = width }));

    [Fact]
    public void Without_colour_they_are_whitespace_and_a_pane_shows_them_as_spaces()
    {
        TextAssert.Rows("> ok  PASS", Compose.Message("> ", "ok \e[42m PASS \e[0m", Allowed with { Width = 20, Color = false }));

        var pane = new LogPane();
        using var record = RecordBuilder.Rent(Allowed);
        Compose.AppendMessage(record, "> ", "a\n\e[42m x \e[0m");
        pane.Add(record, RecordLevel.Error);
        List<string> rows = [];
        pane.VisitRows(20, 2, (row, list) => list.Add(row.Text.ToString()), rows);
        Assert.Equal(["> a", "   x "], rows);
    }

    [Theory]
    [InlineData("\e[01;31m\e[Khit\e[m\e[K", "\e[01;31mhit\e[m")]
    [InlineData("\e[1ma\e(B\e[m\e[0K", "\e[1ma\e[m")]
    [InlineData("\e[1ma\e[m\u000F", "\e[1ma\e[m")]
    [InlineData("a\e[2K\e[1K\e(0", @"a\u001B[2K\u001B[1K\u001B(0")]
    public void What_tools_send_along_with_colour_is_dropped(string message, string expected)
    {
        TextAssert.Rows(expected, Compose.Message("", message, Allowed));
        TextAssert.Rows(Sgr.Strip(expected), Compose.Message("", message, Allowed with { Color = false }));
    }

    [Fact]
    public void It_is_escaped_where_colours_are_not_allowed() =>
        TextAssert.Rows(@"\u001B[K\u001B(B\u000F", Compose.Message("", "\e[K\e(B\u000F", new RecordOptions { Color = true }));
}
