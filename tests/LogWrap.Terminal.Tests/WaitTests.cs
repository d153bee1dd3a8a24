namespace LogWrap.Terminal.Tests;

/// <summary>The table of waits, in child processes: a normal exit loses nothing, and a stopped program stops.</summary>
public class WaitTests
{
    public const int LongerThanAStall = 4500;

    private const int Killed = 128;
    private const string Notice = "LogWrap stopped waiting for the console.";

    private static readonly string[] Loggers = ["microsoft-batched", "serilog-batched"];
    private static readonly string[] Endings = ["dispose", "abandon", "exit", "exit-locked:bye", "throw"];

    [ReaderFact]
    public void However_the_program_ends_a_reader_that_pauses_and_is_slow_gets_every_record() => SideBySide(
        from logger in Loggers from ending in Endings select $"{logger} infos:2000 touch:logged {ending}",
        reader =>
        {
            Thread.Sleep(LongerThanAStall);
            Numbers.AllArrived("record", 2000, reader.ReadToEnd(bytesPerSecond: 200_000).Text);
        });

    [ReaderFact]
    public void With_DropWrite_a_stalled_reader_does_not_hold_the_exit() => SideBySide(
        Endings[..3].Select(ending => $"microsoft-batched infos:2000 touch:logged {ending}"),
        reader =>
        {
            reader.ExitCode();
            Assert.InRange(Numbers.After("record", reader.ReadToEnd().Text).Length, 1, 1999);
        },
        "Logging__Console__QueueFullMode=DropWrite");

    [ReaderFact]
    public void A_signal_lets_a_reader_that_keeps_up_have_every_record() => Assert.All((string[])["INT", "TERM", "QUIT"], signal =>
    {
        using var reader = new Reader(Medium.Pipe, "serilog-batched infos:2000 touch:logged wait:never");
        reader.WaitFor("logged");
        reader.Signal(signal);
        Numbers.AllArrived("record", 2000, reader.ReadToEnd().Text);
    });

    [ReaderFact]
    public void A_program_that_cancels_a_signal_drops_nothing_while_its_reader_pauses()
    {
        using var reader = new Reader(Medium.Pipe, "serilog-batched survive touch:logged wait:go infos:30000");
        reader.WaitFor("logged");
        reader.Signal("INT");
        reader.Release("go");
        Thread.Sleep(LongerThanAStall + 2000);
        Numbers.AllArrived("record", 30_000, reader.ReadToEnd().Text);
    }

    // A pipe frees its room 4 KB at a time, so for these seconds no write ends.
    [ReaderFact]
    public void After_a_signal_a_reader_that_takes_a_line_now_and_then_is_still_waited_for()
    {
        using var reader = new Reader(Medium.Pipe, "serilog-batched survive shorts:8000 touch:logged wait:go");
        reader.WaitFor("logged");
        reader.Signal("INT");
        reader.Release("go");
        string start = reader.ReadSlowly(LongerThanAStall);
        Numbers.AllArrived("record", 8000, start + reader.ReadToEnd().Text);
    }

    [ReaderFact]
    public void Ctrl_C_stops_a_program_whose_reader_is_slow_and_counts_what_it_leaves()
    {
        using var reader = new Reader(Medium.Pipe, "serilog-batched infos:5000 touch:logged wait:never", errorFile: "errors");
        reader.WaitFor("logged");
        reader.Signal("INT");
        (int exitCode, string text) = reader.ReadToEnd(bytesPerSecond: 50_000);
        int unwritten = Assert.Single(Numbers.After(Notice, reader.ReadFile("errors")));
        Assert.Equal(Killed + 2, exitCode);

        // One more write may end while the notice is written.
        Assert.InRange(unwritten + Numbers.After("record", text).Length, 5000, 5100);
        Assert.InRange(unwritten, 1000, 5000);
    }

    [ReaderFact]
    public void SIGTERM_ends_a_program_whose_log_calls_wait_for_a_stalled_reader()
    {
        using var reader = new Reader(Medium.Pipe, "microsoft-batched infos:2000 touch:logged infos:100000 touch:finished");
        reader.WaitFor("logged");
        reader.Signal("TERM");
        Assert.Equal(Killed + 15, reader.ExitCode());
    }

    [ReaderFact]
    public void SIGTERM_ends_a_program_that_is_stuck_in_setting_the_encoding()
    {
        using var reader = new Reader(Medium.Pipe, "serilog-batched block-setter-on-error:touch:stuck,wait:never");
        reader.WaitFor("stuck");
        reader.Signal("TERM");
        Assert.Equal(Killed + 15, reader.ExitCode());
    }

    [ReaderTheory]
    [InlineData("serilog-batched", "error:arrived")]
    [InlineData("serilog-batched", "info:arrived,exit")]
    [InlineData("microsoft-batched", "error:arrived")]
    public void Records_are_flushed_inside_a_lock_that_the_encodings_setter_waits_for(string logger, string steps)
    {
        (int exitCode, string text) = Reader.Run(Medium.Pipe, $"{logger} block-setter-on-out:{steps}");
        Assert.Equal(0, exitCode);
        Assert.Contains("arrived", text, StringComparison.Ordinal);
    }

    [ReaderTheory]
    [InlineData(Medium.Pipe, "microsoft-batched")]
    [InlineData(Medium.Terminal, "microsoft-pane")]
    public void A_host_that_gets_SIGTERM_shuts_down_though_its_reader_has_stalled(Medium medium, string logger)
    {
        using var reader = new Reader(medium, $"none host:{logger} touch:stopped");
        reader.WaitFor("started");
        reader.Signal("TERM");
        reader.WaitFor("stopped");
        Assert.Equal(0, medium == Medium.Pipe ? reader.ExitCode() : reader.ReadToEnd().ExitCode);
    }

    // The host's handler runs before ours and waits for its error to be written, as it would with the stock Serilog sink.
    [ReaderTheory]
    [InlineData(Medium.Pipe, "microsoft-batched")]
    [InlineData(Medium.Terminal, "microsoft-pane")]
    public void An_error_in_the_programs_own_signal_handler_arrives_when_the_reader_goes_on(Medium medium, string logger)
    {
        using var reader = new Reader(medium, $"none host-with-last-error:{logger}");
        reader.WaitFor("started");
        reader.Signal("TERM");
        Thread.Sleep(LongerThanAStall);
        (int exitCode, string text) = reader.ReadToEnd();
        Assert.Equal(0, exitCode);
        Assert.Contains("stopping", text, StringComparison.Ordinal);
    }

    // Were the signal left to the pool, it would wait for longer than the harness does.
    [ReaderFact]
    public void SIGHUP_stops_a_program_whose_thread_pool_is_busy()
    {
        using var reader = new Reader(Medium.Pipe, "serilog-batched info:a busy-pool:4000 touch:logged wait:never wait:never");
        reader.WaitFor("logged");
        reader.Signal("HUP");
        Assert.Equal(Killed + 1, reader.ExitCode());
    }

    // Each only waits.
    private static void SideBySide(IEnumerable<string> programs, Action<Reader> check, string variables = "") => Task.WaitAll(
        programs.Select(program => Task.Factory.StartNew(
            () =>
            {
                using var reader = new Reader(Medium.Pipe, program, variables);
                reader.WaitFor("logged");
                Exception? failure = Record.Exception(() => check(reader));
                Assert.True(failure is null, $"{program}: {failure?.Message}");
            },
            TaskCreationOptions.LongRunning)));
}
