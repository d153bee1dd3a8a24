using System.Globalization;
using System.Text.RegularExpressions;
using LogWrap.Records;

namespace LogWrap.Tests.Records;

/// <summary>What holds for any text in the Pretty layout. The property tests and the fuzzer run these.</summary>
internal static partial class PrettyInvariants
{
    private static readonly RecordOptions Pretty = new() { Pretty = true, LongWords = LongWords.CutAtPunctuation };

    public static void StaysTextAndFits(string category, string text, int width)
    {
        RecordOptions options = Pretty with { Width = width };
        string plain = Compose.Pretty(category, text, options, exception: text);

        // Only a cluster that is wider than the row, or a line that other programs wait for, may overflow.
        string all = category + text;
        bool hasWideCluster = StringInfo.ParseCombiningCharacters(all).Length < all.Length || width < 4;
        RecordAssert.IsSafe(plain, hasWideCluster || text.Contains("://", StringComparison.Ordinal) ? null : width, allowColors: false);
        TextAssert.Same(plain, Sgr.Strip(Compose.Pretty(category, text, options with { Color = true }, exception: text)));

        // Folding leaves text out on purpose.
        string escaped = Compose.Message("", text, default);
        if (!MayHoldFrame().IsMatch(escaped))
        {
            Assert.EndsWith(WithoutSpace(escaped + escaped), WithoutSpace(plain), StringComparison.Ordinal);
        }

        PaneIsAsHighAsItsRows(category, text, width);
    }

    private static void PaneIsAsHighAsItsRows(string category, string text, int width)
    {
        var pane = new LogPane();
        using (var record = RecordBuilder.Rent(Pretty with { Color = true }))
        {
            Compose.AppendPretty(record, category, text, exception: text);
            pane.Add(record, RecordLevel.Information);
        }

        List<int> widths = [];
        pane.VisitRows(width, 1_000_000, (row, list) => list.Add(TextWrap.CellWidth(row.Text)), widths, color: true);
        Assert.Equal(widths.Count, pane.Height(width));
        Assert.InRange(widths.Max(), 1, width);
    }

    private static string WithoutSpace(string output) => string.Concat(output.Where(c => !char.IsWhiteSpace(c)));

    [GeneratedRegex(@"(?m)^\s+\S+ .*\(.*\)")]
    private static partial Regex MayHoldFrame();
}
