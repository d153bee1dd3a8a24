using System.Buffers;

namespace LogWrap.Records;

/// <summary>Shows what could drive a terminal, or reorder its text, as <c>\u001B</c> and the like.</summary>
internal static class Escaper
{
    public const int EscapedLength = 6;

    // The controls but tab, LF and CR, and the bidi embeddings, overrides and isolates.
    private static readonly SearchValues<char> Unsafe = SearchValues.Create(
        "\x00\x01\x02\x03\x04\x05\x06\x07\x08\x0B\x0C\x0E\x0F"
        + "\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1A\x1B\x1C\x1D\x1E\x1F\x7F"
        + "\x80\x81\x82\x83\x84\x85\x86\x87\x88\x89\x8A\x8B\x8C\x8D\x8E\x8F"
        + "\x90\x91\x92\x93\x94\x95\x96\x97\x98\x99\x9A\x9B\x9C\x9D\x9E\x9F"
        + "\u202A\u202B\u202C\u202D\u202E\u2066\u2067\u2068\u2069");

    /// <summary>How many characters at the start of the text need no escaping.</summary>
    public static int SafeLength(ReadOnlySpan<char> text) =>
        text.IndexOfAny(Unsafe) is >= 0 and int length ? length : text.Length;

    public static void AppendEscaped(char c, ref CharBuffer output)
    {
        output.Append(@"\u");
        ((int)c).TryFormat(output.Extend(4), out _, "X4", provider: null);
    }
}
