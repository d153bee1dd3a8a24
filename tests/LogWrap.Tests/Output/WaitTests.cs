using LogWrap.Output;
using LogWrap.Records;
using LogWrap.Terminals;

namespace LogWrap.Tests.Output;

/// <summary>Threads that really wait for a stalled console. <see cref="WaitPolicyTests"/> has the rules for how long.</summary>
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

    [Fact]
    public void A_signal_stops_waiting_for_a_stalled_reader_and_drops_nothing()
    {
        _console.StallWithQueued(_output, "a");

        Threads.Start(() => _console.End(isCertain: false)).Ends();
        Assert.DoesNotContain("a\n", _console.Text, StringComparison.Ordinal);

        _console.Resume();
        _console.Settle();
        Assert.Equal("first\na\n", _console.Text);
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
