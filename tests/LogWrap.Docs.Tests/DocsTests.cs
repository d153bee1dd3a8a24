using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Logging;
using Serilog.Sinks.WrappedConsole;

namespace LogWrap.Docs.Tests;

public partial class DocsTests
{
    private static readonly string[] Pages = [.. Directory.GetFiles(Checkout.PathOf(), "*.md"), Checkout.PathOf("src", "PACKAGE.md"), .. Directory.GetFiles(Checkout.PathOf("docs"), "*.md")];

    [Fact]
    public void Every_CSharp_example_is_compiled()
    {
        string compiled = Unindent(File.ReadAllText(Checkout.PathOf("tests", "LogWrap.Docs.Tests", "Examples.cs")));

        // An example's using directives stand at the top of that file, and not with its statements.
        IEnumerable<string> examples = Blocks("csharp").Select(example => UsingDirectives().Replace(example, ""));
        Assert.All(examples, example => Assert.True(compiled.Contains(Unindent(example), StringComparison.Ordinal), $"Not in Examples.cs:\n{example}"));
    }

    [Fact]
    public void Every_JSON_example_parses() => Assert.All(Blocks("json"), example => JsonDocument.Parse(example).Dispose());

    [Fact]
    public void Every_link_leads_to_a_file() => Assert.All(
        Pages.SelectMany(page => Link().Matches(File.ReadAllText(page)).Select(link => Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value))),
        target => Assert.True(Path.Exists(target)));

    [Fact]
    public void Every_link_to_a_section_leads_to_a_heading() => Assert.Empty(
        from page in Pages
        from link in SectionLink().Matches(File.ReadAllText(page))
        let target = link.Groups[1].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value)
        where !File.ReadLines(target).Where(line => line.StartsWith('#')).Select(AnchorOf).Contains(link.Groups[2].Value)
        select $"{page}: {link.Value}");

    [Fact]
    public void Every_option_stands_in_a_table()
    {
        AreListed("wrapping.md", typeof(WrapOptions).GetProperties().Select(option => option.Name));
        AreListed("microsoft-logging.md", typeof(WrappedConsoleFormatterOptions).GetProperties().Select(option => option.Name));
        AreListed("serilog.md", typeof(WrappedConsoleSinkOptions).GetProperties().Select(option => option.Name));
        AreListed("pretty.md", typeof(PrettyOptions).GetProperties().Select(option => option.Name));

        static void AreListed(string page, IEnumerable<string> names) =>
            Assert.All(names, name => Assert.Contains($"\n| `{name}` |", File.ReadAllText(Checkout.PathOf("docs", page)), StringComparison.Ordinal));
    }

    [Fact]
    public void Every_colour_role_and_example_is_accepted()
    {
        string page = File.ReadAllText(Checkout.PathOf("docs", "pretty.md"));
        string[] roles = [.. page.Split("| Role |")[1].Split("\n\n")[0].Split('\n').Skip(2).SelectMany(row => row.Split('|')[1].Split('`').Where((_, index) => index % 2 == 1))];
        Assert.Contains("tag6", roles);
        Assert.All(
            [page.Split("LOGWRAP_COLORS='")[1].Split('\'')[0], .. roles.Select(role => role + "=red")],
            colors => LoggerFactory.Create(logging => logging.AddWrappedWriter(TextWriter.Null, options => options.PrettyOptions.Colors = colors)).Dispose());
    }

    private static string[] Blocks(string language)
    {
        string[] blocks = [.. Pages.SelectMany(page => File.ReadAllText(page).Split("```" + language + "\n")[1..]).Select(rest => rest.Split("```")[0])];
        Assert.NotEmpty(blocks);
        return blocks;
    }

    private static string AnchorOf(string heading) =>
        string.Concat(heading.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-').Where(c => char.IsLetterOrDigit(c) || c == '-'));

    private static string Unindent(string code) => string.Join('\n', code.Split('\n', StringSplitOptions.TrimEntries));

    [GeneratedRegex(@"\]\(([^)#]+)")]
    private static partial Regex Link();

    [GeneratedRegex(@"\]\(([^)#]*)#([^)]+)\)")]
    private static partial Regex SectionLink();

    [GeneratedRegex(@"\A(using [\w.]+;\n+)+")]
    private static partial Regex UsingDirectives();
}
