using CsCheck;
using LogWrap.Records;
using LogWrap.Terminals;
using LogWrap.Tests.Records;

namespace LogWrap.Tests.Panes;

public class LogPaneTests
{
    [Fact]
    public void Any_window_equals_wrapping_everything_and_slicing() =>
        Gen.Select(Texts.Any.Array[0, 8], Gen.Int[1, 8], Gen.Int[6, 40].Array[2], Gen.Int[0, 25], Gen.Int[-2, 60]).Check(
            input =>
            {
                (string[] messages, int capacity, int[] widths, int height, int scrollBack) = input;
                var options = new RecordOptions { Color = true, AllowMessageColors = true };
                var pane = new LogPane(capacity);
                Array.ForEach(messages, message => Add(pane, message, options));

                // The second width must not see the heights kept for the first.
                foreach (int width in widths)
                {
                    string[] all = [.. messages.TakeLast(capacity).SelectMany(message => TextAssert.SplitRows(Compose.Message("> ", message, options with { Width = width })))];
                    int hidden = Math.Clamp(scrollBack, 0, Math.Max(0, all.Length - height));
                    string[] expected = [.. Enumerable.Repeat("", height).Concat(all).SkipLast(hidden).TakeLast(height)];

                    TextAssert.Lines(expected, TextAssert.SplitRows(Draw(pane, width, height, scrollBack)));
                    Assert.Equal(all.Length, pane.Height(width));
                    Assert.Equal(hidden, pane.VisitRows(width, height, (row, rows) => Assert.Equal(Sgr.Strip(rows[row.Index]), row.Text.ToString()), expected, scrollBack));
                }
            },
            cases: 1500);

    [Fact]
    public void No_row_is_wider_than_the_pane() => Gen.Select(Texts.Any, Gen.Int[1, 12], Gen.Enum<LongWords>()).Check(input =>
    {
        var pane = new LogPane();
        Add(pane, input.Item1, new RecordOptions { LongWords = input.Item3 });
        pane.VisitRows(input.Item2, 1000, (row, width) =>
        {
            Assert.InRange(row.Width, 0, width);
            Assert.Equal(row.Width, TextWrap.CellWidth(row.Text));
        }, input.Item2);
    });

    [Fact]
    public void Fills_from_the_bottom_and_escapes()
    {
        var pane = new LogPane();
        pane.Add("first\a");
        pane.Add("");
        pane.Add("second one, in rows");
        TextAssert.Rows("\nfirst\\u0007\nsecond one,\n  in rows", Draw(pane, 12, 4));
    }

    [Fact]
    public void A_record_taller_than_the_pane_shows_its_end_in_the_right_style()
    {
        var pane = new LogPane();
        Add(pane, "\e[92mone two three\e[0m", new RecordOptions { Color = true, AllowMessageColors = true });
        TextAssert.Rows("  \e[92mthree\e[0m", Draw(pane, 8, 1));
    }

    [Fact]
    public void A_record_keeps_to_its_own_width_and_a_kept_word_is_cut()
    {
        var pane = new LogPane();
        Add(pane, "abcdefgh", new RecordOptions { Width = 8, LongWords = LongWords.Keep });
        TextAssert.Rows("> abcdef\n  gh", Draw(pane, 40, 2));
    }

    [Fact]
    public void Rows_come_with_their_place_and_level()
    {
        var pane = new LogPane();
        pane.Add("a");
        pane.Add("bb cc", RecordLevel.Error);
        List<string> rows = [];
        pane.VisitRows(4, 5, (row, list) => list.Add($"{row.Index} {row.Level} {row.Text}"), rows);
        TextAssert.Lines(["2 Information a", "3 Error bb", "4 Error   cc"], rows);
    }

    [Fact]
    public void Old_records_give_way_by_count_and_by_characters_but_the_newest_stays()
    {
        var byCount = new LogPane(capacity: 100);
        var byLength = new LogPane(capacity: 1000, maxCharacters: 70 * (3 + Environment.NewLine.Length));
        byLength.Add(new string('x', 200));
        for (int i = 100; i < 400; i++)
        {
            byCount.Add($"{i}");
            byLength.Add($"{i}");
        }

        TextAssert.Lines(Enumerable.Range(300, 100).Select(i => $"{i}"), TextAssert.SplitRows(Draw(byCount, 9, byCount.Height(9))));
        TextAssert.Lines(Enumerable.Range(330, 70).Select(i => $"{i}"), TextAssert.SplitRows(Draw(byLength, 9, byLength.Height(9))));

        byLength.Add(new string('x', 500));
        Assert.Equal(1, byLength.Height(500));
    }

    [Fact]
    public void Changes_are_announced_and_a_failing_handler_fails_no_call()
    {
        var pane = new LogPane();
        List<int> heights = [];
        pane.Changed += (_, _) => heights.Add(pane.Height(9));
        pane.Changed += (_, _) => throw new ObjectDisposedException("window");
        pane.Add("a");
        pane.Add("b");
        pane.Clear();
        pane.Add("c");
        Assert.Equal([1, 2, 0, 1], heights);
    }

    [Fact]
    public void Added_text_is_cut_at_punctuation_and_an_empty_record_takes_no_place()
    {
        var pane = new LogPane(capacity: 1);
        pane.Add("abcde/fghij");
        using var empty = RecordBuilder.Rent(default);
        pane.Add(empty, RecordLevel.Error);
        TextAssert.Rows("abcde/\n  fghij", Draw(pane, 8, 2));
    }

    [Fact]
    public void A_visitor_may_log()
    {
        var pane = new LogPane(capacity: 2);
        pane.Add("a");
        pane.Add("b");
        pane.VisitRows(9, 2, (row, target) => target.Add($"saw {row.Text}"), pane);
        TextAssert.Rows("saw a\nsaw b", Draw(pane, 9, 2));
    }

    [Fact]
    public void Drawing_allocates_nothing()
    {
        var pane = new LogPane();
        for (int i = 0; i < 100; i++)
        {
            Add(pane, "\e[31ma message\tof a few rows, 漢字 included", new RecordOptions { Color = true, AllowMessageColors = true });
        }

        using var writer = new CountingWriter();
        Assert.Equal(0, Memory.AllocatedBy(() =>
        {
            pane.Write(writer, 20, 20, scrollBack: 7);
            pane.VisitRows(21, 20, static (row, target) => target.Write(row.Text), writer);
        }));
        Assert.NotEqual(0, writer.Characters);
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        var pane = new LogPane();
        Assert.Throws<ArgumentOutOfRangeException>("capacity", () => new LogPane(0));
        Assert.Throws<ArgumentOutOfRangeException>("maxCharacters", () => new LogPane(1, 0));
        Assert.Throws<ArgumentOutOfRangeException>("width", () => pane.Height(0));
        Assert.Throws<ArgumentOutOfRangeException>("width", () => Draw(pane, 0, 1));
        Assert.Throws<ArgumentOutOfRangeException>("height", () => Draw(pane, 1, -1));
        Assert.Throws<ArgumentOutOfRangeException>("height", () => PinnedPane.Start(pane, 0));

        using var forConsole = RecordBuilder.Rent(new RecordOptions { Target = OutputTarget.ForWriter() });
        Assert.Throws<ArgumentException>("record", () => pane.Add(forConsole, RecordLevel.Debug));
    }

    [Fact]
    public void With_no_terminal_a_pinned_pane_writes_every_record_plainly()
    {
        var pane = new LogPane(capacity: 2);
        pane.Add("first");
        pane.Add("before");
        (string output, _) = TestEnvironment.Capture(() =>
        {
            using (var pinned = PinnedPane.Start(pane, 3))
            using (pinned.Suspend())
            {
                Add(pane, "\e[31mred rows\e[0m", new RecordOptions { Width = 8, Color = true, AllowMessageColors = true });
                pane.Add("plain");
            }

            pane.Add("after");
        });
        TextAssert.Rows("first\nbefore\n> red\n  rows\nplain", output);
    }

    private static void Add(LogPane pane, string message, RecordOptions options)
    {
        using var record = RecordBuilder.Rent(options);
        Compose.AppendMessage(record, "> ", message);
        pane.Add(record, RecordLevel.Information);
    }

    private static string Draw(LogPane pane, int width, int height, int scrollBack = 0)
    {
        using var writer = new StringWriter();
        pane.Write(writer, width, height, scrollBack);
        return writer.ToString();
    }
}
