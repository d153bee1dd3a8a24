using LogWrap.Output;
using LogWrap.Records;

namespace LogWrap.Tests.Output;

/// <summary>Records for the scrollback wait while the program draws a display of its own.</summary>
public sealed class HeldRecordTests : IDisposable
{
    private const string Hide = "\e[?25l";
    private const string Show = "\e[?25h";
    private const int GracePeriodMilliseconds = 60_000;

    private readonly ManualTime _time = new();
    private readonly FakeConsole _console;
    private readonly ConsoleOutput _output;

    public HeldRecordTests()
    {
        _console = new FakeConsole(rows: 8, signalMilliseconds: GracePeriodMilliseconds, time: _time);
        _output = _console.Open(batches: false, paneHeight: 1);
    }

    public void Dispose() => _console.Dispose();

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void They_follow_the_display_when_the_cursor_is_shown(bool isPaneShownFirst)
    {
        if (isPaneShownFirst)
        {
            _console.Log(_output, "first");
        }

        WriteByCharacter($"{Hide}a 0%\nb 0%");
        _console.Log(_output, "failed", RecordLevel.Error);
        _console.Expect("a 0%\nb 0%\n\n\n\n\n\nfailed");

        WriteByCharacter($"\r\e[1Aa 9%\nb 9%\n{Show}done\n");
        _console.Log(_output, "last");

        _console.Expect("a 9%\nb 9%\nfailed\ndone\n\n\n\nlast");
    }

    [Fact]
    public void A_display_that_erases_itself_does_not_erase_them()
    {
        Console.Write($"{Hide}a long menu\nits choice");
        _console.Log(_output, "failed", RecordLevel.Error);

        Console.Write($"\r\e[2K\e[1A\e[2K{Show}");
        _console.Settle();
        Assert.False(_console.IsCursorHidden);
        Console.WriteLine("done");
        _output.Dispose();

        Assert.Equal("failed\ndone", _console.Rows);
    }

    [Fact]
    public void After_a_signal_the_display_is_drawn_again_below_them()
    {
        Console.Write($"{Hide}a 0%\nb 0%");
        _console.Log(_output, "failed", RecordLevel.Error);

        _console.End(isCertain: false);
        Console.Write("\r\e[1Aa 5%\nb 5%");
        Console.Write($"\r\e[1Aa 9%\nb 9%\n{Show}");
        _output.Dispose();

        Assert.Equal("a 0%\nb 0%\nfailed\na 9%\nb 9%", _console.Rows);
    }

    [Fact]
    public void In_a_crash_another_thread_draws_the_display_again_only_if_the_program_survives()
    {
        Console.Write($"{Hide}a 0%\nb 0%");
        _console.Log(_output, "failed", RecordLevel.Error);

        _console.Owner.OnCrash();
        var redraw = new Thread(() => Console.Write("\r\e[1Aa 5%\nb 5%"));
        redraw.Start();
        redraw.Join();
        Console.WriteLine("handled");

        Assert.Equal("a 0%\nb 0%\nfailed\nhandled", _console.Rows);

        _console.Owner.OnExit();
        Assert.Equal("a 0%\nb 0%\nfailed\nhandled\na 5%\nb 5%", _console.Rows);
    }

    [Fact]
    public void The_hold_is_bounded_and_drops_nothing()
    {
        _console.Emulates = false;
        string record = new('x', 10_000);
        int count = 2 * OutputQueue.MaxLength / record.Length;
        Console.Write(Hide);

        for (int number = 0; number < count; number++)
        {
            _console.Log(_output, $"<{record}", RecordLevel.Warning);
        }

        _console.Log(_output, "last");
        _console.Settle();
        Assert.InRange(_console.Text.Split($"<{record}").Length - 1, count / 3, count);
        Console.Write(Show);
        _console.Settle();
        Assert.Equal(count, _console.Text.Split($"<{record}").Length - 1);
    }

    [Fact]
    public void A_program_that_survives_its_crash_event_gets_the_pane_back()
    {
        _console.Log(_output, "a");

        _console.Owner.OnCrash();
        Assert.False(_console.Owner.Pane.IsShown);

        _time.Advance(TimeSpan.FromMilliseconds(GracePeriodMilliseconds));
        _console.Settle();
        Assert.True(_console.Owner.Pane.IsShown);
    }

    private void WriteByCharacter(string text)
    {
        foreach (char c in text)
        {
            Console.Write(c);
            _console.Settle();
        }
    }
}
