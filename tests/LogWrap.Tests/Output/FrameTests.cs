using LogWrap.Output;
using LogWrap.Records;

namespace LogWrap.Tests.Output;

/// <summary>What a terminal of 20 by 6 shows, with a pane of two rows.</summary>
public sealed class FrameTests : IDisposable
{
    private readonly FakeConsole _console = new();
    private readonly LogPane _pane = new();

    public void Dispose() => _console.Dispose();

    [Fact]
    public void The_pane_fills_from_the_bottom_and_the_cursor_stays_above()
    {
        Show("a");
        _console.Expect("""





            a
            """);
        _pane.Add("b");
        _pane.Add("c");
        _console.ExpectUnasked("""




            b
            c
            """);
        Assert.Equal((0, 0), _console.Cursor);
        _pane.Clear();
        _console.ExpectUnasked("");
    }

    [Fact]
    public void Output_and_warnings_scroll_into_the_history_in_order()
    {
        Show("a long first record");
        for (int i = 1; i <= 4; i++)
        {
            (i == 2 ? Console.Error : Console.Out).WriteLine(i);
            _console.Settle();
        }

        _pane.Add("w", RecordLevel.Warning);
        Console.WriteLine("5".AsSpan());
        _console.Expect("""
            1
            2
            3
            4
            w
            5

            a long first record
            w
            """);
    }

    [Fact]
    public void Tabs_and_long_lines_leave_nothing_of_the_pane_showing_through()
    {
        Show("xxxxxxxxxxxxxxxxxxx");
        _pane.Add("yyyyyyyyyyyyyyyyyyy");
        _console.Settle();
        Console.Write($"{new string('=', 81)}\na\tb\n");
        _console.Expect("""
            ====================
            ====================
            ====================
            ====================
            =
            a       b

            xxxxxxxxxxxxxxxxxxx
            yyyyyyyyyyyyyyyyyyy
            """);
    }

    [Theory]
    [InlineData("Copying", "Copying")]
    [InlineData("one two three four five six", "five six")]
    [InlineData("10 percent\r20%\r", "20%")]
    [InlineData("\e[31mred\e[0m\ab", "red b")]
    [InlineData("Wait |\b/\b-\b\\\b", "Wait \\")]
    public void An_unfinished_line_shows_its_last_row(string text, string shown)
    {
        Show("a");
        Console.Write("long enough".ToCharArray(), 0, 11);
        _console.Settle();
        Console.Write("\r" + text);
        _console.Expect($"""
            {shown}




            a
            """);
        _console.Emulates = false;
    }

    [Fact]
    public void Records_go_ahead_of_an_unfinished_line_but_the_last_frame_does_not()
    {
        PinnedPane pinned = Show("a");
        Console.Write("Copy");
        _pane.Add("w", RecordLevel.Warning);
        Console.Write("ing\ntail");
        pinned.Dispose();
        _console.Expect("""
            w
            Copying
            tail
            a
            """);
        Assert.Equal((4, 0), _console.Cursor);
    }

    [Fact]
    public void A_line_begun_before_the_first_record_is_kept_and_goes_on_in_the_next_row()
    {
        _console.Pin(_pane);
        Console.Write("Copying");
        _pane.Add("a");
        Console.WriteLine("done");
        _console.Expect("""
            Copying
            done



            a
            """);
    }

    [Fact]
    public void A_prompt_before_the_first_record_is_not_repeated()
    {
        PinnedPane pinned = _console.Pin(_pane);
        Console.Write("Name? ");
        using (pinned.Suspend())
        {
            _console.Type("Ada\n");
        }

        _pane.Add("a");
        _console.Expect("""
            Name? Ada




            a
            """);
    }

    [Fact]
    public void A_line_that_a_batched_record_has_ended_is_not_repeated()
    {
        _console.Pin(_pane);
        Console.Write("Copying");
        _console.Log(_console.Open(), "r");
        _console.Settle();
        _pane.Add("a");
        _console.Expect("""
            Copyingr




            a
            """);
    }

    [Fact]
    public void The_programs_colour_spans_its_own_lines_and_outlasts_the_pane()
    {
        PinnedPane pinned = Show("a");
        Console.Write("\e[31mone\n");
        _pane.Add("w", RecordLevel.Warning);
        Console.Write("two\n");
        _console.Expect("""
            {31}one
            w
            {31}two

            a
            w
            """);
        pinned.Dispose();
        _console.Type("x");
        _console.Expect("""
            {31}one
            w
            {31}two
            a
            {31}x
            """);
    }

    [Fact]
    public void Consoles_colours_are_those_of_the_time_of_writing()
    {
        PinnedPane pinned = Show("a");
        _console.Colors = new ConsoleColorPair(ConsoleColor.DarkRed, ConsoleColor.DarkBlue);
        Array.ForEach("🚀".ToCharArray(), Console.Write);
        _console.Colors = default;
        Console.WriteLine("!");
        _console.Colors = new ConsoleColorPair(ConsoleColor.DarkGreen, null);
        using (pinned.Suspend())
        {
            _console.Type("x");
            _console.Expect("""
                {31;44}🚀{}!
                {32}x
                """);
        }
    }

    [Theory]
    [InlineData(3, 2, "\na")]
    [InlineData(1, 1, "")]
    public void One_row_is_always_the_programs(int height, int rows, string shown)
    {
        using var low = new FakeConsole(rows: rows);
        PinnedPane pinned = low.Pin(_pane, height);
        _pane.Add("a");
        low.Expect(shown);
        pinned.Dispose();
        low.Expect("a");
    }

    [Fact]
    public void A_new_width_reflows_the_pane_and_nothing_else_draws_a_frame()
    {
        Show("one two three");
        _console.Settle();
        int writes = _console.Writes.Count;
        Thread.Sleep(300);
        _console.Settle();
        Assert.Equal(writes, _console.Writes.Count);

        _console.Type("\e7\e[2Bstale\e8");
        _console.Report(9, 6);
        _console.ExpectUnasked("""




            one two
              three
            """);
        Assert.Equal(writes + 1, _console.Writes.Count);
    }

    [Fact]
    public void A_record_keeps_its_colour_everywhere_and_gets_a_line_end_if_it_has_none()
    {
        PinnedPane pinned = Show("a");
        using (var record = RecordBuilder.Rent(new RecordOptions { Color = true }))
        {
            record.AppendStyledText("w", "\e[33m", "\e[0m");
            _pane.Add(record, RecordLevel.Warning);
        }

        _console.Type("\e[35m");
        Console.WriteLine("line");
        _console.Expect("""
            {33}w
            line


            a
            {33}w
            """);
        pinned.Dispose();
        _console.Expect("""
            {33}w
            line
            a
            """);
    }

    // The terminal is narrower than it says, as one is that draws an emoji wider than we measure it.
    [Fact]
    public void A_row_that_is_drawn_too_wide_does_not_scroll_the_screen()
    {
        _console.Report(30, 6);
        Show("a");
        _pane.Add("a row of twenty-five cells");
        _console.Expect("""




            a
            a row of twenty-fivs
            """);
    }

    [Fact]
    public void A_line_with_no_end_is_ended_so_that_memory_is_bounded()
    {
        _console.Emulates = false;
        Show("a");
        Console.Write(new string('x', 1024 * 1024 + 1));
        _console.Settle();
        Assert.Contains("xxx\n", _console.Text, StringComparison.Ordinal);
    }

    private PinnedPane Show(string record)
    {
        PinnedPane pinned = _console.Pin(_pane);
        _pane.Add(record);
        _console.Settle();
        return pinned;
    }
}
