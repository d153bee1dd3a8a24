using LogWrap.Output;
using LogWrap.Records;
using LogWrap.Terminals;

namespace LogWrap.Tests.Output;

/// <summary>The table of waits, row by row.</summary>
public sealed class WaitTests : IDisposable
{
    private static readonly string Filler = new('x', OutputQueue.MaxLength);

    private readonly FakeConsole _console = new(signalMilliseconds: 200) { Emulates = false };
    private readonly ConsoleOutput _output;

    public WaitTests() => _output = _console.Open();

    public void Dispose() => _console.Dispose();

    [Fact]
    public void A_full_queue_is_waited_for_whatever_signals_have_come()
    {
        _console.StallWithQueued(_output, Filler);
        Thread logging = Threads.Start(() => _console.Log(_output, "b"));
        Threads.Start(() => _console.End(isCertain: false)).Ends();
        logging.KeepsWaiting();
        _console.Resume();
        logging.Ends();
        _console.Settle();
        Assert.EndsWith("xx\nb\n", _console.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void An_error_a_disposal_and_the_exit_wait_for_a_stalled_reader_until_a_signal_comes()
    {
        _console.StallWithQueued(_output, "a");
        Thread[] waiting = Array.ConvertAll([() => _console.Log(_output, "b", RecordLevel.Error), _console.Open().Dispose, (Action)_console.Owner.OnExit], Threads.Start);
        waiting[0].KeepsWaiting();
        Assert.All(waiting, thread => Assert.True(thread.IsAlive));
        Threads.Start(() => _console.End(isCertain: false)).Ends();
        Array.ForEach(waiting, thread => thread.Ends());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void After_a_signal_or_with_DropWrite_a_stalled_reader_holds_neither_disposal_nor_later_records_nor_the_exit(bool drops)
    {
        GiveCauseToStop(drops);
        _console.Stall();
        Threads.Start(() =>
        {
            _console.Log(_output, "a");
            _output.Dispose();
            _console.Log(_output, "b");
            _console.Owner.OnExit();
        }).Ends();
        _console.Resume();
        _console.Settle();
        Assert.Equal("a\nb\n", string.Concat(_console.Writes.Where(write => write.Stream == StandardStream.Output).Select(write => write.Text)).ReplaceLineEndings("\n"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Even_then_a_slow_reader_is_waited_for(bool drops)
    {
        GiveCauseToStop(drops);
        _console.MillisecondsPerWrite = FakeConsole.StallMilliseconds / 20;
        _console.Log(_output, Filler[..500_000]);
        _output.Dispose();
        Assert.Equal(500_001, _console.Text.Length);
    }

    [Fact]
    public void One_loggers_DropWrite_does_not_cost_another_its_records_at_exit()
    {
        ConsoleOutput dropping = _console.Open();
        dropping.DropWhenFull = true;
        _console.StallWithQueued(_output, "a");
        _console.Log(dropping, "b");
        Threads.Start(_console.Owner.OnExit).KeepsWaiting();
    }

    [Fact]
    public void A_reader_that_takes_bytes_too_slowly_to_end_a_write_has_not_stalled()
    {
        _output.DropWhenFull = true;
        _console.StallWithQueued(_output, "a");
        using var reading = new Timer(_ => _console.UnreadBytes++, null, 0, FakeConsole.StallMilliseconds / 10);
        Threads.Start(_output.Dispose).KeepsWaiting();
    }

    [Fact]
    public void A_signal_does_not_wait_for_a_slow_reader()
    {
        _console.MillisecondsPerWrite = FakeConsole.StallMilliseconds / 20;
        _console.Log(_output, Filler[..800_000]);
        _console.End(isCertain: false);
        Assert.InRange(_console.Text.Length, 0, 700_000);
    }

    [Theory]
    [InlineData(4, nameof(WriteStatus.Writable))]
    [InlineData(8, "ReaderHasGone")]
    [InlineData(4 | 16, "ReaderHasGone")]
    [InlineData(32, "Unknown")]
    public void A_stream_that_cannot_be_polled_is_not_taken_to_have_room(short events, string room) => Assert.Equal(room, UnixConsole.StatusFor(events).ToString());

    private void GiveCauseToStop(bool drops)
    {
        _output.DropWhenFull = drops;
        if (!drops)
        {
            _console.End(isCertain: false);
        }
    }
}
