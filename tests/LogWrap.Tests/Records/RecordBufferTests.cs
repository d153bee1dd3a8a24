using System.Diagnostics.Tracing;
using LogWrap.Records;

namespace LogWrap.Tests.Records;

public class RecordBufferTests
{
    private const int Limit = 16 * 1024 * 1024;

    [Fact]
    public void A_record_is_one_write_and_one_flush_under_a_lock()
    {
        using var writer = new CountingWriter();
        using var record = RecordBuilder.Rent(new RecordOptions { Width = 20 });
        Compose.AppendMessage(record, "head: ", new string('x', 100_000));
        record.WriteTo(writer, syncRoot: new object());
        Assert.Equal((1, 1), (writer.Writes, writer.Flushes));
    }

    [Fact]
    public void Every_rented_buffer_is_returned_when_the_writer_throws_or_a_record_nests()
    {
        using var broken = new CountingWriter { IsBroken = true };
        string text = string.Concat(Enumerable.Repeat("word ", 2000));
        using var pool = new PoolListener();

        string outer = Compose.Record(new RecordOptions { Width = 20 }, record =>
        {
            record.AppendText("outer");
            using var inner = RecordBuilder.Rent(new RecordOptions { Width = 20 });
            inner.AppendText(text);
            Assert.Throws<IOException>(() => inner.WriteTo(broken));
            Assert.Throws<IOException>(() => TextWrap.Write(broken, text, 20));
        });

        Assert.Equal("outer", outer);
        Assert.NotEqual(0, pool.Rented);
        Assert.Equal(pool.Rented, pool.Returned);
    }

    [Fact]
    public void A_disposed_builder_refuses_to_write()
    {
        var record = RecordBuilder.Rent(default);
        record.Dispose();
        Assert.Throws<ObjectDisposedException>(() => record.WriteTo(TextWriter.Null));
    }

    [Fact]
    public void A_disposed_builder_cannot_reach_another_record()
    {
        Action<RecordBuilder>[] uses =
        [
            stale => stale.AppendText("late"), stale => stale.AppendLayout("late"), stale => stale.AppendRows("late", 2), stale => stale.AppendLine(),
            stale => stale.AppendStyledText("late", "\e[1m", "\e[0m"), stale => stale.OpenStyle("\e[1m"), stale => stale.CloseStyle("\e[0m"),
            stale => stale.Indent(4, 4), stale => stale.StartMessage(), stale => stale.Align(0, 9), stale => _ = stale.Position,
            stale => stale.WriteTo(TextWriter.Null), stale => new LogPane().Add(stale, RecordLevel.Error),
        ];
        foreach (Action<RecordBuilder> use in uses)
        {
            var stale = RecordBuilder.Rent(new RecordOptions { Color = true });
            stale.Dispose();
            Assert.Throws<ObjectDisposedException>(() => use(stale));
            for (int later = 0; later < 100; later++)
            {
                Assert.Equal("own", Compose.Record(default, record =>
                {
                    record.AppendText("own");
                    stale.Dispose();
                    Assert.Throws<ObjectDisposedException>(() => use(stale));
                }));
            }
        }
    }

    [Fact]
    public void A_second_Dispose_leaves_the_next_record_alone()
    {
        var first = RecordBuilder.Rent(default);
        first.Dispose();
        Assert.Equal("own", Compose.Record(default, record =>
        {
            record.AppendText("own");
            first.Dispose();
            Assert.Throws<ObjectDisposedException>(() => first.AppendText("late"));
        }));
    }

    [Fact]
    public void A_builder_that_is_never_disposed_of_cannot_reach_another_record()
    {
        var forgotten = RecordBuilder.Rent(default);
        forgotten.AppendText("before");
        Assert.Equal("own", Compose.Record(default, record =>
        {
            forgotten.AppendText("during");
            record.AppendText("own");
        }));
    }

    [Fact]
    public void A_10_MB_record_leaves_no_large_buffer_behind()
    {
        string text = new('x', 5_000_000);
        long before = GC.GetTotalMemory(forceFullCollection: true);
        Write(text);
        Assert.InRange(GC.GetTotalMemory(forceFullCollection: true) - before, long.MinValue, 1_500_000);
        GC.KeepAlive(text);

        static void Write(string text)
        {
            using var record = RecordBuilder.Rent(new RecordOptions { Width = 80 });
            record.AppendText(text);
            record.WriteTo(TextWriter.Null);
        }
    }

    [Fact]
    public void A_record_at_the_limit_is_whole() =>
        Assert.Equal(Limit + Environment.NewLine.Length, Compose.Message("", new string('x', Limit), default).Length);

    [Theory]
    [InlineData(0, "yz", "x", 2)]
    [InlineData(1, "😀", "x", 2)]
    [InlineData(5, "\0", "x", 1)]
    [InlineData(6, "\0é", @"x\u0000", 1)]
    public void Past_the_limit_a_record_is_cut_with_a_count(int room, string tail, string lastKept, int leftOut)
    {
        string output = Compose.Message("", new string('x', Limit - room) + tail, default);
        Assert.EndsWith($"{lastKept}\n  [{leftOut + Environment.NewLine.Length} characters left out]\n".ReplaceLineEndings(), output[^80..], StringComparison.Ordinal);
    }

    [Fact]
    public void Text_from_a_ToString_that_throws_or_recurses_is_still_given()
    {
        Assert.Equal("[formatting LogWrap.Testing.Unruly threw System.InvalidOperationException: no text]", UserText.Of(Unruly.Throwing));

        Unruly self = null!;
        self = new Unruly(() => "in " + UserText.Of(self));
        Assert.Equal("in [LogWrap.Testing.Unruly]", UserText.Of(self));

        Assert.Equal("in in in [LogWrap.Testing.Unruly]", UserText.Of(Endless()));
        static Unruly Endless() => new(() => "in " + UserText.Of(Endless()));
    }

    private sealed class PoolListener : EventListener
    {
        private readonly int _thread = Environment.CurrentManagedThreadId;

        public int Rented { get; private set; }

        public int Returned { get; private set; }

        protected override void OnEventSourceCreated(EventSource eventSource)
        {
            if (eventSource.Name == "System.Buffers.ArrayPoolEventSource")
            {
                EnableEvents(eventSource, EventLevel.Verbose);
            }
        }

        protected override void OnEventWritten(EventWrittenEventArgs eventData)
        {
            if (Environment.CurrentManagedThreadId == _thread)
            {
                Rented += eventData.EventName == "BufferRented" ? 1 : 0;
                Returned += eventData.EventName == "BufferReturned" ? 1 : 0;
            }
        }
    }
}
