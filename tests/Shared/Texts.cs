using CsCheck;

namespace LogWrap.Testing;

/// <summary>Generators of text to wrap and to log.</summary>
internal static class Texts
{
    public static readonly Gen<string> Style = Gen.OneOfConst("\e[31m", "\e[0m", "\e[1;4m", "\e[38;5;208m", "\e[m", "\e[48;2;1;2;3m");

    private static readonly Gen<string> AsciiPiece = Gen.Frequency(
        (6, Gen.String[Gen.Char['a', 'e'], 1, 9]),
        (6, Gen.Const(" ")),
        (2, Gen.OneOfConst("  ", "     ", "/", ".", "-", "=", "(", ")", "\"", "1", "~")));

    private static readonly Gen<string> UnicodePiece = Gen.OneOfConst(
        "\n", "\r\n", "\r", "\t", "\u2028", "é", "e\u0301", "\u0301", "漢字", "倉庫が応答しません", "。", "「", "ょ", "한글", "\u00A0", "\u3000", "\u2003", "\u200B", "\u200D", "\u00AD",
        "👩\u200D🚀", "🇩🇪", "🇫", "☀\uFE0F", "\uFE0F", "🏽", "क्षि", "\u0600", "https://example.test/a");

    private static readonly Gen<string> HostilePiece = Gen.OneOf(
        Gen.OneOfConst(
            "\e", "\e[", "\e[3", "\e[2K", "\e[1A", "\e]", "\e]8;;https://example.test\e\\", "\e]8;;\a", "\e]0;title", "\e\\", "\a", "\b", "\0", "\f", "\v",
            "\u007F", "\u0085", "\u009B", "\u202E", "\u2066", "\uD83D", "\uDC69", "\ninfo: Forged[0]"),
        Gen.Char['\0', '\uFFFF'].Select(c => c.ToString()),
        Style);

    /// <summary>Printable ASCII.</summary>
    public static Gen<string> Ascii { get; } = Join(AsciiPiece);

    /// <summary>Any script, tabs and line ends, but nothing to escape.</summary>
    public static Gen<string> Unicode { get; } = Join(Gen.Frequency((3, AsciiPiece), (1, UnicodePiece)));

    /// <summary>Any UTF-16, lone surrogates and unfinished escape sequences included.</summary>
    public static Gen<string> Any { get; } = Gen.OneOf(
        Ascii, Unicode, Join(Gen.Frequency((3, AsciiPiece), (1, Style))), Join(Gen.Frequency((4, AsciiPiece), (2, UnicodePiece), (2, HostilePiece))));

    private static Gen<string> Join(Gen<string> piece) => piece.Array[0, 30].Select(pieces => string.Concat(pieces));
}
