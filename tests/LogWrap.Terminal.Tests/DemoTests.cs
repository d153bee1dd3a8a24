using System.Text;
using System.Text.RegularExpressions;

namespace LogWrap.Terminal.Tests;

public class DemoTests
{
    [Theory]
    [InlineData("--bogus", "Unknown argument '--bogus'")]
    [InlineData("--width", "--width needs a value")]
    [InlineData("--width 0", "but was '0'")]
    [InlineData("--layout 1", "but was '1'")]
    [InlineData("--encoding klingon", "'klingon' is not known")]
    [InlineData("--file missing.log", "There is no file 'missing.log'")]
    [InlineData("--file .", "is a folder")]
    public void A_wrong_argument_gets_one_line_and_a_failing_exit(string arguments, string message)
    {
        (int exitCode, string output, string error) = Child.Run(Programs.Demo, arguments.Split(' '));
        Assert.NotEqual(0, exitCode);
        Assert.Empty(output);
        Assert.Contains(message, Assert.Single(TextAssert.SplitRows(error)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("microsoft")]
    [InlineData("serilog")]
    public void The_README_shows_real_output_at_48_columns(string layout)
    {
        IEnumerable<string> rows = TextAssert.SplitRows(Child.Run(Programs.Demo, ["--layout", layout, "--width", "48"]).Output).Take(5);
        string record = Regex.Replace(string.Join('\n', rows), @"\d\d:\d\d:\d\d", "12:00:01");

        Assert.Contains($"```text\n{record}\n```", File.ReadAllText(Checkout.PathOf("README.md")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("microsoft")]
    [InlineData("serilog")]
    public void Fold_shortens_the_frameworks_frames(string layout) => Assert.Contains(
        " frames in System.Text", Child.Run(Programs.Demo, ["--layout", layout, "--width", "60", "--fold"]).Output, StringComparison.Ordinal);

    [Theory]
    [InlineData("--pretty --width 70")]
    [InlineData("--pretty --width 70 --layout serilog")]
    public void Pretty_is_shown_once(string arguments) => Assert.Single(
        TextAssert.SplitRows(Child.Run(Programs.Demo, arguments.Split(' ')).Output), row => row.EndsWith(" warn Shop.Orders: Order 48151 could not be dispatched because", StringComparison.Ordinal));

    [Fact]
    public void With_no_terminal_it_wraps_to_80_columns_and_says_so_and_can_crash()
    {
        (int exitCode, string output, string error) = Child.Run(Programs.Demo, ["--pretty", "--crash"]);

        Assert.Contains("80 columns", TextAssert.SplitRows(output)[0], StringComparison.Ordinal);
        Assert.InRange(TextAssert.SplitRows(output).Max(row => row.Length), 70, 80);
        Assert.Contains(" frames in System.Text", output, StringComparison.Ordinal);
        Assert.Matches(@"^\S+ crit Unhandled exception\.\s+AggregateException: Some services", error);
        Assert.NotEqual(0, exitCode);
    }

    [Fact]
    public void Logs_each_line_of_standard_input() => TextAssert.Rows(
        "info: log[0] one {two} three\n             four\ninfo: log[0] five",
        Child.Run(Programs.Demo, ["--file", "-", "--width", "30"], input: "one {two} three four\r\nfive").Output);

    [Fact]
    public void A_byte_order_mark_is_followed_and_an_unmarked_code_page_is_pointed_out()
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch["marked"], "plain", Encoding.Unicode);
        File.WriteAllText(scratch["latin"], "a\ncafé", Encoding.Latin1);

        TextAssert.Rows("info: log[0] plain", Child.Run(Programs.Demo, ["--width", "80", "--file", scratch["marked"]]).Output);
        Assert.StartsWith("Line 2 does not look like utf-8", Child.Run(Programs.Demo, ["--file", scratch["latin"]]).Error, StringComparison.Ordinal);
        Assert.Empty(Child.Run(Programs.Demo, ["--file", scratch["latin"], "--encoding", "windows-1252"]).Error);
    }
}
