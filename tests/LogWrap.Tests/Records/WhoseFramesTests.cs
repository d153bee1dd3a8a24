using LogWrap.Records;

namespace LogWrap.Tests.Records;

public class WhoseFramesTests
{
    private static readonly string Here = Path.Combine(Environment.CurrentDirectory, "Orders.cs");
    private static readonly string Sibling = Path.Combine(Path.GetDirectoryName(Environment.CurrentDirectory)!, "Domain", "Rules.cs");

    private static readonly string[] Vendor = [.. Enumerable.Range(1, 4).Select(line => $"Courier.Runtime.Executor.Step{line}() in /_/src/Courier/Executor.cs:line {line}")];

    [Fact]
    public void Beside_a_frame_that_is_certainly_own_an_unknown_library_is_folded() => Assert.Equal(
        ["E", "at Orders.Place Orders.cs:5", "... 4 frames in Courier.Runtime"],
        Rows([$"Shop.Orders.Place() in {Here}:line 5", .. Vendor]));

    [Fact]
    public void With_no_such_frame_the_list_decides() => Assert.Equal(6, Rows(["Shop.Orders.Place() in /build/Orders.cs:line 5", .. Vendor]).Length);

    [Fact]
    public void The_same_namespace_or_the_same_source_tree_is_own()
    {
        string[] rows = Rows([$"Shop.Orders.Place() in {Here}:line 5", .. Vendor, "Shop.Data.Store.Save()", .. Vendor[..2], $"Domain.Rules.Check() in {Sibling}:line 7", .. Vendor[..2]]);
        Assert.Contains("at Store.Save()", rows);
        Assert.Contains(rows, row => row.StartsWith("at Rules.Check", StringComparison.Ordinal));
    }

    [Fact]
    public void A_list_that_replaces_the_default_is_followed_exactly() =>
        Assert.Equal(6, Rows([$"Shop.Orders.Place() in {Here}:line 5", .. Vendor], new RecordOptions { FoldedNamespaces = ["System"] }).Length);

    [Theory]
    [InlineData("Wolverine")]
    [InlineData("Marten")]
    [InlineData("Godot")]
    [InlineData("HarmonyLib")]
    [InlineData("Elastic.Apm")]
    [InlineData("EPiServer")]
    public void A_listed_library_is_folded(string library) =>
        Assert.Equal(["E", "at Orders.Place()", $"... 2 frames in {library}"], Rows(["Shop.Orders.Place()", $"{library}.A.B()", $"{library}.A.C()"]));

    private static string[] Rows(string[] frames, RecordOptions options = default)
    {
        string output = Compose.Record(options with { Width = 200, FoldExceptions = true }, record => record.AppendRows(string.Join("\n   at ", ["E", .. frames]), 2));
        return [.. TextAssert.SplitRows(output).Select(row => row.Trim())];
    }
}
