using System.Text;
using CsCheck;
using LogWrap.Records;
using LogWrap.Terminals;
using LogWrap.Tests.Output;

namespace LogWrap.Tests.Terminals;

/// <summary>Output in an encoding that lacks most characters, as a Windows console's does.</summary>
public class NarrowEncodingTests
{
    private static readonly Encoding Dos = CodePagesEncodingProvider.Instance.GetEncoding(437)!;

    [Theory]
    [InlineData("ascii", "é漢 e\u0301 👩‍🚀 𝐀 a\u200Bb …", "?? e ? ? ab .")]
    [InlineData("latin1", "é e\u0301 ☀\uFE0F", "é e ?")]
    [InlineData("utf-8", "e\u0301 👩‍🚀 …", "e\u0301 👩‍🚀 …")]
    public void A_cluster_becomes_one_character_at_most(string encoding, string text, string expected) =>
        TextAssert.Rows(expected, Through(Encoding.GetEncoding(encoding), writer => TextWrap.Write(writer, text, 40)));

    [Fact]
    public void Marks_that_the_encoding_has_are_kept() =>
        TextAssert.Rows("ที่", Through(CodePagesEncodingProvider.Instance.GetEncoding(874)!, writer => TextWrap.Write(writer, "ที่", 40)));

    [Fact]
    public void No_row_overflows() => Gen.Select(Texts.Unicode, Gen.Int[6, 30], Gen.OneOfConst(Encoding.ASCII, Encoding.Latin1, Dos)).Check(input =>
    {
        (string text, int width, Encoding encoding) = input;
        string output = Through(encoding, writer =>
        {
            var pane = new LogPane();
            pane.Add(text);
            pane.Write(writer, width, 20);
            TextWrap.Write(writer, text, width);
            WriteRecord(writer, text, width);
        });
        Assert.All(TextAssert.SplitRows(output), row => Assert.InRange(TextWrap.CellWidth(row), 0, width));
    });

    [Fact]
    public void A_record_that_is_not_wrapped_is_left_to_the_encoding() =>
        TextAssert.Rows("e?", Through(Encoding.ASCII, writer => WriteRecord(writer, "e\u0301", width: null)));

    [Fact]
    public void A_pinned_pane_and_what_goes_above_it_fit_too()
    {
        using var console = new FakeConsole(columns: 4) { Encoding = Encoding.ASCII };
        var pane = new LogPane();
        PinnedPane pinned = console.Pin(pane, height: 1);
        pane.Add("e\u0301👩‍🚀", RecordLevel.Warning);
        console.Expect("""
            e?




            e?
            """);
        pinned.Dispose();
        console.Expect("""
            e?
            """);
    }

    [Fact]
    public void A_panes_mark_falls_back_to_ASCII()
    {
        var pane = new LogPane();
        pane.Add("漢");
        TextAssert.Rows(".", Through(Encoding.ASCII, writer => pane.Write(writer, 1, 1)));
    }

    private static void WriteRecord(TextWriter writer, string text, int? width)
    {
        using var record = RecordBuilder.Rent(new RecordOptions { Target = OutputTarget.ForWriter(), Width = width });
        record.AppendRows(text, 0);
        record.WriteTo(writer);
    }

    private static string Through(Encoding encoding, Action<TextWriter> write)
    {
        using var bytes = new MemoryStream();
        using (var writer = new StreamWriter(bytes, encoding))
        {
            write(writer);
        }

        return encoding.GetString(bytes.ToArray()).TrimStart('\uFEFF');
    }
}
