using System.Text.RegularExpressions;

namespace LogWrap.Docs.Tests;

/// <summary>Holds the source to the order of folders that the architecture page gives.</summary>
public partial class LayoutTests
{
    private static readonly string Page = File.ReadAllText(Checkout.PathOf("docs", "architecture.md"));

    [Theory]
    [InlineData("LogWrap")]
    [InlineData("LogWrap.Tool")]
    public void A_folder_uses_only_those_above_it_on_the_architecture_page(string project)
    {
        string[] order = [.. Regex.Matches(Page, $@"\n\| `src/{Regex.Escape(project)}/([\w.]+)` \|").Select(row => row.Groups[1].Value)];
        SourceFile[] files = Read(Checkout.PathOf("src", project));
        Assert.Equal(files.Select(file => file.Folder).Distinct().Order(), order.Order());

        IEnumerable<string> upward =
            from user in files
            from used in files
            where Array.IndexOf(order, used.Folder) > Array.IndexOf(order, user.Folder) && user.Sees(used.Namespace)
            from type in used.Types.Except(user.Types).Intersect(user.Names)
            select $"{user.Path} uses {type} of {used.Folder}";
        Assert.Empty(upward);
    }

    private static SourceFile[] Read(string root) =>
    [
        .. Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(path => new SourceFile(Path.GetRelativePath(root, path), CommentOrString().Replace(File.ReadAllText(path), "")))
            .Where(file => file.Folder is not ("bin" or "obj")),
    ];

    [GeneratedRegex(@"//.*|""(\\.|[^""\\\n])*""")]
    private static partial Regex CommentOrString();

    private sealed record SourceFile(string Path, string Code)
    {
        public string Folder { get; } = Path.Split(System.IO.Path.DirectorySeparatorChar)[0];

        public string Namespace { get; } = Regex.Match(Code, @"(?m)^namespace (.*);").Groups[1].Value;

        public string[] Types { get; } = Find(Code, @"(?m)^(?:public|internal) .*?(?:class|struct|interface|enum|record|delegate \w+) ([A-Z]\w*)");

        /// <summary>The names that may be types: not a member after a dot, but one after a namespace of ours.</summary>
        public string[] Names { get; } = Find(Code, @"(?<!(?<!\b(?:LogWrap|Unicode|Ansi|Buffers|Wrapping|Records|Panes|Output))\.)\b([A-Z]\w*)");

        public bool Sees(string other) =>
            (Namespace + ".").StartsWith(other + ".", StringComparison.Ordinal) || Code.Contains($"using {other};", StringComparison.Ordinal) || Code.Contains(other.Split('.')[^1] + ".", StringComparison.Ordinal);

        private static string[] Find(string code, string pattern) => [.. Regex.Matches(code, pattern).Select(match => match.Groups[1].Value).Distinct()];
    }
}
