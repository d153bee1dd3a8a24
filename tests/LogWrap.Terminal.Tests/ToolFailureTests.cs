using System.Text;
using System.Text.RegularExpressions;

namespace LogWrap.Terminal.Tests;

/// <summary>The logwrap command with streams that it cannot use and files that it cannot read.</summary>
public sealed class ToolFailureTests : IDisposable
{
    private static readonly string Tool = Programs.Command(Programs.Tool);

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    // Without the check, the tool reads one of the runtime's own files, which may have no end.
    [ReaderFact]
    public void A_closed_standard_input_is_reported() => Assert.Equal(
        "logwrap: Cannot read standard input: it is closed.\n1\n",
        Child.Shell($"(timeout 60 {Tool} <&- 2>&1; echo $?) | head -c 1000"));

    [ReaderFact]
    public void A_closed_standard_output_is_reported() => Assert.Equal(
        "logwrap: Cannot write the output: standard output is closed.\n1\n",
        Child.Shell($"echo a | {Tool} 2>&1 >&-; echo $?"));

    [ReaderTheory]
    [InlineData("2>&-")]
    [InlineData("2>/dev/full")]
    public void A_standard_error_that_cannot_be_written_costs_only_the_warning(string redirection) =>
        Assert.Equal("plain\n0\n", Child.Shell($"echo plain | {Tool} --level error {redirection}; echo $?"));

    [ReaderTheory]
    [InlineData("--merge")]
    [InlineData("--follow")]
    public void More_files_than_may_be_open_at_once_are_reported(string flag)
    {
        CreateLogs(300);

        Assert.Matches(
            "^logwrap: Too many open files. .*'ulimit -n'.\n1\n$",
            Child.Shell($"cd {_scratch.Folder}; ulimit -n 256; timeout 60 {Tool} {flag} * 2>&1; echo $?"));
    }

    [ReaderFact]
    public void Files_that_are_read_in_turn_need_no_more_descriptors()
    {
        CreateLogs(300);

        Numbers.AllArrived("record", 300, Child.Shell($"cd {_scratch.Folder}; ulimit -n 256; {Tool} *"));
    }

    [Theory]
    [InlineData("504B0304140000000800", "it is a zip archive. Pipe it in with: unzip -p FILE | logwrap")]
    [InlineData("28B52FFD2406310000", "it is compressed with zstd. Pipe it in with: zstd -dc FILE | logwrap")]
    [InlineData("425A6839314159265359", "it is compressed with bzip2. Pipe it in with: bzip2 -dc FILE | logwrap")]
    [InlineData("FD377A585A000004", "it is compressed with xz. Pipe it in with: xz -dc FILE | logwrap")]
    [InlineData("7F454C4602010100", "it is a program or library (ELF), not a log.")]
    [InlineData("4D5A900003000000", "it is a Windows or .NET program or library, not a log.")]
    public void An_archive_or_a_program_is_named(string firstBytes, string reason)
    {
        File.WriteAllBytes(_scratch["log"], Convert.FromHexString(firstBytes));

        (int exitCode, string output, string error) = Child.Run(Programs.Tool, [_scratch["log"]]);

        Assert.Equal((1, "", $"logwrap: Cannot read '{_scratch["log"]}': {reason}"), (exitCode, output, error.TrimEnd()));
    }

    [Theory]
    [InlineData("[ERR] appended as text\n", "the bytes after its gzip data are damaged or not compressed")]
    [InlineData("\u001F\u008B\u0008\0\0\0\0\0\0\u0003\u00FF\u00FF\u00FF", "it is damaged or cut short")]
    [InlineData("\0\u008B\u0008\0\0\0\0\0\0\u0003", "the bytes after its gzip data are damaged or not compressed")]
    public void Bytes_that_follow_gzip_data_and_cannot_be_read_are_reported(string appended, string reason)
    {
        File.WriteAllBytes(_scratch["log"], [.. Gzip.Compress("[INF] packed\n"), .. Encoding.Latin1.GetBytes(appended)]);

        (int exitCode, string output, string error) = Child.Run(Programs.Tool, [_scratch["log"]]);

        Assert.Equal((1, "info packed"), (exitCode, output.TrimEnd()));
        Assert.Contains(reason, Assert.Single(TextAssert.SplitRows(error)), StringComparison.Ordinal);
    }

    [TmuxFact]
    public void Ctrl_C_in_the_middle_of_a_coloured_record_leaves_the_prompt_uncoloured()
    {
        using var tmux = new Tmux(60, 10);
        File.WriteAllLines(_scratch["log"], Enumerable.Repeat($"[INF] https://example.com/{new string('x', 1000)}", 50_000));
        tmux.Type($"clear; {Tool} -f {_scratch["log"]}");
        tmux.Expect(() => Assert.Contains(tmux.Screen, row => row.Contains("xxxxxxxxxx", StringComparison.Ordinal)));

        tmux.Press("C-c");
        tmux.WaitForPrompt();

        MatchCollection foregroundColors = Regex.Matches(string.Concat(tmux.ColoredHistory), @"(?<=\e\[)(0|[39]\d)(?=m)");
        Assert.Contains(foregroundColors[^1].Value, (string[])["0", "39"]);
    }

    private void CreateLogs(int count)
    {
        for (int number = 1; number <= count; number++)
        {
            File.WriteAllText(_scratch[$"{number:D4}.log"], $"[12:00:00 INF] record {number}\n");
        }
    }
}
