using LogWrap.Output;

namespace LogWrap.Tests.Output;

/// <summary>The table of waits, on a clock that the test moves.</summary>
public sealed class WaitPolicyTests
{
    private const int Stall = 3000;
    private const int GracePeriod = 2000;

    private readonly ManualTime _time = new();
    private readonly WaitPolicy _policy;

    public WaitPolicyTests() => _policy = new WaitPolicy(Stall, GracePeriod, _time);

    [Fact]
    public void A_flush_gives_up_on_a_stalled_reader_only_after_a_signal()
    {
        WaitMode wait = WaitPolicy.ForFlush(dropsWhenFull: false);
        Assert.False(_policy.HasTimedOut(wait, idleMilliseconds: long.MaxValue));

        _policy.BeginSignal();

        Assert.False(_policy.HasTimedOut(wait, Stall));
        Assert.True(_policy.HasTimedOut(wait, Stall + 1));
    }

    [Fact]
    public void With_DropWrite_a_flush_waits_for_a_slow_reader_but_not_for_a_stalled_reader()
    {
        WaitMode wait = WaitPolicy.ForFlush(dropsWhenFull: true);
        Advance(100 * Stall);

        Assert.False(_policy.HasTimedOut(wait, Stall));
        Assert.True(_policy.HasTimedOut(wait, Stall + 1));
    }

    [Fact]
    public void A_signal_waits_for_the_grace_period_which_a_second_signal_does_not_extend()
    {
        WaitMode wait = _policy.BeginSignal();
        Advance(GracePeriod - 1);
        _policy.BeginSignal();
        Assert.False(_policy.HasTimedOut(wait, idleMilliseconds: 0));
        Assert.True(_policy.MayEnd);

        Advance(1);

        Assert.True(_policy.HasTimedOut(wait, idleMilliseconds: 0));
        Assert.False(_policy.MayEnd);
    }

    [Theory]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public void One_loggers_DropWrite_does_not_cost_another_its_records_at_exit(bool hasWaitingLogger, bool givesUp)
    {
        _policy.ForRecord(RecordLevel.Information, isDeferred: true, dropsWhenFull: true);
        _policy.ForRecord(RecordLevel.Information, isDeferred: true, dropsWhenFull: !hasWaitingLogger);

        Assert.Equal(givesUp, _policy.HasTimedOut(_policy.BeginExit(), Stall + 1));
    }

    [Fact]
    public void Batching_returns_once_a_program_has_survived_its_crash_event()
    {
        _policy.BeginCrash();
        Advance(100 * GracePeriod);
        _policy.NoteCrashFlushed();
        Advance(GracePeriod - 1);
        Assert.NotEqual(WaitMode.None, _policy.ForRecord(RecordLevel.Information, isDeferred: true, dropsWhenFull: false));

        Advance(1);

        Assert.Equal(WaitMode.None, _policy.ForRecord(RecordLevel.Information, isDeferred: true, dropsWhenFull: false));
    }

    [Fact]
    public void A_reader_makes_progress_when_a_write_ends_or_it_takes_bytes_from_a_pipe()
    {
        using var console = new FakeConsole();
        var queue = new OutputQueue(console, _policy);
        Assert.Equal(0, queue.MillisecondsSinceProgress());

        Advance(500);
        Assert.Equal(500, queue.MillisecondsSinceProgress());
        console.UnreadBytes++;
        Assert.Equal(0, queue.MillisecondsSinceProgress());

        Advance(500);
        queue.NoteProgress();
        Assert.Equal(0, queue.MillisecondsSinceProgress());
    }

    private void Advance(int milliseconds) => _time.Advance(TimeSpan.FromMilliseconds(milliseconds));
}
