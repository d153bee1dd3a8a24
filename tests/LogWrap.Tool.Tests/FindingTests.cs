using System.Text.RegularExpressions;
using CsCheck;
using LogWrap.Terminals;
using LogWrap.Tool.Filtering;
using LogWrap.Tool.Printing;

namespace LogWrap.Tool.Tests;

/// <summary>How matches and days are shown. The filters themselves are tested through the process.</summary>
public partial class FindingTests
{
    [Theory]
    [InlineData("info: S[0] one two three four five six", "four five", "info S: one two three <four>\n  <five> six")]
    [InlineData("12:00:01 info: A.Shop[0] 12 shops", "shop|12", "info A.<Shop>: <12> <shop>s")]
    [InlineData("[INF] took 12ms or \"so\"", "k 1|or \"s", "info too<k 1>2ms <or \"s>o\"")]
    [InlineData("[INF] a😀b", "a.", "info <a😀>b")]
    [InlineData("[INF] cafe\u0301s", "cafe", "info <cafe\u0301>s")]
    [InlineData("[INF] an info", "info", "info an <info>")]
    [InlineData("[INF] ab", "x*", "info ab")]
    public void Matches_are_reversed_over_other_styles_and_row_breaks(string log, string pattern, string expected) =>
        TextAssert.Same(expected, Reversed(Shown.Of(log, Grep(pattern) with { Width = 28, Color = ColorMode.Always })));

    [Fact]
    public void Marking_changes_no_text_and_leaves_no_row_reversed()
    {
        string log = Samples.Read("serilog.clef");
        Gen.Select(Gen.OneOfConst(".", "e", "\\w+ \\w+", "(?s)E.*?\\)", "$", "at|line"), Gen.Int[20, 150]).Check(
            input =>
            {
                ToolOptions options = Grep(input.Item1) with { Width = input.Item2 };
                string marked = Shown.Of(log, options with { Color = ColorMode.Always });
                TextAssert.Same(Shown.Of(log, options), Sequence().Replace(marked, ""));
                Assert.DoesNotContain('!', Reversed(marked));
            },
            cases: 20);
    }

    [Theory]
    [InlineData("one", "info one two three")]
    [InlineData("two", "info one two three")]
    [InlineData("four", "")]
    public void A_late_line_is_shown_with_its_records_start_and_all_after_it(string pattern, string expected)
    {
        var shown = new Shown(Grep(pattern));
        shown.Add("[INF] one\n").AddIdleTime(1000);
        shown.Add("two\n").AddIdleTime(1000);
        Assert.Equal(expected, Regex.Replace(shown.Add("three\n").Finish(), @"\s+", " "));
    }

    [Theory]
    [InlineData("Done Id=0HN:1.", true)]
    [InlineData("id='0HN:1' and more", true)]
    [InlineData("UserId=0HN:1 Id=0HN:1.5 Id=0HN:10 Id", false)]
    public void A_value_in_text_is_matched_whole(string message, bool isKept) =>
        Assert.Equal(isKept, Shown.Of("[INF] " + message, new() { Filter = new() { Values = [new([new("Id=" + new string('x', 9000)), new("Id=0HN:1")])] } }).Length > 0);

    [Fact]
    public void A_line_that_is_not_understood_has_its_own_date() => Assert.Equal(
        "2026-12-21 10:00:00 plain b",
        Shown.Of("2026-12-19 10:00:00 [INF] a\n2026-12-21 10:00:00 plain b", new() { Filter = new() { Since = new DateTime(2026, 12, 21) } }));

    [Fact]
    public void A_dim_row_gives_the_day_when_it_changes_between_shown_records()
    {
        const string Log = "2026-12-19 10:00 [ERR] a\n2026-12-20 10:00 [INF] b\n2026-12-21 10:01 [ERR] c\n2026-12-21 10:02 [ERR] d";
        TextAssert.Same("10:00:00 fail a\n--- 2026-12-21 Monday ---\n10:01:00 fail c\n10:02:00 fail d", Shown.Of(Log, Shown.From(RecordLevel.Error)));
        Assert.Contains("\n\e[2m--- 2026-12-20 Sunday ---\e[22m\n", Shown.Of(Log, new() { Color = ColorMode.Always }), StringComparison.Ordinal);
        TextAssert.Same("a\nb\nc\nd", Shown.Of(Log, Shown.By("{Message}")));
    }

    private static ToolOptions Grep(string pattern) => new() { Filter = new() { Included = [new SearchPattern(pattern)] } };

    /// <summary>Puts what a terminal would reverse in angle brackets, and a ! where a row ends reversed.</summary>
    private static string Reversed(string output)
    {
        bool isOn = false;
        string cells = Regex.Replace(output + "\n", "(?s)\e\\[(\\d*)m|.", piece =>
        {
            isOn = piece.Groups[1] is { Success: true, Value: "7" or "27" or "0" or "" } code ? code.Value == "7" : isOn;
            return piece.Groups[1].Success ? "" : !isOn ? piece.Value : piece.Value == "\n" ? "!" : $"«{piece}»";
        });
        return cells.Replace("»«", "", StringComparison.Ordinal).Replace('«', '<').Replace('»', '>').TrimEnd('\n');
    }

    [GeneratedRegex("\e\\[\\d*m")]
    private static partial Regex Sequence();
}
