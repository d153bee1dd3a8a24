using System.Text.RegularExpressions;
using CsCheck;
using LogWrap.Records;
using LogWrap.Tests.Terminals;

namespace LogWrap.Tests.Records;

public partial class UrlLinkTests
{
    private const string Url = "https://example.test/orders/48151";

    [Fact]
    public void Each_piece_of_a_cut_URL_links_to_the_whole_under_one_id()
    {
        string output = Write($"({Url}).", 16);
        string id = Id().Match(output).Value;
        string Piece(string text) => $"\e]8;{id};{Url}\e\\{text}\e]8;;\e\\";
        TextAssert.Rows($"> ({Piece("https://examp")}\n  {Piece("le.test/orders")}\n  {Piece("/48151")}).", output);
        Assert.Equal(2, Id().Matches(Write($"{Url} {Url}", 16)).Select(other => other.Value).Except([id]).Count());
    }

    [Theory]
    [InlineData("<http://example.test/a_(b)>", "http://example.test/a_(b)")]
    [InlineData("\"HTTP://example.test/a?b=c\",", "HTTP://example.test/a?b=c")]
    [InlineData("http://example.test/a, then", "http://example.test/a")]
    [InlineData("http://example.test/~a", "http://example.test/~a")]
    [InlineData("http://example.test/a。", "http://example.test/a")]
    [InlineData("\e[1mhttp\e[0m://\e[1mexample.test\e[0m/a", "http://example.test/a")]
    [InlineData("http://example.test/café", null)]
    [InlineData("http://example.test/\a", null)]
    [InlineData("hxxp://example.test/a/b", null)]
    [InlineData("xx http://a.test", null)]
    [InlineData("ftp://example.test/a/b", null)]
    [InlineData("see http://a.test ok", null)]
    public void The_target_is_the_visible_address(string message, string? target) =>
        Assert.Equal(target is null ? [] : [target], Link().Matches(Write(message, 16)).Select(link => link.Groups[1].Value).Distinct());

    [Fact]
    public void There_is_no_link_without_colour_or_on_an_unknown_terminal_or_to_a_huge_address()
    {
        Assert.DoesNotContain('\e', Compose.Message("> ", Url, default, FakeTerminal.Target(17, "WT_SESSION=1")));
        Assert.DoesNotContain('\e', Compose.Message("> ", Url, new RecordOptions { Color = true }, FakeTerminal.Target(17)));
        Assert.DoesNotContain('\e', Write(Url + new string('x', 3000), 16));
    }

    [Fact]
    public void Links_change_nothing_visible_and_their_pieces_spell_their_target() => Gen.Select(Texts.Any, Texts.Any, Gen.Int[4, 40]).Check(input =>
    {
        (string before, string after, int width) = input;
        string linked = Write(before + Url + after, width);
        string plain = Compose.Message("> ", before + Url + after, new RecordOptions { Width = width, Color = true, AllowMessageColors = true });
        TextAssert.Same(plain, Link().Replace(linked, "$2"));

        string spelled = "";
        foreach (Match link in Link().Matches(linked))
        {
            spelled += Sgr.Strip(link.Groups[2].Value);
            Assert.StartsWith(spelled, link.Groups[1].Value, StringComparison.Ordinal);
            spelled = spelled == link.Groups[1].Value ? "" : spelled;
        }

        Assert.Empty(spelled);
    });

    private static string Write(string message, int width) =>
        Compose.Message("> ", message, new RecordOptions { Color = true, AllowMessageColors = true }, FakeTerminal.Target(width + 1, "WT_SESSION=1"));

    [GeneratedRegex(@"\e\]8;id=\d+;([^\e]+)\e\\(.*?)\e\]8;;\e\\")]
    private static partial Regex Link();

    [GeneratedRegex(@"id=\d+")]
    private static partial Regex Id();
}
