using System.Text;
using System.Text.Json;
using CsCheck;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Tests;

public class JsonEscapesTests
{
    [Fact]
    public void A_string_reads_as_the_base_library_reads_it()
    {
        string[] pieces = ["a", "u", "é", "😀", "0041", @"\\", @"\""", @"\/", @"\b", @"\f", @"\n", @"\r", @"\t", @"\u0000", @"\u00e9", @"\u20AC", @"\uFFFF", @"\uD83D", @"\ude00", @"\uD83D\uDE00"];
        Gen.OneOfConst(pieces).Array[0, 6].Select(chosen => $"\"{string.Concat(chosen)}\"").Check(json => Assert.Equal(
            NullIfRefused(() => JsonElement.Parse(json).GetString()),
            NullIfRefused(() => new JsonSlice(Encoding.UTF8.GetBytes(json)).ToString())));
    }

    private static string? NullIfRefused(Func<string?> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }
}
