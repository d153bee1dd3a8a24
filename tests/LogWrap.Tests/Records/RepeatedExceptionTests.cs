using System.Text.RegularExpressions;
using CsCheck;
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
    public void A_repeat_keeps_its_first_line_and_the_programs_new_frames()
    {
        Write(_options, Refused);

        TextAssert.Rows(
            """
            14:35:45 fail m
              HttpRequestException: Connection refused
                ... as above, at 14:35:44
                at HttpClient.GetString
                at Driver.Fetch /s/Driver.cs:40
            """,
            Write(_options, RefusedHigherUp, seconds: 1));
    }

    [Theory]
    [InlineData("HttpRequestException: Connection refused", "HttpRequestException: Timed out")]
    [InlineData("SocketException: Connection refused", "SocketException: No route")]
    [InlineData("SocketException", "IOException")]
    [InlineData("Socket.Connect", "Socket.Receive")]
    [InlineData("Pool.Connect", "Pool.Send")]
    public void Another_type_message_or_throwing_frame_is_no_repeat(string before, string after)
    {
        Write(_options, Refused);

        Assert.False(IsRepeat(Write(_options, Refused.Replace(before, after, StringComparison.Ordinal))));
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
    public void With_several_threads_every_repeat_has_its_exception_above_it() =>
        Gen.Int[0, 5].Array[0, 40].Array[4].Check(
            threads =>
            {
                RecordOptions options = _options with { Target = OutputTarget.ForWriter() };
                using var writer = new StringWriter();

                Parallel.ForEach(threads, numbers => Array.ForEach(numbers, number =>
                {
                    using var record = RecordBuilder.Rent(options);
                    Append(record, Refused.Replace("refused", $"{number}", StringComparison.Ordinal), seconds: 0);
                    record.WriteTo(writer, syncRoot: writer);
                }));

                string[] records = Regex.Split(writer.ToString(), @"(?m)^(?=\S)")[1..];
                Assert.Equal(threads.Sum(numbers => numbers.Length), records.Length);
                Assert.All(records.GroupBy(record => TextAssert.SplitRows(record)[1]), same => Assert.False(IsRepeat(same.First())));
            },
            cases: 200);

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
