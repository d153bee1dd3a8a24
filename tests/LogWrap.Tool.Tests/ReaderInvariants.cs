using System.Text;
using System.Text.Json;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Printing;

namespace LogWrap.Tool.Tests;

/// <summary>What holds for any input. The fuzz harness compiles this file too.</summary>
internal static class ReaderInvariants
{
    public static void AnyBytesStayText(byte[] bytes, int width)
    {
        var options = new ToolOptions { Width = width, ShowsProperties = true };
        string whole = new Shown(options).Add(bytes).Finish();
        Assert.DoesNotContain(whole, c => (char.IsControl(c) && c != '\n') || c is >= '\u202A' and <= '\u202E');

        // A file's layout is learned before it is read, so the size of the pieces must not matter.
        var inPieces = new Shown(options);
        inPieces.Parser.Layouts.Sample(bytes, position: 0);
        Array.ForEach([.. bytes.Chunk(1 + width % 7)], piece => inPieces.Add(piece));
        TextAssert.Same(whole, inPieces.Finish());

        // The pattern that --explain prints can be given to --pattern.
        if (inPieces.Parser.Layouts.Unnamed.Layout.Example is (LearnedLayout layout, byte[] example))
        {
            Assert.NotEmpty(LinePattern.FromUser(LayoutPattern.Of(layout, example)).GroupNames);
        }

        // Whatever came before, the next record is read, and is last unless a line of another source is still unfinished.
        // The blank lines outlast what a fence can quote.
        string after = new Shown(Shown.By("<{Message}>")).Add(bytes).Add(new string('\n', 100)).Add("\nz9 | {\"@t\":\"\",\"@m\":\"next\"}\n").Finish();
        Assert.Matches("(?m)^z9 +\\| <next>$", after);
    }

    public static void EveryOutputHoldsAnyBytes(byte[] bytes, int width)
    {
        // Interleaved containers change the order of the lines, and an array of records and rotation's zeros are rewritten.
        byte[] raw = Written.Bytes(bytes, new() { Output = OutputFormat.Raw });
        if (!bytes.Contains((byte)0) && !bytes.Contains((byte)'['))
        {
            Assert.Equal(bytes.Where(b => b != '\n').Order(), raw.Where(b => b != '\n').Order());
        }

        string clef = Encoding.UTF8.GetString(Written.Bytes(bytes, new() { Output = OutputFormat.Clef }));
        Assert.All(Written.ObjectsIn(clef), record => Assert.Equal(JsonValueKind.String, record.GetProperty("@m").ValueKind));

        string summary = Encoding.UTF8.GetString(Written.Bytes(bytes, new() { Summarizes = true, Width = width }));
        Assert.DoesNotContain(summary.ReplaceLineEndings(""), char.IsControl);
    }
}
