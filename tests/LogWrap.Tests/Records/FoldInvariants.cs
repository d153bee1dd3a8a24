using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using LogWrap.Records;

namespace LogWrap.Tests.Records;

/// <summary>What holds for any text when traces are folded and values expanded. The property tests and the fuzzer run these.</summary>
internal static partial class FoldInvariants
{
    private static readonly RecordOptions Defaults = new() { LongWords = LongWords.CutAtPunctuation };

    public static void FoldedTextStaysText(string text, int width, bool color)
    {
        RecordOptions options = Defaults with { Width = width, Color = color, AllowMessageColors = color };
        string folded = Compose.Message("> ", text, options with { FoldExceptions = true });
        RecordAssert.IsSafe(folded, width: null, color);
        string whole = Compose.Message("> ", text, options with { Width = null });
        if (!FrameStart().IsMatch(Sgr.Strip(whole)))
        {
            TextAssert.Same(Compose.Message("> ", text, options), folded);
        }

        TextAssert.Same(whole, Compose.Message("> ", text, options with { Width = null, FoldExceptions = true }));
    }

    public static void ExpandingChangesOnlyWhitespace(string text, int width, bool color)
    {
        RecordOptions options = Defaults with { Width = width, Color = color, AllowMessageColors = color };
        string prose = Compose.Message("> ", text, options);
        string expanded = Compose.Message("> ", text, options with { ExpandValues = true });
        bool fits = TextAssert.SplitRows(prose).All(row => TextWrap.CellWidth(row) <= width) && !text.Contains("Now listening", StringComparison.Ordinal);
        RecordAssert.IsSafe(expanded, fits && Ascii.IsValid(text) ? width : null, color);
        TextAssert.Same(WithoutSpace(prose), WithoutSpace(expanded));
        if (!text.AsSpan().ContainsAny('{', '['))
        {
            TextAssert.Same(prose, expanded);
        }
    }

    /// <summary>The frames that a folded trace, wrapped to no limit, shows or counts.</summary>
    public static int FramesIn(string folded) => TextAssert.SplitRows(folded).Sum(row => Count().Match(row) is { Success: true } count
        ? Number(count.Groups["frames"]) * Number(count.Groups["times"])
        : row.TrimStart().StartsWith("at ", StringComparison.Ordinal) ? 1 : 0);

    private static int Number(Group group) => group.Success ? int.Parse(group.Value, CultureInfo.InvariantCulture) : 1;

    private static string WithoutSpace(string output) => string.Concat(Sgr.Strip(output).Where(c => !char.IsWhiteSpace(c)));

    [GeneratedRegex(@"[ \t]\S+ .*\(|Inner Exception #")]
    private static partial Regex FrameStart();

    [GeneratedRegex(@"^ +\.\.\. ((?<frames>\d+) frames? in |(last (?<frames>\d+) frames )?repeated (?<times>\d+) more time)")]
    private static partial Regex Count();
}
