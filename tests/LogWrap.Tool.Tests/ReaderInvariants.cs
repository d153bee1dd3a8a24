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

        var inPieces = new Shown(options);
        Array.ForEach([.. bytes.Chunk(1 + width % 7)], piece => inPieces.Add(piece));
        TextAssert.Same(whole, inPieces.Finish());

        // Whatever came before, the next record is read, and is last unless a line of another source is still unfinished.
        // The blank lines outlast what a fence can quote.
        string after = new Shown(Shown.By("<{Message}>")).Add(bytes).Add(new string('\n', 100)).Add("\nz9 | {\"@t\":\"\",\"@m\":\"next\"}\n").Finish();
        Assert.Matches("(?m)^z9 +\\| <next>$", after);
    }
}
