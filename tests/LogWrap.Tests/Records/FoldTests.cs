using System.Text.RegularExpressions;
using CsCheck;
using LogWrap.Records;
using LogWrap.Tests.Terminals;

namespace LogWrap.Tests.Records;

public partial class FoldTests
{
    private static readonly RecordOptions Folding = new() { FoldExceptions = true, Width = 1000, LongWords = LongWords.CutAtPunctuation };

    private static readonly Dictionary<string, Action> Throwers = new()
    {
        ["Failures.Plain"] = () =>
        {
            long count = 0;
            Failures.Plain(1, [], ref count, [], []);
        },
        ["Failures.SaveAsync"] = () => Failures.SaveAsync(1).GetAwaiter().GetResult(),
        ["Failures.Lambda.lambda"] = () => Failures.Lambda(1),
        ["Failures.AsyncLambda.lambda"] = () => Failures.AsyncLambda().GetAwaiter().GetResult(),
        ["Failures.Local.Check"] = Failures.Local,
        ["Failures.Items"] = () => _ = Failures.Items(1).ToList(),
        ["Failures.Generic<TKey,TValue>"] = () => Failures.Generic<int, string>(1),
        ["Box<T>.Put"] = () => Failures.Box<string>.Put(""),
        ["new Failures"] = () => _ = new Failures(1),
        ["Failures.Total"] = () => _ = Failures.Total,
        ["Failures.Dispose"] = () => ((IDisposable)new Failures(0)).Dispose(),
    };

    private static readonly Gen<string> FrameLine = Gen.OneOfConst(
        "   at Shop.Cart.Add(Int32 id) in /src/Cart.cs:line 1", "   at Shop.Cart.Pay()", "   at Systematic.Job.Run()",
        "   at System.Linq.Enumerable.Sum(IEnumerable`1 source)", "   at Microsoft.Data.Command.Run()", "   at Microsoft.AspNetCore.Host.Run()");

    private static readonly Gen<string> OtherLine = Gen.OneOf(
        Gen.Int[0, 999].Select(number => $"message {number}"),
        Gen.Int[0, 999].Select(number => $" ---> System.IO.IOException: message {number}"),
        Gen.OneOfConst("   --- End of inner exception stack trace ---", "--- End of stack trace from previous location ---", ""));

    public static TheoryData<string> Names => [.. Throwers.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_real_frame_reads_as_CSharp(string name)
    {
        Exception error = Assert.ThrowsAny<Exception>(Throwers[name]);
        string[] rows = Rows(error.ToString());
        Assert.Equal($"  InvalidOperationException: {error.Message}", rows[0]);
        Assert.Matches($@"^     at {Regex.Escape(name)} .*Failures\.cs:\d+$", rows[1]);
        Assert.Equal(Regex.Count(error.ToString(), "\n   at "), FoldInvariants.FramesIn(Fold(error.ToString())));
    }

    [Fact]
    public void An_inner_exception_keeps_the_frame_that_the_program_called() => Assert.Matches(
        """
        ^InvalidOperationException: outer
        ---> FormatException: The input string 'x' was not in a correct format\.
        (at .*\n)?at Int32\.Parse
        at Failures\.Nested
        --- End of inner exception stack trace ---
        at Failures\.Nested
        """,
        Outline(Failures.Nested));

    [Fact]
    public void Every_exception_of_an_aggregate_is_shown()
    {
        Exception[] inner = [Assert.ThrowsAny<Exception>(Failures.Local), Assert.ThrowsAny<Exception>(Failures.Nested), new TimeoutException("never thrown")];
        string outline = Outline(() => Failures.Rethrow(new AggregateException("several", inner)));
        Assert.StartsWith("AggregateException: several (failure 0) (outer) (never thrown)\n---> InvalidOperationException: failure 0\nat Failures.Local.Check\n", outline, StringComparison.Ordinal);
        Assert.Contains("\n---> (Inner Exception #1) InvalidOperationException: outer\n---> FormatException: ", outline, StringComparison.Ordinal);
        Assert.Contains("\n---> (Inner Exception #2) TimeoutException: never thrown", outline, StringComparison.Ordinal);
        Assert.DoesNotContain("LogWrap.Tests", outline, StringComparison.Ordinal);
    }

    [Fact]
    public void A_rethrow_reads_as_one_trace()
    {
        Exception first = Assert.ThrowsAny<Exception>(Failures.Local);
        string outline = Outline(() => Failures.Rethrow(first));
        Assert.Contains("previous location", first.ToString(), StringComparison.Ordinal);
        Assert.Matches(@"(?s)at Failures\.Local\.Check.*\nat Failures\.Rethrow\n", outline);
        Assert.DoesNotContain("---", outline, StringComparison.Ordinal);
    }

    [Fact]
    public void Recursion_is_shown_once_with_its_count()
    {
        Assert.Contains("0\nat Failures.Descend\n... repeated 50 more times\n", Outline(() => Failures.Descend(50)), StringComparison.Ordinal);
        Assert.Contains(
            "0\nat Failures.Ping\nat Failures.Pong\n... last 2 frames repeated 19 more times\nat Failures.Ping\n",
            Outline(() => Failures.Ping(20)),
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_message_of_many_lines_is_whole_even_where_it_looks_like_a_trace()
    {
        const string Message = "first\nSystem.IO.IOException: second\n   at noon (or so) it failed\n   at Shop.Cart.Add(Int32 id) was the caller";
        Assert.StartsWith(
            "InvalidOperationException: first\nSystem.IO.IOException: second\nat noon (or so) it failed\nat Shop.Cart.Add(Int32 id) was the caller\nat Failures.Saying\n",
            Outline(() => Failures.Saying(Message)),
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Shop.Cart.Add(Int32 id)", "Cart.Add(int id)")]
    [InlineData(@"Shop.Cart.Add(Int32 id) in C:\Program Files (x86)\My Shop\Cart.cs:line 7", @"Cart.Add C:\Program Files (x86)\My Shop\Cart.cs:7")]
    [InlineData("Shop.Cart.Add(Int32, String) + 0x1a", "Cart.Add(int, string)")]
    [InlineData("Shop.Cart.<AddAsync>d__3.MoveNext() + 0x2F0", "Cart.AddAsync()")]
    [InlineData("Program.<Main>$(String[] args) + 0x3d", "Program.Main(string[] args)")]
    [InlineData("Program.<>c.<<Main>$>b__0_1()", "Program.Main.lambda()")]
    [InlineData("Program.<<Main>$>g__Load|0_0(Byte* data, Object& state)", "Program.Main.Load(byte* data, ref object state)")]
    [InlineData("Shop.Cart`1.<>c.<.ctor>b__0_0()", "Cart<T>.Cart.lambda()")]
    [InlineData("System.Collections.Generic.Dictionary`2.get_Item(TKey key)", "Dictionary<T1,T2>.this[]")]
    [InlineData("Shop.Order.get_Total()", "Order.Total")]
    [InlineData("Shop.Order.set_Total(Decimal value)", "Order.Total.set")]
    [InlineData("Shop.Cart..cctor()", "static Cart()")]
    [InlineData("Shop.Cart.System.Collections.Generic.IEnumerable<Shop.Line>.GetEnumerator()", "Cart.GetEnumerator()")]
    [InlineData("lambda_method5(Closure, Object)", "lambda_method5")]
    [InlineData("Shop.Cart.Add(Int32 id, String[] names, Int64& count, List`1 flags, Dictionary`2 map)", "Cart.Add(int id, string[] names, ref long count, List<T> flags, Dictionary<T1,T2> map)")]
    [InlineData("Shop.Cart+Line`1[[System.Int32, System.Private.CoreLib]].Add[[System.__Canon, System.Private.CoreLib]](System.String[], Byte ByRef)", "Line<T>.Add(string[], ref byte)")]
    [InlineData("Shop.Cart+<AddAsync>d__1.MoveNext () [0x00019] in /src/Cart.cs:12", "Cart.AddAsync /src/Cart.cs:12")]
    [InlineData("(wrapper dynamic-method) Shop.Cart.Add (System.Collections.Generic.List`1[T] items)", "Cart.Add(List<T> items)")]
    [InlineData("async Task<int> Shop.Cart.Add(List<(int a, int b)> items)+Check(int id) x 3", "Cart.Add.Check(List<(int a, int b)> items) x 3")]
    [InlineData("new Shop.Cart(int id) in /src/Cart.cs:line 1", "new Cart /src/Cart.cs:1")]
    [InlineData("Shop.Orders.VB$StateMachine_1_SaveAsync.MoveNext()", "Orders.SaveAsync()")]
    [InlineData("<StartupCode$Shop>.$Program.main@() in /src/Program.fs:line 5", "Program.main /src/Program.fs:5")]
    [InlineData("Shop.Worker.Microsoft.Extensions.Hosting.IHostedService.StartAsync()", "Worker.StartAsync()")]
    [InlineData("Shop.Store.<Shop-IStore-SaveAsync>d__1.MoveNext()", "Store.SaveAsync()")]
    [InlineData("Shop.Store.Contracts.IStore.Save()", "Shop.Store.Contracts.IStore.Save()")]
    [InlineData("Shop.Google.Sync.IPhoneImporter.Run()", "Shop.Google.Sync.IPhoneImporter.Run()")]
    [InlineData("Shop.Auth.Microsoft.IPv4Parser.Parse()", "IPv4Parser.Parse()")]
    [InlineData("Shop.Auth.Microsoft.IPhoneLogin.Run()", "Shop.Auth.Microsoft.IPhoneLogin.Run()")]
    [InlineData("Shop.SqlStore.Shop.IStore.Save()", "SqlStore.Save()")]
    [InlineData("System.Linq.Enumerable.IEnumerableWhereIterator`1.ToArray()", "IEnumerableWhereIterator<T>.ToArray")]
    [InlineData("void Worker.Step(int a)", "Worker.Step(int a)")]
    [InlineData("Shop.Orders.total (net) of order(Int32 x) in /src/P.fs:line 2", "Orders.total (net) of order /src/P.fs:2")]
    [InlineData("Store.IStore.Save()", "Store.IStore.Save()")]
    [InlineData("com.shop.Cart.add(Cart.java:12)", "com.shop.Cart.add(Cart.java:12)")]
    [InlineData("Object.<anonymous> (/app/index.js:1:2)", "Object.<anonymous> (/app/index.js:1:2)")]
    [InlineData("app!<BaseAddress>+0x1a2b3c", "app!<BaseAddress>+0x1a2b3c")]
    public void Frames_from_other_builds_and_systems_are_read(string frame, string expected) =>
        Assert.Equal(["  Exception", $"     at {expected}"], Rows($"Exception\n   at {frame}"));

    [Theory]
    [InlineData(@"à Shop.Cart.Add(Int32 id) dans C:\s\Cart.cs:ligne 5")]
    [InlineData(@"в Shop.Cart.Add(Int32 id) в C:\s\Cart.cs:строка 5")]
    [InlineData(@"場所 Shop.Cart.Add(Int32 id) 場所 C:\s\Cart.cs:行 5")]
    [InlineData(@"在 Shop.Cart.Add(Int32 id) 位置 C:\s\Cart.cs:行号 5")]
    [InlineData(@"위치: Shop.Cart.Add(Int32 id) 파일 C:\s\Cart.cs:줄 5")]
    public void A_frame_is_known_by_its_shape(string frame) => Assert.Equal(["  E", @"     at Cart.Add C:\s\Cart.cs:5"], Rows($"E\n   {frame}"));

    [Theory]
    [InlineData("48151.System.IO.IOException")]
    [InlineData("Failed.System.IO.IOException")]
    [InlineData("FailedSystem.IO.IOException")]
    [InlineData("Failed.Shop.CartException")]
    [InlineData("Shop.Failed.System.IO.IOException")]
    [InlineData("Failed.CartException")]
    public void A_word_that_is_joined_to_an_exceptions_type_is_not_dropped_as_a_namespace(string type) =>
        Assert.Equal([$"  {type}: m", "     at Cart.Pay()"], Rows($"{type}: m\n   at Shop.Cart.Pay()"));

    [Fact]
    public void A_time_in_brackets_is_no_Unity_location() =>
        Assert.Equal(["  Jobs", "  Backup.Run (nightly) (at 02:30)"], Rows("Jobs\nBackup.Run (nightly) (at 02:30)"));

    [Fact]
    public void Code_in_a_message_is_no_frame() =>
        Assert.Equal(
            ["  Exception: m", "     use Cart.Add(int id)", "     call Init()", "     not System.A.B(x)", "     at Cart.Pay()"],
            Rows("Exception: m\n   use Cart.Add(int id)\n   call Init()\n   not System.A.B(x)\n   at Shop.Cart.Pay()"));

    [Fact]
    public void An_inner_exception_on_a_demystified_frames_line_gets_its_own() => Assert.Equal(
        ["  Exception: m", "     at Cart.Pay.Try /s/P.cs:6", "   ---> FormatException: bad (x)", "     at Cart.Add /s/P.cs:7"],
        Rows("Exception: m\n   at void Shop.Cart.Pay()+Try(Action a) in /s/P.cs:line 6 ---> System.FormatException: bad (x)\n   at void Shop.Cart.Add() in /s/P.cs:line 7"));

    [Fact]
    public void A_frame_under_the_working_directory_is_own_but_a_location_alone_proves_nothing() => Assert.Equal(
        ["  E", "     ... 3 frames in Npgsql", "     at Db.Open Db.cs:4", "     at Basket.Pay Basket.cs:5", "     at Program.Main Program.cs:6"],
        Rows(string.Join(
            "\n   at ",
            "E",
            "Npgsql.ThrowHelper.Throw() in /_/src/Npgsql/ThrowHelper.cs:line 1",
            "Npgsql.Db.Connect() in /_/src/Npgsql/Db.cs:line 2",
            "Npgsql.Db.Start() in /_/src/Npgsql/Db.cs:line 3",
            "Npgsql.Db.Open() in /_/src/Npgsql/Db.cs:line 4",
            $"Microsoft.Shop.Basket.Pay() in {Path.Combine(Environment.CurrentDirectory, "Basket.cs")}:line 5",
            "Program.Main() in /_/Program.cs:line 6")));

    [Fact]
    public void A_run_is_named_after_its_library() => Assert.Contains(
        Rows(Assert.ThrowsAny<Exception>(() => System.Text.Json.JsonSerializer.Deserialize<int[][]>("[[1, no]]")).ToString()),
        row => row.EndsWith(" frames in System.Text.Json", StringComparison.Ordinal));

    [Fact]
    public void Identical_inner_exceptions_are_shown_once_and_no_end_mark_stays()
    {
        static Exception Late() => new TimeoutException("late");
        var nested = new AggregateException("n", Late(), new IOException("full"));
        Assert.Equal(
            [
                "  AggregateException: m (late) (full) (late) (n (late) (full)) (late)",
                "   ---> (3 times) TimeoutException: late",
                "     --- End of inner exception stack trace ---",
                "   ---> (Inner Exception #1) IOException: full",
                "   ---> (Inner Exception #3) AggregateException: n (late) (full)",
                "   ---> TimeoutException: late",
                "     --- End of inner exception stack trace ---",
                "   ---> (Inner Exception #1) IOException: full",
            ],
            Rows(new AggregateException("m", Late(), new IOException("full"), Late(), nested, Late()).ToString()));
    }

    [Fact]
    public void A_location_under_the_working_directory_is_relative()
    {
        string folder = Environment.CurrentDirectory, file = Path.Combine("my api", "A.cs");
        Assert.Equal($"     at A.B {file}:3", Rows($"E\n   at A.B() in {Path.Combine(folder, file)}:line 3")[1]);
        Assert.Equal($"     at A.B {folder}2/A.cs:3", Rows($"E\n   at A.B() in {folder}2/A.cs:line 3")[1]);
    }

    [Fact]
    public void A_folded_frames_path_with_spaces_is_still_one_piece() =>
        Assert.Equal(["  E", "     at Cart.Add", "       /my shop/Cart.cs:7"], Rows("E\n   at Shop.Cart.Add(Int32 id) in /my shop/Cart.cs:line 7", Folding with { Width = 32 }));

    [Fact]
    public void The_folded_namespaces_can_be_chosen() => Assert.Equal(
        ["  E", "     at Npgsql.Db.Open", "     ... 2 frames in Npgsql.Internal and others", "     at Retry.Start", "     at Task.Run()", "     at NpgsqlExtras.Db.Open()"],
        Rows(
            "E\n   at Npgsql.Db.Open()\n   at Npgsql.Internal.Pool.Get()\n   at Polly.Retry.Run()\n   at Polly.Retry.Start()\n   at System.Task.Run()\n   at NpgsqlExtras.Db.Open()",
            Folding with { FoldedNamespaces = ["Npgsql", "Polly."] }));

    [Fact]
    public void With_colour_types_and_own_frames_stand_out_and_the_rest_is_dim() => Assert.Equal(
        ["  \e[1mIOException\e[22m: m", "     \e[2mat File.Open\e[22m", "     \e[2m... 2 frames in System.IO\e[22m", "     \e[2mat File.Read\e[22m", "     at \e[1mCart.Add\e[22m /a.cs:1"],
        TextAssert.SplitRows(Compose.Record(
            Folding with { Color = true },
            record => record.AppendRows("System.IO.IOException: m\n   at System.IO.File.Open()\n   at System.IO.A.B()\n   at System.IO.A.C()\n   at System.IO.File.Read()\n   at Shop.Cart.Add() in /a.cs:line 1", 2),
            FakeTerminal.Target(80))));

    [Fact]
    public void The_real_failure_takes_at_most_16_rows_at_60_columns()
    {
        string exception = RealLog.Records.Last(record => record.Exception is not null).Exception!;
        string folded = Compose.Record(Folding with { Width = 59 }, record => record.AppendRows(exception, 6));
        Assert.InRange(TextAssert.SplitRows(folded).Length, 10, 16);
        Assert.Equal(31, FoldInvariants.FramesIn(Fold(exception)));
    }

    [Theory]
    [InlineData("Failed.\nE: m\n   at A.B()", "E: m\n   at A.B()", 1)]
    [InlineData("Failed: E: m\r\n   at A.B()\r\n", "E: m\n   at A.B()", 1)]
    [InlineData("Failed.\nE: m\n   at A.B()", "E: m\n   at A.B()\n   at A.C()", 2)]
    [InlineData("E: m\n   at A.B()", "E: m\n   at A.B()\n   at A.C()", 2)]
    [InlineData("Failed: E: m\n   at A.B()\nGiving up.", "E: m\n   at A.B()\n   at A.C()", 2)]
    [InlineData("Failed.\nE: m\n   at A.B()", "E: other\n   at A.B()", 2)]
    public void A_trace_that_the_message_already_holds_is_shown_once(string message, string exception, int frames) => Assert.Equal(
        frames,
        FoldInvariants.FramesIn(Compose.Record(Folding, record =>
        {
            Compose.AppendMessage(record, "> ", message);
            record.AppendRows(exception, 2);
        })));

    [Fact]
    public void A_forged_frame_is_still_escaped_and_off_column_0() => TextAssert.Rows(
        "> x\n     at Cart.Add\\u001B info: Forged:1",
        Compose.Message("> ", "x\n   at Shop.Cart.Add\e() in info: Forged:line 1", Folding));

    [Fact]
    public void Messages_and_own_frames_are_kept_and_the_frames_add_up() =>
        Gen.Frequency((1, OtherLine.Array[1]), (3, FrameLine.Array[1, 4]), (1, Gen.Select(FrameLine.Array[1, 3], Gen.Int[2, 5], (cycle, times) => Enumerable.Repeat(cycle, times).SelectMany(lines => lines).ToArray())))
            .Array[0, 10].Select(parts => parts.SelectMany(lines => lines).ToArray()).Check(lines =>
            {
                string trace = string.Join('\n', ["System.Exception: message 0", .. lines]);
                string folded = Fold(trace);
                Assert.Equal(Message().Matches(trace).Select(match => match.Value), Message().Matches(folded).Select(match => match.Value));
                Assert.Equal(lines.Count(line => line.StartsWith("   at ", StringComparison.Ordinal)), FoldInvariants.FramesIn(folded));
                Assert.Equal(OwnFrames(lines), OwnFrames(Unrolled(TextAssert.SplitRows(folded))));
            });

    [Fact]
    public void Every_message_and_own_location_survives_and_no_row_is_added()
    {
        string[] lines = [.. Directory.GetFiles(Checkout.PathOf("tests", "Logs", "traces")).Order().SelectMany(File.ReadAllLines).Where(line => line.StartsWith("      ", StringComparison.Ordinal)).Select(line => line[6..])];
        Gen<string[]> stretch = Gen.Select(Gen.Int[0, lines.Length - 1], Gen.Int[1, 8], Gen.Int[1, 3], (start, count, times) => Enumerable.Repeat(lines.Skip(start).Take(count), times).SelectMany(part => part).ToArray());
        Gen.Select(Gen.OneOf(stretch, OtherLine.Array[1], FrameLine.Array[1, 3]).Array[1, 6], Gen.Int[30, 200]).Check(input =>
        {
            string trace = string.Join('\n', ["System.Exception: message 0", .. input.Item1.SelectMany(part => part)]);
            string folded = Fold(trace);
            Assert.All(Regex.Matches(trace, @"message \d+|(?<=Exception: )((?! ---> )[^<\n])*"), message => Assert.Contains(message.Value, folded, StringComparison.Ordinal));
            Assert.All(Regex.Matches(trace, @"(?<!at Microsoft.*) in (/src/\S+|C:\S+):\w+ (\d+)"), place => Assert.Contains($" {place.Groups[1]}:{place.Groups[2]}", folded, StringComparison.Ordinal));

            RecordOptions options = Folding with { Width = input.Item2 };
            int joinedHeaders = Regex.Count(trace, @"\S ---> ");
            Assert.InRange(Rows(trace, options).Length, 1, Rows(trace, options with { FoldExceptions = false }).Length + joinedHeaders);
        });
    }

    [Fact]
    public void Any_text_stays_text_and_is_unchanged_without_a_trace() =>
        Gen.Select(Gen.OneOf(Texts.Any, FrameLine.Select(line => "\n" + line), OtherLine.Select(line => "\n" + line)).Array[1, 6], Gen.Int[1, 80], Gen.Bool).Check(
            input => FoldInvariants.FoldedTextStaysText(string.Concat(input.Item1), input.Item2, input.Item3), cases: 6000);

    [Theory]
    [InlineData(30)]
    [InlineData(59)]
    public void A_pane_shows_the_folded_trace_in_exactly_its_height(int width)
    {
        string exception = RealLog.Records.Last(record => record.Exception is not null).Exception!;
        var pane = new LogPane();
        using (var record = RecordBuilder.Rent(Folding with { Width = null }))
        {
            record.AppendRows(exception, 2);
            pane.Add(record, RecordLevel.Error);
        }

        using var writer = new StringWriter();
        pane.Write(writer, width, pane.Height(width));
        TextAssert.Same(Fold(exception, Folding with { Width = width }), writer.ToString());
    }

    private static string Fold(string exception, RecordOptions? options = null) => Compose.Record(options ?? Folding, record => record.AppendRows(exception, 2));

    private static string[] Rows(string exception, RecordOptions? options = null) => TextAssert.SplitRows(Fold(exception, options));

    /// <summary>The folded rows, without indents and locations.</summary>
    private static string Outline(Action fail) =>
        string.Join('\n', Rows(Assert.ThrowsAny<Exception>(fail).ToString()).Select(row => Location().Replace(row.Trim(), "")));

    private static IEnumerable<string> OwnFrames(IEnumerable<string> lines) =>
        lines.Select(line => OwnMethod().Match(line).Value).Where(method => method.Length > 0);

    /// <summary>A row for each frame, with every count of repeats written out.</summary>
    private static List<string> Unrolled(string[] rows)
    {
        List<string> frames = [];
        foreach (string row in rows)
        {
            Match repeat = Repeat().Match(row);
            int length = repeat.Groups[1].Success ? int.Parse(repeat.Groups[1].Value, provider: null) : 1;
            int count = FoldInvariants.FramesIn(row + Environment.NewLine);
            for (int i = 0; i < count; i++)
            {
                frames.Add(repeat.Success ? frames[^length] : row);
            }
        }

        return frames;
    }

    [GeneratedRegex(@"message \d+")]
    private static partial Regex Message();

    [GeneratedRegex(@"Cart\.\w+|Job\.Run")]
    private static partial Regex OwnMethod();

    [GeneratedRegex(@"(?:last (\d+) frames )?repeated")]
    private static partial Regex Repeat();

    [GeneratedRegex(@"(?<=^at \S+) .*\.cs:\d+$")]
    private static partial Regex Location();
}
