using LogWrap.Output;
using LogWrap.Records;
using LogWrap.Terminals;

namespace LogWrap.Tests.Output;

/// <summary>When the pane is shown, and whose it is.</summary>
public sealed class SharedPaneTests : IDisposable
{
    private const int SignalMilliseconds = 2000;

    private readonly ManualTime _time = new();
    private readonly FakeConsole _console;
    private readonly LogPane _pane = new();

    public SharedPaneTests() => _console = new FakeConsole(signalMilliseconds: SignalMilliseconds, time: _time);

    private bool IsConsoleTaken => (Console.Out, Console.Error) != _console.Replaced;

    public void Dispose() => _console.Dispose();

    [Fact]
    public void Until_the_first_record_output_is_written_at_once_and_as_it_is()
    {
        PinnedPane pinned = _console.Pin(_pane);
        Console.Write("Name? ");
        Assert.Equal("Name? ", _console.Text);
        Assert.Same(pinned, _console.Owner.Pane.PrimaryUser);
        pinned.Dispose();
        Assert.Equal(("Name? ", false, null), (_console.Text, IsConsoleTaken, _console.Owner.Pane.PrimaryUser));
    }

    [Fact]
    public void Later_users_share_the_pane_at_the_greatest_height_until_the_last_goes()
    {
        PinnedPane first = _console.Pin(_pane);
        _pane.Add("a");
        ConsoleOutput second = _console.Open(batches: false, paneHeight: 3);
        _console.Log(second, "b");
        _console.Log(second, "c");
        Assert.Same(first, _console.Owner.Pane.PrimaryUser);
        first.Dispose();
        first.Dispose();
        _console.Expect("""



            a
            b
            c
            """);
        Assert.True(IsConsoleTaken);

        second.Dispose();
        _console.Log(second, "late");
        _pane.Add("nobody's");
        Assert.Equal(("a\nb\nc\nlate", false), (_console.Rows, IsConsoleTaken));
    }

    [Fact]
    public void A_silent_user_does_not_keep_the_pane_but_gets_it_back_with_a_record()
    {
        ConsoleOutput silent = _console.Open(batches: false, paneHeight: 1);
        _console.Pin(new LogPane()).Dispose();
        Assert.True(IsConsoleTaken);

        _pane.Add("a");
        _console.Pin(_pane).Dispose();
        Assert.Equal(("a", false), (_console.Rows, IsConsoleTaken));

        _console.Log(silent, "b");
        _console.Expect("""
            a




            b
            """);
        Assert.True(IsConsoleTaken);
    }

    [Fact]
    public void A_logger_that_never_logs_shows_no_pane_and_holds_no_output_back()
    {
        _console.Open(batches: false, paneHeight: 1);
        Console.WriteLine("first");
        Console.Error.Write("unfinished");
        Assert.Equal("first\nunfinished", _console.Text);
    }

    [Fact]
    public void A_writer_that_the_program_sets_before_a_loggers_first_record_is_left_in_place()
    {
        ConsoleOutput output = _console.Open(batches: false, paneHeight: 1);
        Console.SetOut(TextWriter.Null);
        _console.Log(output, "a");
        Assert.Same(TextWriter.Null, Console.Out);
    }

    [Theory]
    [InlineData(RecordLevel.Warning)]
    [InlineData(RecordLevel.None)]
    public void An_error_in_a_suspension_is_held_and_then_written_on_a_row_of_its_own(RecordLevel scrollbackLevel)
    {
        using IDisposable suspension = _console.Pin(_pane, scrollbackLevel: scrollbackLevel).Suspend();
        _console.Type("Name?");
        _pane.Add("w", RecordLevel.Warning);
        _pane.Add("e", RecordLevel.Error);
        _console.Expect("Name?");

        _console.Owner.OnExit();

        Assert.Equal(scrollbackLevel == RecordLevel.None ? "Name?\ne" : "Name?\nw\ne", _console.Rows);
    }

    [Fact]
    public void A_left_over_users_suspension_holds_too()
    {
        PinnedPane silent = _console.Pin(_pane);
        var other = new LogPane();
        other.Add("a");
        _console.Pin(other).Dispose();
        using IDisposable suspension = silent.Suspend();
        _pane.Add("b");
        _console.Expect("a");
    }

    [Fact]
    public void A_record_for_the_scrollback_is_dropped_once_if_there_is_no_room()
    {
        _console.Emulates = false;
        ConsoleOutput output = _console.Open(paneHeight: 1);
        output.DropWhenFull = true;
        _console.StallWithQueued(_console.Open(), new string('x', OutputQueue.MaxLength));
        Threads.Start(() => _console.Log(output, "lost", RecordLevel.Warning)).Ends();
        _console.Resume();
        _console.Settle();
        Assert.Contains("dropped 1 record", _console.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_suspension_gives_Console_back_and_holds_records_until_the_last_one_ends()
    {
        PinnedPane pinned = Show("a");
        TextWriter standIn = Console.Out;
        IDisposable outer = pinned.Suspend();
        IDisposable inner = pinned.Suspend();
        _pane.Add("w", RecordLevel.Warning);
        inner.Dispose();
        inner.Dispose();
        standIn.Write("Name?");
        Assert.Equal(("Name?", false), (_console.Rows, IsConsoleTaken));

        outer.Dispose();
        _console.ExpectUnasked("""
            Name?
            w


            a
            w
            """);
        Assert.Same(standIn, Console.Out);

        pinned.Dispose();
        Assert.Equal("Name?\nw\na", _console.Rows);
    }

    // On Windows this turns virtual-terminal mode on again, which a child process may have turned off.
    [Fact]
    public void The_terminal_is_reclaimed_at_the_start_and_after_a_suspension()
    {
        IDisposable suspension = Show("a").Suspend();
        Assert.Equal(1, _console.PrepareCount);
        suspension.Dispose();
        Assert.Equal(2, _console.PrepareCount);
    }

    [Fact]
    public void A_long_suspension_lets_its_records_go_rather_than_fill_memory()
    {
        _console.Emulates = false;
        using IDisposable suspension = Show("a").Suspend();
        _pane.Add(new string('x', 1024 * 1024), RecordLevel.Warning);
        _console.Settle();
        Assert.Equal(1024 * 1024, _console.Text.Count(c => c == 'x'));
    }

    [Fact]
    public void Disposal_in_a_suspension_writes_what_was_held_and_its_end_does_not_touch_the_next_pane()
    {
        PinnedPane pinned = Show("a");
        IDisposable suspension = pinned.Suspend();
        _console.Type("Name?");
        _pane.Add("w", RecordLevel.Warning);
        pinned.Dispose();
        Assert.Equal("Name?\nw", _console.Rows);

        suspension.Dispose();
        pinned.Suspend().Dispose();
        Assert.False(IsConsoleTaken);
    }

    [Fact]
    public void A_writer_that_the_program_sets_is_left_in_place()
    {
        PinnedPane pinned = Show("a");
        using (pinned.Suspend())
        {
            Console.SetOut(TextWriter.Null);
        }

        Assert.Same(TextWriter.Null, Console.Out);
        pinned.Dispose();
        Assert.Equal((TextWriter.Null, _console.Replaced.Error), (Console.Out, Console.Error));
    }

    [Fact]
    public void Stderr_that_goes_elsewhere_is_left_alone()
    {
        using var console = new FakeConsole(isErrorOnScreen: false);
        ConsoleOutput output = console.Open(batches: false, paneHeight: 2);
        console.Log(output, "a");
        console.Log(output, "e", toError: true);
        console.Expect("""





            a
            """);
        Assert.Same(console.Replaced.Error, Console.Error);
        Assert.Equal("e", console.Writes.Single(write => write.Stream == StandardStream.Error).Text.TrimEnd());
    }

    [Fact]
    public void In_the_background_nothing_is_erased_and_records_are_ordinary_output()
    {
        Show("a");
        _console.Type("sh> ");
        _console.IsInBackground = true;
        _console.Settle();
        _pane.Add("b");
        Assert.Equal("""
            sh> b




            a
            """, _console.Rows);

        _console.Type("fg");
        _console.IsInBackground = false;
        _console.ExpectUnasked("""
            sh> b
            fg


            a
            b
            """);
    }

    [Fact]
    public void The_pane_waits_for_a_size_and_then_keeps_the_last_that_it_knew()
    {
        _console.Report(0, 0);
        Show("a");
        Assert.Equal("a", _console.Rows);
        _console.Report(20, 6);
        _console.ExpectUnasked("""
            a




            a
            """);
        _console.Report(20, 0);
        _pane.Add("b");
        _console.Expect("""
            a



            a
            b
            """);
    }

    [Theory]
    [InlineData(false, """
        a
        b


        a
        b
        """)]
    [InlineData(true, "a\nb")]
    public void An_ending_leaves_the_last_frame_and_only_a_survivor_gets_the_pane_back(bool isCertain, string later)
    {
        Show("a");
        _console.End(isCertain);
        Assert.Equal("a", _console.Rows);
        _pane.Add("b");
        Assert.StartsWith("a\nb", _console.Rows, StringComparison.Ordinal);
        _time.Advance(TimeSpan.FromMilliseconds(SignalMilliseconds));
        _console.Settle();
        _console.ExpectUnasked(later);
    }

    [Theory]
    [InlineData(false, "Name?\nw")]
    [InlineData(true, "Name?\nw\nb")]
    public void An_ending_in_a_suspension_writes_what_was_held_and_no_frame(bool isCertain, string rows)
    {
        using IDisposable suspension = Show("a").Suspend();
        _console.Type("Name?");
        _pane.Add("w", RecordLevel.Warning);
        _console.End(isCertain);
        _pane.Add("b");
        _console.Expect(rows);
    }

    [Theory]
    [InlineData(RecordLevel.Information, """
        i
        w


        i
        w
        """)]
    [InlineData(RecordLevel.Warning, """
        w



        i
        w
        """)]
    [InlineData(RecordLevel.None, """




        i
        w
        """)]
    public void The_scrollback_gets_records_from_its_level_up(RecordLevel level, string rows)
    {
        _pane.Add("i");
        _console.Pin(_pane, scrollbackLevel: level);
        _pane.Add("w", level == RecordLevel.None ? level : RecordLevel.Warning);
        _console.Expect(rows);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Flush_waits_for_the_frame_and_so_does_an_error(bool batches)
    {
        ConsoleOutput output = _console.Open(batches, paneHeight: 1);
        _console.Log(output, "a");
        _console.MillisecondsPerWrite = 50;
        Console.WriteLine("line");
        Console.Out.Flush();
        Assert.Equal("""
            line




            a
            """, _console.Rows);
        _console.Log(output, "e", RecordLevel.Error);
        Assert.Equal("""
            line
            e



            e
            """, _console.Rows);
    }

    private PinnedPane Show(string record)
    {
        PinnedPane pinned = _console.Pin(_pane);
        _pane.Add(record);
        _console.Settle();
        return pinned;
    }
}
