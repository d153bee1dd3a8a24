using System.Text.RegularExpressions;

namespace LogWrap.Tool.Tests;

public partial class SampleTests
{
    private const string Events = "{Level} {Message}";

    public static TheoryData<string> Names => [.. Samples.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_format_gives_the_same_38_events(string name)
    {
        string[] events = EventsOf(name);
        Assert.Equal((38, 3), (events.Length, events.Count(start => start.StartsWith("fail", StringComparison.Ordinal))));
        TextAssert.Lines(EventsOf(Samples.Names[0]), events);

        // They are separate runs, whose values differ and whose threads' records can change places.
        static string[] EventsOf(string name) =>
            [.. Shown.Of(Samples.Read(name), Shown.By(Events)).Split('\n').Where(row => row is [not ' ', ..]).Select(row => string.Join(' ', row.Split(' ').Take(2))).Order()];
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_format_gives_the_same_folded_failure(string name)
    {
        string shown = Shown.Of(Samples.Read(name), Shown.By(Events));
        Assert.Matches(@"unhandled exception was thrown by the application.\n  DbUpdateException: .*\n   ---> SqliteException .*\n     \.\.\. 8 frames", shown);
        Assert.Equal(2, shown.Split("---> SqliteException").Length - 1);
        Assert.DoesNotContain(" frames in ", Shown.Of(Samples.Read(name), Shown.By(Events) with { ShowsAllFrames = true }), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_prefix_adds_only_its_name(string name) => Assert.All(Samples.Prefixes, prefix =>
    {
        // On a row of its own the message is indented alike, however long the name.
        Printing.ToolOptions options = Shown.By("<{Level}>{NewLine}{Message}");
        string expected = Header().Replace(Shown.Of(Samples.Read(name), options), prefix.Value.Name + "$0");
        TextAssert.Same(expected, Shown.Of(Samples.Behind(prefix.Key, Samples.Read(name)), options));
    });

    [Fact]
    public void Four_containers_whose_lines_interleave_keep_their_records_whole()
    {
        Printing.ToolOptions options = Shown.By(Events);
        string[][] logs = [.. Samples.Names.Select((name, index) => Samples.Read(name).TrimEnd('\n').Split('\n').Select(line => $"c{index} | {line}").ToArray())];
        string mixed = string.Join('\n', logs.SelectMany(lines => lines.Select((line, index) => (line, index))).OrderBy(item => item.index).Select(item => item.line));

        string[] records = RecordStart().Split(Shown.Of(mixed, options));
        Assert.All(logs, lines => TextAssert.Same(
            Shown.Of(string.Join('\n', lines), options),
            string.Join('\n', records.Where(record => record.StartsWith(lines[0][..2], StringComparison.Ordinal)))));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Saving_a_log_changes_nothing(string name)
    {
        string log = Samples.Read(name);
        string[] saved =
        [
            "\uFEFF" + log,
            log.Replace("\n", "\r\n", StringComparison.Ordinal),
            log.TrimEnd('\n'),
            $"\n \n{log}\n\n",
            "\e[?1h\e=" + log.Replace("info", "\e[40m\e[32minfo\e[39m\e[22m\e[49m", StringComparison.Ordinal).Replace("INF", "\e[38;5;0015mINF\e[0m\e[K", StringComparison.Ordinal),
        ];
        Assert.All(saved, variant => TextAssert.Same(Shown.Of(log), Shown.Of(variant)));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_start_in_the_middle_of_a_record_shows_its_rest_as_text(string name)
    {
        string log = Samples.Read(name);
        string[] whole = Shown.Of(log, Shown.By(Events)).Split('\n');
        string cut = Shown.Of(log[log.IndexOf("rootpage", StringComparison.Ordinal)..], Shown.By(Events));
        TextAssert.Same(string.Join('\n', [log[log.IndexOf("rootpage", StringComparison.Ordinal)..].Split('\n')[0], .. whole[2..]]), cut);
    }

    [GeneratedRegex("(?m)^<(info|warn|fail)>$")]
    private static partial Regex Header();

    [GeneratedRegex(@"\n(?=c\d \|)")]
    private static partial Regex RecordStart();
}
