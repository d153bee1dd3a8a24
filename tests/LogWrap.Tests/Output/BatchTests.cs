using System.Text;
using LogWrap.Output;
using LogWrap.Records;
using LogWrap.Terminals;

namespace LogWrap.Tests.Output;

/// <summary>How batches are written, and who waits for whom.</summary>
public sealed class BatchTests : IDisposable
{
    private static readonly string Filler = new('x', OutputQueue.MaxLength);

    private readonly FakeConsole _console = new() { Emulates = false };
    private readonly ConsoleOutput _output;

    public BatchTests() => _output = _console.Open();

    public void Dispose() => _console.Dispose();

    [Fact]
    public void Writes_hold_many_whole_records_in_order_across_both_streams()
    {
        string[] records = [.. Enumerable.Range(0, 2000).Select(i => $"record {i}" + (i == 700 ? new string('é', 9000) : ""))];
        _console.Stall();
        for (int i = 0; i < records.Length; i++)
        {
            _console.Log(_output, records[i], toError: i == 1000);
        }

        _console.Resume();
        _output.Dispose();
        Assert.Equal(string.Concat(records.Select(record => record + "\n")), _console.Text);
        Assert.Equal("record 1000", _console.Writes.Single(write => write.Stream == StandardStream.Error).Text.TrimEnd());
        Assert.InRange(_console.Writes.Count, 8, 14);
        Assert.All(_console.Writes, write => Assert.EndsWith("\n", write.Text, StringComparison.Ordinal));
    }

    [Fact]
    public void A_huge_record_is_cut_into_writes_at_line_ends_and_never_inside_a_character()
    {
        string text = "short\n." + string.Concat(Enumerable.Repeat("🚀", 20_000));
        _console.Log(_output, text, RecordLevel.Error);
        Assert.Equal(text.Replace("\n", "\n  ", StringComparison.Ordinal) + "\n", _console.Text);
        Assert.Equal(("short", 4), (_console.Writes.First().Text.TrimEnd(), _console.Writes.Count));
    }

    [Fact]
    public void A_lone_record_needs_no_push()
    {
        _console.Emulates = true;
        _console.Log(_output, "a");
        _console.ExpectUnasked("a");
        Thread.Sleep(50);
        _console.Log(_output, "b");
        _console.ExpectUnasked("""
            a
            b
            """);
    }

    [Fact]
    public void Each_record_has_the_encoding_of_its_log_call_and_a_strict_one_loses_no_batch()
    {
        _console.Stall();
        _console.Log(_output, "é");
        _console.Encoding = Encoding.GetEncoding("ascii", EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        _console.Log(_output, "é!");
        _console.Resume();
        _console.Settle();
        Assert.Equal("é\n?!\n", _console.Text);
    }

    [Theory]
    [InlineData("error")]
    [InlineData("disposed")]
    [InlineData("turned off")]
    [InlineData("ending")]
    public void A_record_is_written_by_the_end_of_its_call(string because)
    {
        _console.MillisecondsPerWrite = 30;
        _console.Log(_output, "a");
        Action cause = because switch
        {
            "disposed" => _output.Dispose,
            "turned off" => () => _output.BatchWrites = false,
            "ending" => () => _console.End(isCertain: false),
            _ => _console.Settle,
        };
        cause();
        Assert.Equal("a\n", _console.Text);
        _console.Log(_output, "b", because == "error" ? RecordLevel.Error : RecordLevel.Warning);
        Assert.Equal("a\nb\n", _console.Text);
    }

    [Fact]
    public void A_full_buffer_loses_nothing()
    {
        _console.StallWithQueued(_output, Filler);
        Thread logging = Threads.Start(() => _console.Log(_output, "b"));
        _console.Resume();
        logging.Ends();
        _console.Settle();
        Assert.EndsWith("xx\nb\n", _console.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Dropped_records_are_counted_on_stderr_where_they_would_have_been()
    {
        _output.DropWhenFull = true;
        _console.StallWithQueued(_output, Filler);
        Threads.Start(() => Array.ForEach([RecordLevel.Debug, RecordLevel.Warning, RecordLevel.Error], level => _console.Log(_output, "lost", level))).Ends();
        _console.Resume();
        _console.Settle();
        _console.Log(_output, "b", RecordLevel.Error);
        Assert.EndsWith("xx\nLogWrap dropped 3 record(s), because the console did not keep up.\nb\n", _console.Text, StringComparison.Ordinal);
        Assert.Equal(StandardStream.Error, _console.Writes.ToArray()[^2].Stream);
    }

    [Fact]
    public void An_error_is_not_dropped_while_the_reader_makes_progress()
    {
        _output.DropWhenFull = true;
        _console.MillisecondsPerWrite = 1;
        _console.StallWithQueued(_output, Filler);
        _console.Resume();
        _console.Log(_output, "b", RecordLevel.Error);
        Assert.EndsWith("xx\nb\n", _console.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_batch_waits_for_the_programs_lock_unless_its_holder_or_another_waits_for_the_batch()
    {
        lock (Console.Out)
        {
            _console.Log(_output, "a");
            Thread.Sleep(700);
            Assert.Empty(_console.Writes);

            Threads.Start(() => _console.Log(_output, "b", RecordLevel.Error)).Ends();
            _console.Log(_output, "c", RecordLevel.Error);
            Assert.Equal("a\nb\nc\n", _console.Text);
        }
    }

    [Fact]
    public void A_record_for_no_standard_stream_is_refused()
    {
        using var record = RecordBuilder.Rent(new RecordOptions { Target = OutputTarget.ForWriter() });
        Assert.Throws<ArgumentException>("record", () => _output.Write(record, RecordLevel.Debug));
        Assert.Throws<ArgumentNullException>("record", () => _output.Write(null!, RecordLevel.Debug));
    }

    [Fact]
    public void The_lines_of_a_write_that_fails_are_counted_and_reported()
    {
        using var console = new FakeConsole(columns: 80);
        ConsoleOutput output = console.Open();

        console.FailsNextWrite = true;
        console.Log(output, "one\ntwo", RecordLevel.Error);
        console.Log(output, "three", RecordLevel.Error);

        Assert.Equal("LogWrap failed to write to the console. Up to 2 line(s) are lost.\nthree\n", console.Text);
    }
}
