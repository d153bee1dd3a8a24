using LogWrap.Records;

namespace LogWrap.Tests.Records;

/// <summary>Stack traces as other runtimes, libraries and layouts write them.</summary>
public class StackTraceVariantTests
{
    [Theory]
    [InlineData(
        """
        System.AggregateException: Several ---> Shop.CartException: a ---> b ---> System.IO.IOException: Full
           at Shop.Store.Write()
           --- End of inner exception stack trace ---
           at Shop.Cart.Save()
        """,
        """
        AggregateException: Several
         ---> CartException: a ---> b
         ---> IOException: Full
          at Store.Write()
          --- End of inner exception stack trace ---
          at Cart.Save()
        """)]
    [InlineData(
        """
        System.IO.IOException: Full
           at Shop.Store.Write() in /s/Store.cs:line 9
           at Shop.Cart.Save() in /s/Cart.cs:line 4    at Shop.Store.Write() in /s/Store.cs:line 9
           at Shop.Cart.Save() in /s/Cart.cs:line 4
        """,
        """
        IOException: Full
          at Store.Write /s/Store.cs:9
          at Cart.Save /s/Cart.cs:4
        """)]
    [InlineData(
        """
        Quartz.SchedulerException: The job threw.
         ---> System.FormatException: Bad
           at Shop.Job.Execute()
           at Quartz.Core.JobRunShell.Run()
           --- End of inner exception stack trace --- [See nested exception: System.FormatException: Bad
           at Shop.Job.Execute()
           at Quartz.Core.JobRunShell.Run()]
        """,
        """
        SchedulerException: The job threw.
         ---> FormatException: Bad
          at Job.Execute()
          at JobRunShell.Run
          --- End of inner exception stack trace ---
        """)]
    [InlineData(
        """
        System.Exception: Bad
           at Shop.Depot.Reserve() in /s/Depot.cs:line 9
           at Generated.Proxy.Call() in /s/obj/Debug/Proxy.cs:line 5
           at Generated.Proxy.Invoke() in /s/Proxy.g.cs:line 6
        """,
        """
        Exception: Bad
          at Depot.Reserve /s/Depot.cs:9
          ... 2 frames in Generated
        """)]
    [InlineData(
        """
        System.IO.IOException: Full
          at Shop.Store.Write () [0x00014] in /s/Store.cs:9
        --- End of stack trace from previous location where exception was thrown ---

          at Shop.Cart.Save () [0x00006] in /s/Cart.cs:4
        """,
        """
        IOException: Full
          at Store.Write /s/Store.cs:9
          at Cart.Save /s/Cart.cs:4
        """)]
    [InlineData(
        "\tSystem.IO.IOException: Full\n\t   at Shop.Store.Write()\n\t--- End of stack trace from previous location ---\n\t   at Shop.Cart.Save()\n\tOrigin: Shop",
        "        IOException: Full\n          at Store.Write()\n          at Cart.Save()\n        Origin: Shop")]
    [InlineData(
        """
        NullReferenceException: No object
        Shop.Cart.Save (System.String name) (at <0123456789abcdef0123456789abcdef>:0)
        Shop.Cart.Update () (at Assets/Scripts/Cart.cs:12)
        UnityEngine.Events.InvokableCall.Invoke () (at <0123456789abcdef0123456789abcdef>:0)
        UnityEngine.Events.UnityEvent.Invoke () (at <0123456789abcdef0123456789abcdef>:0)
        """,
        """
        NullReferenceException: No object
          at Cart.Save(string name)
          at Cart.Update Assets/Scripts/Cart.cs:12
          ... 2 frames in UnityEngine.Events
        """)]
    [InlineData(
        """
        System.Exception: Bad
           at Shop.Store.Write() in /no/such/work/shop/Data/Store.cs:line 9
           at Shop.Cart.Save() in /no/such/work/shop/Web/Cart.cs:line 4
           at Program.Main() in /no/such/work/shop/Program.cs:line 1
        """,
        """
        Exception: Bad
          at Store.Write /no/such/work/shop/Data/Store.cs:9
          at Cart.Save Web/Cart.cs:4
          at Program.Main Program.cs:1
        """)]
    public void The_stack_trace_is_folded(string exception, string rows) =>
        TextAssert.Rows($"info m\n  {rows.ReplaceLineEndings("\n  ")}", Fold(exception));

    [Fact]
    public void A_folder_that_may_be_on_this_machine_stays_on_every_row()
    {
        // The folder is beside the working directory, because a folder under it would be made relative.
        string near = Path.GetFullPath("../a-long-folder-of-sources/Shop.cs");
        string far = "/another-machine/a-long-folder-of-sources/Shop.cs";

        Assert.EndsWith($"at B.Run {near}:2", FoldFramesIn(near), StringComparison.Ordinal);
        Assert.EndsWith("at B.Run Shop.cs:2", FoldFramesIn(far), StringComparison.Ordinal);

        static string FoldFramesIn(string file) =>
            Fold($"E\n   at A.Run() in {file}:line 1\n   at B.Run() in {file}:line 2", width: 1000).TrimEnd();
    }

    [Fact]
    public void Inner_exceptions_on_one_line_are_split_after_a_label_too() => Assert.Equal(
        ["[v1] BerthException: None free", "---> WebException: Away", "at Socket.Connect"],
        TextAssert.SplitRows(Fold("[v1] Quay.BerthException: None free ---> System.Net.WebException: Away\n  at System.Net.Socket.Connect () [0x00011] in <0a1b2c3d>:0"))
            .Skip(1).Select(row => row.Trim()));

    [Theory]
    [InlineData("Quay.Gull.Land (UnityEngine.Vector3 spot) (at <0a1b2c3d4e5f60718293a4b5c6d7e8f9>:IL_0014)", "at Gull.Land(Vector3 spot)")]
    [InlineData("Quay.Gull.Fly (System.Int32 a) (at Assets/Gull.cs:12)", "at Gull.Fly Assets/Gull.cs:12")]
    public void A_Unity_frame_is_shortened_even_if_it_is_alone(string frame, string row) =>
        Assert.Equal(row, TextAssert.SplitRows(Fold(frame))[1].Trim());

    private static string Fold(string exception, int width = 59) =>
        Compose.Pretty(category: null, "m", new RecordOptions { Width = width }, exception.ReplaceLineEndings("\n"));
}
