using System.Text.RegularExpressions;

namespace LogWrap.Tool.Tests;

/// <summary>Compares output with the file Snapshots/NAME.verified.txt.</summary>
internal static partial class Snapshot
{
    private static readonly Dictionary<string, string> StyleNames = new()
    {
        ["0"] = "/",
        ["1"] = "bold",
        ["2"] = "dim",
        ["22"] = "/",
        ["30"] = "black",
        ["31"] = "red",
        ["32"] = "green",
        ["33"] = "yellow",
        ["34"] = "blue",
        ["35"] = "magenta",
        ["36"] = "cyan",
        ["37"] = "white",
        ["39"] = "/",
        ["41"] = "on-red",
        ["43"] = "on-yellow",
        ["49"] = "/",
    };

    public static Task Verify(string name, string output) => Verifier.Verify(output.ReplaceLineEndings("\n"))
        .UseDirectory(Checkout.PathOf("tests", "LogWrap.Tool.Tests", "Snapshots"))
        .UseFileName(name);

    /// <summary>Writes colour sequences as tags, such as <c>«bold red»500«/»</c>.</summary>
    public static string NameStyles(string output) => Sequences().Replace(output, run =>
    {
        IEnumerable<string> names = run.Groups["code"].Captures.Select(code => StyleNames[code.Value]);
        return $"«{string.Join(' ', names.Distinct())}»";
    });

    [GeneratedRegex(@"(\e\[(?<code>\d+)m)+")]
    private static partial Regex Sequences();
}
