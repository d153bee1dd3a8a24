namespace LogWrap.Terminal.Tests;

/// <summary>The logwrap command on a log that is large enough for its JSON lines to be parsed on several threads.</summary>
public class ToolLargeFileTests
{
    private const int Count = 20_000;

    [Theory]
    [InlineData("", 1)]
    [InlineData("--level error", 7)]
    [InlineData("--grep every.fifth", 5)]
    [InlineData("--exclude other", 5)]
    [InlineData("--where Rest=0", 3)]
    public void One_core_and_several_show_the_same_records_in_order(string flags, int step)
    {
        using var scratch = new Scratch();
        File.WriteAllLines(scratch["a.log"], Enumerable.Range(0, Count).Select(LineOf));
        string[] arguments = [scratch["a.log"], "--template", "{Message}", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        string[] expected = [.. Enumerable.Range(0, Count).Where(number => number % step == 0).Select(number => $"{number} {WordsOf(number)}")];

        foreach (int cores in new[] { 1, 4 })
        {
            (int exitCode, string output, string error) = Child.Run(Programs.Tool, arguments, $"DOTNET_PROCESSOR_COUNT={cores}");
            Assert.Equal((0, ""), (exitCode, error));
            Assert.Equal(expected, TextAssert.SplitRows(output));
        }
    }

    private static string WordsOf(int number) => number % 5 == 0 ? "Every Fifth" : "other";

    // Some records are in Docker's envelope, which has to be removed although the line has been parsed already.
    private static string LineOf(int number)
    {
        string level = number % 7 == 0 ? "Error" : "Debug";
        string record = $$"""{"@t":"2026-12-21T12:00:01Z","@mt":"{N} {{WordsOf(number)}}","@l":"{{level}}","N":{{number}},"Rest":{{number % 3}}}""";
        string escaped = record.Replace("\"", "\\\"", StringComparison.Ordinal);
        return number % 11 == 0 ? $$"""{"log":"{{escaped}}\n","stream":"stdout","time":"2026-12-21T12:00:01Z"}""" : record;
    }
}
