using System.Globalization;
using System.Text.RegularExpressions;
using LogWrap.Ansi;
using LogWrap.Records;
using LogWrap.Terminals;
using LogWrap.Wrapping;

namespace LogWrap.Tests.Wrapping;

/// <summary>What holds for any input. The property tests and the fuzzer both run these.</summary>
internal static partial class Invariants
{
    public static void LinesFit(string text, int width, WrapOptions options)
    {
        foreach (Line line in Wrap.Lines(text, width, options))
        {
            Assert.Equal(TextWrap.CellWidth(line.Text), line.Width);
            Assert.InRange(line.Indent, 0, width - 1);
            bool fits = line.Indent + line.Width <= width || options.LongWords == LongWords.Keep || (line.Indent == 0 && DrawnClusters(line.Text) == 1);
            Assert.True(fits, fits ? null : $"Too wide: {TextAssert.Show(line.Text)}");
        }
    }

    public static void NothingVisibleIsLost(string text, int width, WrapOptions options)
    {
        int end = 0;
        foreach (Line line in Wrap.Lines(text, width, options))
        {
            Assert.Equal(text.Substring(line.Start, line.Text.Length), line.Text);
            Assert.Matches(Droppable(), text[end..line.Start]);
            Assert.Equal(line.Text, line.Text.ReplaceLineEndings(""));
            string drawn = AnySequence().Replace(line.Text, "");
            Assert.False(drawn is [.., ' ' or '\t'] && StringInfo.ParseCombiningCharacters(drawn)[^1] == drawn.Length - 1, "Ends in whitespace.");
            end = line.Start + line.Text.Length;
        }

        Assert.Matches(Droppable(), text[end..]);
    }

    public static void HeightIsTheCount(string text, int width, WrapOptions options)
    {
        List<Line> all = Wrap.Lines(text, width, options);
        Assert.Equal(all.Count, TextWrap.Height(text, width, options));
        Assert.Equal(all.Count, Wrap.Written(text, width, options).Count('\n'));

        WrapEnumerator lines = TextWrap.Lines(text, width, options);
        int taken = 0;
        do
        {
            Assert.Equal(all.Count, lines.Height);
            WrapEnumerator restarted = lines;
            restarted.Reset();
            Assert.Equal(all, Wrap.Drain(restarted));
        }
        while (taken++ < 3 && lines.MoveNext());

        while (lines.MoveNext())
        {
        }

        Assert.False(lines.MoveNext());
        Assert.Equal(all.Count, lines.Height);
    }

    public static void VectorisedEqualsGeneral(string text, int width, WrapOptions options) => TextAssert.Lines(
        Wrap.Drain(new WrapEnumerator(text, width, options, useFastPaths: false)).Select(line => line.ToString()),
        Wrap.Lines(text, width, options).Select(line => line.ToString()));

    public static void ScannerMatchesTheGrammar(string text)
    {
        for (int index = 0; index < text.Length; index++)
        {
            Match expected = text[index] == '\e' ? Sequence().Match(text, index) : Match.Empty;
            Assert.Equal(expected.Length, EscapeSequence.Length(text.AsSpan(index)));
        }
    }

    public static void RecordStaysText(string text, int? width, bool allowColors, bool color, LongWords longWords)
    {
        using var writer = new StringWriter();
        using var record = RecordBuilder.Rent(new RecordOptions { Target = OutputTarget.ForWriter(), Width = width, AllowMessageColors = allowColors, Color = color, LongWords = longWords });
        record.AppendLayout("head: ");
        record.StartMessage();
        record.AppendText(text);
        record.AppendLine();
        record.WriteTo(writer);

        // Only a cluster that is wider than the row may overflow it, which LinesFit covers.
        string output = writer.ToString();
        bool hasWideCluster = StringInfo.ParseCombiningCharacters(text).Length < text.Length || width < 4;
        bool mayOverflow = hasWideCluster || longWords == LongWords.Keep || text.Contains("Now listening on: ", StringComparison.Ordinal);
        RecordAssert.IsSafe(output, mayOverflow ? null : width, allowColors && color);

        string shown = Escape(Control(), allowColors ? ColorOrCompanion().Replace(text, "") : text);
        TextAssert.Same(WithoutSpace("head:" + shown), WithoutSpace(Escape(Isolate(), Sgr.Strip(output))));
    }

    private static string Escape(Regex characters, string text) => characters.Replace(text, found => $"\\u{(int)found.Value[0]:X4}");

    private static string WithoutSpace(string text) => string.Concat(text.Where(c => !char.IsWhiteSpace(c)));

    private static int DrawnClusters(string line)
    {
        int count = 0;
        for (int index = 0; index < line.Length;)
        {
            TextUnit unit = TextUnit.Read(line, index, 0);
            count += unit.Width > 0 ? 1 : 0;
            index += unit.Length;
        }

        return count;
    }

    private const string SequencePattern = @"\e\[[0-?]*[ -/]*[@-~]|\e\][^\p{Cc}\u2028\u2029]*(\a|\e\\)";

    [GeneratedRegex(@"\G(" + SequencePattern + ")")]
    private static partial Regex Sequence();

    [GeneratedRegex(SequencePattern)]
    private static partial Regex AnySequence();

    [GeneratedRegex(@"\A([\s-[\v\u00A0\u2007\u202F]]|" + SequencePattern + @")*\z")]
    private static partial Regex Droppable();

    [GeneratedRegex(@"[\p{Cc}\u202A-\u202E\u2066-\u2069\uFDD0-[\t\r\n]]")]
    private static partial Regex Control();

    [GeneratedRegex(@"[\u2068\u2069]")]
    private static partial Regex Isolate();

    [GeneratedRegex(@"\e\[[0-9;:]*m|\e\[0?K|\e\(B|\x0F")]
    private static partial Regex ColorOrCompanion();
}
