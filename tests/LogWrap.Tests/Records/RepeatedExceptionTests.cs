using System.Text.RegularExpressions;
using LogWrap.Records;
using LogWrap.Terminals;

namespace LogWrap.Tests.Records;

public class RepeatedExceptionTests
{
    private const string Refused = """
        System.Net.Http.HttpRequestException: Connection refused
         ---> System.Net.Sockets.SocketException: Connection refused
           at System.Net.Sockets.Socket.Connect()
           --- End of inner exception stack trace ---
           at System.Net.Http.Pool.Connect()
           at Shop.Auth.Send() in /s/Auth.cs:line 7
        """;

    private const string RefusedHigherUp = $"""
        {Refused}
           at System.Net.Http.HttpClient.Send()
           at System.Net.Http.HttpClient.GetString()
           at Shop.Driver.Fetch() in /s/Driver.cs:line 40
           at Microsoft.AspNetCore.Host.Run()
        """;

    private static readonly DateTimeOffset Start = new(2026, 12, 21, 14, 35, 44, TimeSpan.Zero);

    private readonly RecordOptions _options = new() { Pretty = true, FoldRepeatedExceptions = true, Width = 80, Target = OutputTarget.ForWriter() };

    [Fact]
    public void A_repeat_keeps_its_headers_and_the_frames_from_where_the_two_part()
    {
        Write(_options, Refused);

        TextAssert.Rows(
            """
            14:35:45 fail m
              HttpRequestException: Connection refused
               ---> SocketException: Connection refused
                ... as above, up to Auth.Send
                at HttpClient.Send
                at HttpClient.GetString
                at Driver.Fetch /s/Driver.cs:40
                at Host.Run
            """,
            Write(_options, RefusedHigherUp, seconds: 1));
    }

    [Theory]
    [InlineData("HttpRequestException: Connection refused", "HttpRequestException: Timed out")]
    [InlineData("SocketException: Connection refused", "SocketException: No route")]
    [InlineData("SocketException", "IOException")]
    [InlineData("Socket.Connect", "Socket.Receive")]
    [InlineData("   --- End", "   at Shop.Dns.Resolve()\n   --- End")]
    public void Another_header_or_another_inner_frame_is_no_repeat(string before, string after)
    {
        Write(_options, Refused);

        Assert.False(IsRepeat(Write(_options, Refused.Replace(before, after, StringComparison.Ordinal))));
    }

    [Theory]
    [InlineData("System.Net.Http.HttpRequestException: Connection refused\n ---> System.Exception: other\n   at A.B()")]
    [InlineData("System.Net.Http.HttpRequestException: Connection refused")]
    [InlineData("Other.HttpRequestException: Connection refused\n   at Other.Client.Get()")]
    [InlineData("System.Exception: outer\n ---> System.Net.Http.HttpRequestException: Connection refused\n   at A.B()")]
    [InlineData("System.Net.Http.HttpRequestException: Connection refused\n   at A.B()\nSystem.Exception: next\n   at A.C()")]
    public void A_nearer_exception_with_the_same_first_line_stands_in_the_way(string between)
    {
        Write(_options, Refused);
        Write(_options, between);

        Assert.False(IsRepeat(Write(_options, Refused)));
    }

    [Fact]
    public void Frames_that_the_two_share_after_they_part_are_shown_again()
    {
        Write(_options, Thrown("Db.Read", "Db.Query", "Checkout.Pay", "Program.Main"));

        TextAssert.Rows(
            """
            14:35:44 fail m
              Exception: bad
                ... as above, up to Db.Query
                at Search.Run()
                at Program.Main()
            """,
            Write(_options, Thrown("Db.Read", "Db.Query", "Search.Run", "Program.Main")));
    }

    [Fact]
    public void The_marker_shows_that_the_remaining_frames_are_the_outer_exceptions()
    {
        const string Inner = """
            System.Exception: outer
             ---> System.Exception: inner
               at Db.Read()
               at Db.Query()
               --- End of inner exception stack trace ---

            """;
        Write(_options, Inner + "   at Checkout.Pay()");

        TextAssert.Rows(
            """
            14:35:44 fail m
              Exception: outer
               ---> Exception: inner
                ... as above, up to Db.Query
                --- End of inner exception stack trace ---
                at Search.Run()
            """,
            Write(_options, Inner + "   at Search.Run()"));
    }

    [Theory]
    [InlineData("A.Read A.Parse A.Walk A.Visit A.Walk", "... as above")]
    [InlineData("A.Read A.Parse A.Walk A.Visit A.Walk A.Main", "... as above, up to A.Visit\n    at A.Walk()\n    at A.Main()")]
    public void A_name_that_occurs_twice_is_not_used(string frames, string end)
    {
        Write(_options, Thrown("A.Read", "A.Parse", "A.Walk", "A.Visit", "A.Walk"));

        TextAssert.Rows($"14:35:44 fail m\n  Exception: bad\n    {end}", Write(_options, Thrown(frames.Split(' '))));
    }

    [Fact]
    public void With_no_frame_of_the_program_the_last_frame_is_named()
    {
        string exception = Thrown("System.IO.File.Open", "System.IO.File.Read", "System.IO.File.ReadAll");
        Write(_options, exception);

        TextAssert.Rows("14:35:44 fail m\n  Exception: bad\n    ... as above, up to File.ReadAll", Write(_options, exception));
    }

    [Fact]
    public void A_writer_that_replaces_the_consoles_never_gets_a_reference_to_what_it_lacks()
    {
        RecordOptions options = _options with { Target = ConsoleTarget(new ExceptionHistory(TimeProvider.System)) };
        using StringWriter first = new(), second = new();
        TextWriter[] writers = [TextWriter.Synchronized(first), TextWriter.Synchronized(second)];

        foreach (TextWriter writer in (TextWriter[])[writers[0], writers[1], writers[1]])
        {
            using var record = RecordBuilder.Rent(options);
            Append(record, Refused, seconds: 0);
            record.WriteTo(writer);
        }

        Assert.Equal([false, true], RecordsIn(second).Select(IsRepeat));
    }

    [Fact]
    public void Another_loggers_exception_on_the_same_console_stands_in_the_way()
    {
        var history = new ExceptionHistory(TimeProvider.System);
        RecordOptions options = _options with { Target = ConsoleTarget(history) };
        Write(options, Refused);
        Write(_options with { Target = ConsoleTarget(history) }, Refused.Replace("Socket.Connect", "Socket.Receive", StringComparison.Ordinal));

        Assert.False(IsRepeat(Write(options, Refused)));
        Assert.True(IsRepeat(Write(options, Refused)));
        Assert.Same(OutputTarget.ForStandardOutput().Exceptions, OutputTarget.ForStandardError().Exceptions);
    }

    [Fact]
    public void A_repeat_that_another_exception_overtakes_is_rendered_again_and_shortening_resumes_later()
    {
        var time = new ManualTime();
        RecordOptions options = _options with { Target = ConsoleTarget(new ExceptionHistory(time)) };
        Write(options, Refused);
        using (var record = RecordBuilder.Rent(options))
        {
            Append(record, Refused, seconds: 0);
            record.Render(encoding: null, isPlain: false, Console.Out).Dispose();
            Assert.False(record.IsOvertaken);

            Write(options, RefusedHigherUp);
            Assert.True(record.IsOvertaken);
        }

        Assert.False(IsRepeat(Write(options, Refused)));
        time.Advance(TimeSpan.FromSeconds(1));
        Assert.False(IsRepeat(Write(options, Refused)));
        Assert.True(IsRepeat(Write(options, Refused)));
    }

    [Theory]
    [InlineData(19, true)]
    [InlineData(20, false)]
    public void Only_the_last_20_records_count_and_a_repeat_does_not_renew_them(int recordsBetween, bool isRepeat)
    {
        Write(_options, Refused);
        for (int count = 0; count < recordsBetween; count++)
        {
            Write(_options, count % 2 == 0 ? Refused : null);
        }

        Assert.Equal(isRepeat, IsRepeat(Write(_options, Refused)));
    }

    [Fact]
    public void An_exception_is_shown_as_usual_if_shortening_saves_no_row()
    {
        const string Short = "System.FormatException: bad\n   at Shop.Cart.Add()";

        Assert.Equal(Write(_options, Short), Write(_options, Short));
    }

    [Fact]
    public void Only_what_was_written_to_the_same_target_counts()
    {
        Write(_options with { Target = OutputTarget.ForWriter() }, Refused);
        Write(_options with { Width = null }, Refused);
        using (var record = RecordBuilder.Rent(_options))
        {
            Append(record, Refused, seconds: 0);
            Assert.Throws<ObjectDisposedException>(() => record.WriteTo(ClosedWriter()));
        }

        Assert.False(IsRepeat(Write(_options, Refused)));
    }

    [Fact]
    public void A_pane_shows_every_exception_in_full()
    {
        var pane = new LogPane();
        for (int count = 0; count < 2; count++)
        {
            using var record = RecordBuilder.Rent(_options with { Target = null });
            Append(record, Refused, seconds: 0);
            pane.Add(record, RecordLevel.Error);
        }

        using var writer = new StringWriter();
        pane.Write(writer, 80, pane.Height(80));
        Assert.Equal(2, Regex.Count(writer.ToString(), "at Auth.Send"));
    }

    [Fact]
    public void Tags_values_and_repeats_allocate_nothing_on_any_thread()
    {
        RecordOptions options = _options with { Color = true };

        // A frame with a location costs one string, for the working directory.
        string exception = Regex.Replace(RefusedHigherUp, " in /.*", "");
        long[] allocated = new long[4];
        void Log(TextWriter writer)
        {
            using var record = RecordBuilder.Rent(options);
            Append(record, exception, seconds: 0, isTagged: true);
            record.WriteTo(writer);
        }

        // Each of the history's places is allocated when an exception first lands in it.
        Array.ForEach([.. Enumerable.Range(0, 20)], number => Write(options, Refused + $"\n ---> System.Exception: {number}\n   at A.B()"));
        Parallel.For(0, allocated.Length, thread =>
        {
            using var writer = new CountingWriter();
            allocated[thread] = Memory.AllocatedBy(() => Log(writer));
        });

        Assert.Equal([0, 0, 0, 0], allocated);
    }

    private static bool IsRepeat(string rows) => rows.Contains("as above", StringComparison.Ordinal);

    private static string[] RecordsIn(StringWriter writer) => Regex.Split(writer.ToString(), @"(?m)^(?=\S)")[1..];

    private static string Thrown(params string[] methods) => "System.Exception: bad" + string.Concat(methods.Select(method => $"\n   at {method}()"));

    private static OutputTarget ConsoleTarget(ExceptionHistory history) =>
        new(terminal: null, new TerminalEnvironment(), () => null) { Stream = StandardStream.Output, Exceptions = history };

    private static StringWriter ClosedWriter()
    {
        var writer = new StringWriter();
        writer.Dispose();
        return writer;
    }

    private static string Write(RecordOptions options, string? exception, int seconds = 0) =>
        Compose.Record(options, record => Append(record, exception, seconds), options.Target);

    private static void Append(RecordBuilder record, string? exception, int seconds, bool isTagged = false)
    {
        record.TryStartPretty(Start.AddSeconds(seconds), RecordLevel.Error, category: null);
        record.AppendText("m");
        if (isTagged)
        {
            record.TryAddTraceTag("4bf92f3577b34da6a3ce929d0e0e4736");
            record.StartValue("Customer");
            record.AppendText("c-1");
        }

        record.AppendLine();
        record.AppendRows(exception, 0);
    }
}
