using System.Text;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Tests;

/// <summary>When a record appears, and how bytes become lines.</summary>
public class StreamingTests
{
    private readonly Shown _shown = new(Shown.By("{Level} {Message}") with { Follows = true });

    [Fact]
    public void JSON_and_unknown_lines_appear_at_once_and_text_with_the_next_header()
    {
        Assert.Equal("info a\nplain", _shown.Add("{\"@t\":\"1\",\"@m\":\"a\"}\nplain\n[WRN] b\n").SoFar);
        Assert.Equal("info a\nplain\nwarn b", _shown.Add("[INF] c\n").SoFar);
    }

    [Fact]
    public void Silence_shows_a_record_and_a_late_line_follows_as_its_rest()
    {
        _shown.Add("info: S[0]\n      one\n").AddIdleTime(200);
        _shown.Add("      two\n").AddIdleTime(200);
        Assert.Empty(_shown.SoFar);
        _shown.AddIdleTime(50);
        Assert.Equal("info one\n     two", _shown.SoFar);
        Assert.Equal("info one\n     two\n  three", _shown.Add("      three").Finish());
    }

    [Fact]
    public void The_late_line_of_a_hidden_record_is_hidden()
    {
        var shown = new Shown(Shown.From(RecordLevel.Error));
        shown.Add("[INF] one\n").AddIdleTime(1000);
        Assert.Empty(shown.Add("two\n").Finish());
    }

    [Fact]
    public void A_busy_container_does_not_keep_a_silent_ones_record_back()
    {
        _shown.Add("a | [WRN] quiet\n");
        for (int i = 0; i < 5; i++)
        {
            _shown.Add("b | busy\n").AddIdleTime(50);
        }

        Assert.Equal("a | warn quiet" + string.Concat(Enumerable.Repeat("\nb | busy", 5)), _shown.SoFar);
    }

    [Theory]
    [InlineData("b | busy\n")]
    [InlineData("b# | [INF] busy\n")]
    public void Only_so_many_records_wait_behind_an_open_one(string line)
    {
        _shown.Add("a | [WRN] quiet\n");
        Array.ForEach([.. Enumerable.Range(0, 1001)], i => _shown.Add(line.Replace("#", $"{i}", StringComparison.Ordinal)));
        Assert.StartsWith("a | warn quiet\n", _shown.SoFar, StringComparison.Ordinal);
        Assert.Equal(1002, _shown.Finish().Split('\n').Length);
    }

    [Fact]
    public void Half_an_indented_object_is_given_longer_and_then_shown_as_text()
    {
        _shown.Add("{\n  \"a\": 1,\n").AddIdleTime(1000);
        Assert.Empty(_shown.SoFar);
        _shown.AddIdleTime(1000);
        Assert.Equal("{\n  \"a\": 1,", _shown.SoFar);
    }

    [Fact]
    public void A_huge_indented_object_is_shown_as_text_before_it_ends()
    {
        _shown.Add("{\n" + string.Concat(Enumerable.Repeat("  \"a\": 1,\n", 250_000)));
        Assert.Equal(250_001, _shown.SoFar.Split('\n').Length);
    }

    [Fact]
    public void The_pieces_of_two_streams_are_joined_apart_even_inside_a_character()
    {
        byte[] Piece(string tag, params byte[] text) => [.. Encoding.UTF8.GetBytes($"{Samples.Time} {tag} "), .. text, (byte)'\n'];
        _shown.Add(Piece("stdout P", [.. "[INF] caf"u8, 0xC3])).Add(Piece("stderr F", [.. "[ERR] e"u8])).Add(Piece("stdout F", 0xA9)).Add(Piece("stdout P", [.. "[WRN] never ended"u8]));
        Assert.Equal(("fail e\ninfo café\nwarn never ended", null), (_shown.Finish(), _shown.Parser.FirstInvalidUtf8Line));
    }

    [Fact]
    public void A_line_that_is_not_UTF8_is_still_read_and_is_reported()
    {
        Assert.Equal("plain\ninfo caf\uFFFD", _shown.Add(Encoding.Latin1.GetBytes("plain\n{\"@t\":\"1\",\"@m\":\"café\"}")).Finish());
        Assert.Equal(2, _shown.Parser.FirstInvalidUtf8Line);
    }

    [Theory]
    [InlineData("utf-8", true, null)]
    [InlineData("utf-16", true, null)]
    [InlineData("utf-16", true, "latin1")]
    [InlineData("utf-16", false, null)]
    [InlineData("utf-16BE", true, null)]
    [InlineData("utf-16BE", false, null)]
    [InlineData("utf-32", true, null)]
    [InlineData("utf-32BE", true, null)]
    [InlineData("latin1", false, "latin1")]
    public void An_encoding_is_told_by_its_mark_or_declared(string name, bool isMarked, string? declared)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. isMarked ? encoding.Preamble : [], .. encoding.GetBytes("[INF] café")];
        var decoder = new InputDecoder(bytes, declared is null ? null : Encoding.GetEncoding(declared));
        Array.ForEach([.. bytes.Chunk(3)], piece => _shown.Add(decoder.ToUtf8(piece, isLast: false)));
        Assert.Equal("info café", _shown.Finish());
    }

    [Fact]
    public void A_last_line_with_no_line_ending_is_shown_after_the_usual_silence()
    {
        _shown.Add("[ERR] a\n[FTL] last words").AddIdleTime(200);
        Assert.Empty(_shown.SoFar);

        Assert.Equal("fail a\ncrit last words", _shown.AddIdleTime(50).SoFar);
        Assert.Equal("fail a\ncrit last words\ninfo next", _shown.Add("\r\n[INF] next").Finish());
    }

    [Fact]
    public void A_line_that_is_completed_after_the_silence_is_shown_again_whole() =>
        Assert.Equal("[ER\nfail late", _shown.Add("[ER").AddIdleTime(250).Add("R] late\n").Finish());

    [Fact]
    public void Without_follow_a_pause_in_a_line_changes_nothing() =>
        Assert.Equal("fail late", new Shown(new()).Add("[ER").AddIdleTime(5000).Add("R] late\n").Finish());

    [Fact]
    public void A_rotated_file_may_be_a_JSON_array_or_have_other_line_endings()
    {
        _shown.Add("[INF] a\n").Finish();
        _shown.Add("""[{"@t":"1","@m":"b"},{"@t":"2","@m":"c"}]""").Finish();

        Assert.Equal("info a\ninfo b\ninfo c\nwarn d\nfail e", _shown.Add("[WRN] d\r[ERR] e\r").Finish());
    }
}
