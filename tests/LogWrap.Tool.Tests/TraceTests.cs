namespace LogWrap.Tool.Tests;

/// <summary>Real libraries' traces, from tests/Logs/traces, at 70 columns.</summary>
public class TraceTests
{
    private static readonly Printing.ToolOptions At70 = new() { Width = 69 };

    private static readonly Dictionary<string, string> Expected = new()
    {
        ["aggregate"] = """
            fail App.Thing: Failed
              AggregateException: One or more errors occurred. (The input string
                'x' was not in a correct format.) (The input string 'x' was not
                in a correct format.) (The input string 'x' was not in a correct
                format.) (The input string 'x' was not in a correct format.) (The
                input string 'x' was not in a correct format.) (The input string
                'x' was not in a correct format.)
               ---> (6 times) FormatException: The input string 'x' was not in a
                 correct format.
                at Int32.Parse
                at Work.Parse /src/shop/Program.cs:45
                --- End of inner exception stack trace ---
                at Task.WaitAllCore
                at Task.WaitAll
                at Program.Main /src/shop/Program.cs:13
            """,
        ["crash-report"] = """
            01:43:21 info started
            Fatal error.
            AccessViolationException: Attempted to read or write protected
              memory. This is often an indication that other memory is corrupt.
               at SpanHelpers.Memmove
               at Marshal.StructureToPtr
               at Marshal.StructureToPtr
               at Program.Main()
               ... 5 frames in System.Threading and others
               at Task.TrySetException
               at OrderService.PlaceAsync()
               ... 5 frames in System.Threading and others
            """,
        ["demystified"] = """
            fail App.Thing: Failed
              FormatException: The input string 'x' was not in a correct format.
                at int.Parse
                at Work.Pair.lambda /src/shop/Program.cs:49
                ... 2 frames in System.Linq.Enumerable
                at OrderedIterator<TElement>.ToList
                at Work.Pair /src/shop/Program.cs:49
                at Work.Outer.lambda /src/shop/Program.cs:48
                at Work.Outer /src/shop/Program.cs:48
                at Program.Main /src/shop/Program.cs:15
            """,
        ["explicit-interface"] = """
            fail App.Thing: Failed
              InvalidOperationException: full
                at Store.Save /src/shop/Program.cs:55
                at IStore_Save.InvokeMethodOnTarget
                at AbstractInvocation.Proceed
                at Pass.Intercept /src/shop/Program.cs:56
                ... last 2 frames repeated 1 more time
                at AbstractInvocation.Proceed
                at IStoreProxy.Save
                at Program.Main /src/shop/Program.cs:22
            """,
        ["framework-async"] = """
            fail App.Thing: Failed
              InvalidOperationException: outer
               ---> FormatException: bad
                at Orders.Load C:\s\Orders.cs:5
                at Orders.Save C:\s\Orders.cs:9
                ... 6 frames in System.Web.Http
                --- End of inner exception stack trace ---
                at Api.Post C:\s\Api.cs:3
            """,
        ["fsharp"] = """
            fail App.Thing: Failed
              FormatException: The input string 'x' was not in a correct format.
                at Int32.Parse
                at LanguagePrimitives.ParseInt32 prim-types.fs:2619
                at Orders.price of an item /src/shop/Program.fs:3
                at Orders.Pipe #1 stage #1 at line 6.lambda
                  /src/shop/Program.fs:6
                ... 2 frames in Microsoft.FSharp.Primitives
                at ListModule.Map<T,TResult> list.fs:97
                at Orders.total /src/shop/Program.fs:6
                at Orders.load.lambda /src/shop/Program.fs:10
                ... 3 frames in Microsoft.FSharp.Control
                at Tasks.resumptionInfo.lambda tasks.fs:164
                at Orders.main /src/shop/Program.fs:20
            fail App.Thing: Failed
              DivideByZeroException: Attempted to divide by zero.
                at Orders.|Even|Odd| /src/shop/Program.fs:14
                at Orders.op_PlusDot /src/shop/Program.fs:15
                at Orders.Pipe #3 input at line 21.lambda /src/shop/Program.fs:21
                ... 2 frames in Microsoft.FSharp.Core
                at SeqModule.ToList<T> seq.fs:1001
                at Orders.main /src/shop/Program.fs:21
            fail App.Thing: Failed
              FormatException: The input string 'x' was not in a correct format.
                ... as above, up to Orders.Pipe #1 stage #1 at line 6.lambda
                at List.map<T,TResult> local.fs:245
                at ListModule.Map<T,TResult> list.fs:97
                at Orders.total /src/shop/Program.fs:6
                at Orders.load.lambda /src/shop/Program.fs:10
                ... 5 frames in Microsoft.FSharp.Control
                at FSharpAsync.RunSynchronously<T> async.fs:1514
                at Orders.main /src/shop/Program.fs:22
            """,
        ["german"] = """
            fail App.Thing: Failed
              FormatException: Falsches Format.
                at Number.StringToNumber
                at Number.ParseInt32
                at Int32.Parse
                at Orders.Load C:\s\Orders.cs:5
            """,
        ["mono"] = """
            fail App.Thing: Failed
              FormatException: Input string was not in a correct format.
                at Number.ParseInt32
                at Int32.Parse
                at Orders.Load(string s)
                at Orders.Save()
                at Orders.Main()
            """,
        ["newtonsoft"] = """
            fail App.Thing: Failed
              JsonReaderException: Could not convert string to integer: two. Path
                '[0].Lines[0].Count', line 1, position 32.
                at JsonReader.ReadInt32String
                ... 22 frames in Newtonsoft.Json
                at JsonConvert.DeserializeObject<T>
                at Program.Main /src/shop/Program.cs:21
            """,
        ["own-microsoft"] = """
            fail App.Thing: Failed
              FormatException: The input string 'x' was not in a correct format.
                at Int32.Parse
                at Basket.Price /src/shop/Program.cs:63
                at Basket.Total /src/shop/Program.cs:63
                at Basket.Checkout /src/shop/Program.cs:63
                at Program.Main /src/shop/Program.cs:25
            """,
        ["same-name"] = """
            fail App.Thing: Failed
              Billing.TimeoutException: late
               ---> System.TimeoutException: late
                at Billing.Create.Handler.Handle(Command c)
                at Orders.Create.Handler.Handle(Command c)
                at Checkout.Handler.Handle(Command c)
            """,
        ["throw-helper"] = """
            fail App.Thing: Failed
              InvalidOperationException: Sequence contains no elements
                at Enumerable.First<TSource>
                at Work.Helpers /src/shop/Program.cs:50
                at Program.Main /src/shop/Program.cs:27
            """,
        ["vb"] = """
            fail App.Thing: Failed
              InvalidCastException: Conversion from string "x" to type 'Integer'
                is not valid.
               ---> FormatException: The input string 'x' was not in a correct
                 format.
                at Conversions.ParseDouble
                at Conversions.ToInteger
                --- End of inner exception stack trace ---
                at Conversions.ToInteger
                at Orders.lambda /src/shop/Program.vb:7
                at ArraySelectIterator<T1,T2>.MoveNext
                at Enumerable.Sum<TSource,TResult>
                at Orders.lambda /src/shop/Program.vb:7
                at Orders.Save /src/shop/Program.vb:9
                at Orders.Main /src/shop/Program.vb:14
            """,
    };

    public static TheoryData<string> Names => [.. Directory.GetFiles(Checkout.PathOf("tests", "Logs", "traces")).Select(path => Path.GetFileNameWithoutExtension(path))];

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_has_its_rows(string name) => TextAssert.Same(Expected[name].ReplaceLineEndings("\n"), Shown.Of(Read(name), At70));

    [Fact]
    public void Fold_adds_to_the_default_namespaces() => TextAssert.Same(
        "E\n  Exception: m\n     at A.B\n     ... 3 frames in Acme and others",
        Shown.Of(
            "[ERR] E\nSystem.Exception: m\n   at Acme.A.B()\n   at Acme.A.C()\n   at Other.A.B()\n   at System.A.D()",
            Shown.By("{Message}") with { FoldedNamespaces = ["Acme", "Other"] }));

    [Fact]
    public void With_full_a_crash_report_is_shown_as_it_is() =>
        Assert.EndsWith(Read("crash-report").Split('\n', 2)[1].TrimEnd('\n'), Shown.Of(Read("crash-report"), new() { ShowsAllFrames = true, Width = 1000 }), StringComparison.Ordinal);

    [Fact]
    public void A_crash_behind_a_containers_name_is_folded_and_not_hidden() => TextAssert.Same(
        "a | Unhandled exception. IOException: full\n    at Cart.Save()",
        Shown.Of("a | [INF] m\na | Unhandled exception. System.IO.IOException: full\nb | [INF] m\na |    at Shop.Cart.Save()", Shown.From(RecordLevel.Error) with { Width = 70 }));

    [Theory]
    [InlineData(7)]
    [InlineData(171)]
    [InlineData(100_000)]
    public void A_stack_overflow_is_its_cycle_and_a_count(int turns)
    {
        const string Cycle = "   at Shop.Tree.Walk(Int32)\n   at Shop.Tree.Visit(Int32)\n   at Shop.Tree.Enter(Int32)\n";
        TextAssert.Same(
            $"Stack overflow.\n   at Tree.Walk(int)\n   at Tree.Visit(int)\n   at Tree.Enter(int)\n   ... last 3 frames repeated {turns - 1} more times\n   at Tree.Walk(int)\n   at Program.Main(string[])",
            Shown.Of($"Stack overflow.\n{string.Concat(Enumerable.Repeat(Cycle, turns))}   at Shop.Tree.Walk(Int32)\n   at Program.<Main>$(System.String[])", At70));
    }

    [Fact]
    public void A_line_that_only_looks_like_a_count_of_frames_stays_as_it_is() => TextAssert.Same(
        "fail m\n    at Tree.Walk(int)\n     ... and so on",
        Shown.Of("[ERR] m\n   at Shop.Tree.Walk(Int32)\n   ... and so on", At70));

    [Fact]
    public void A_trace_with_no_cycle_is_shown_in_parts_before_it_ends()
    {
        Shown shown = new Shown(At70).Add(string.Concat(Enumerable.Range(0, 400_000).Select(number => $"   at Shop.Tree.Walk{number}(Int32)\n")));
        Assert.NotEmpty(shown.SoFar);
        Assert.Equal(400_000, shown.Finish().Split('\n').Length);
    }

    private static string Read(string name) => Samples.Read(Path.Combine("traces", name + ".log"));
}
