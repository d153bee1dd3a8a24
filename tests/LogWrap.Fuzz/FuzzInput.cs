using System.Text;
using LogWrap.Tests.Records;
using LogWrap.Tests.Wrapping;

namespace LogWrap.Fuzz;

internal sealed record FuzzInput(string Text, int Width, WrapOptions Options, bool AllowColors, bool Color)
{
    private const int SettingsLength = 3;

    private static readonly string[] Pieces =
    [
        "\e[31m", "\e[0m", "\e[38;5;", "\e[38:2:", "\e]8;;", "\e\\", "\r\n", "\u2028", "\u0085", "\u009B", "\u202E", "\u00A0", "\u00AD", "\u3000", "\u200B", "\u200D",
        "\u0301", "\uFE0F", "\u20E3", "\u0600", "क", "्", "ि", "\u1112", "\u1161", "漢", "。", "「", "👩", "🏽", "🇩", "\uD83D", "\uDC69", "☀", "é", "http://",
        "\u2068", "\u2069", "\e[41m", "\e[K", "เ", "\n   at ", ") in ", "a.cs", ":line 4", "Now listening on: ",
        "System.A.B(", "Shop.A.<B>d__1.", "MoveNext()", "List`1 ", "\n ---> ", "A.BException: ", "{Message}", "{Category,-4", "{Timestamp:", "{\"a\": ", "[1, ",
        "SELECT ", " from ", "Request finished HTTP", " - 404", "GET /", "6ms",
    ];

    /// <summary>Three bytes of settings, then text: a byte is ASCII or one of the pieces, and 0xFF takes the next two as any UTF-16 unit.</summary>
    public static FuzzInput Decode(ReadOnlySpan<byte> bytes)
    {
        if (bytes is not [byte width, byte indents, byte flags, ..])
        {
            return new FuzzInput("", 1, default, false, false);
        }

        var text = new StringBuilder();
        for (int i = SettingsLength; i < bytes.Length; i++)
        {
            byte code = bytes[i];
            text.Append(code == 0xFF && i + 2 < bytes.Length ? $"{(char)(bytes[++i] << 8 | bytes[++i])}" : code < 0x80 ? $"{(char)code}" : Pieces[code % Pieces.Length]);
        }

        var options = new WrapOptions
        {
            FirstLineIndent = indents >> 4,
            Indent = indents & 0xF,
            FollowIndentation = (flags & 1) != 0,
            BreakOnHyphens = (flags & 2) != 0,
            SpaceMustFit = (flags & 4) != 0,
            LongWords = (LongWords)((flags >> 5) % 3),
        };
        return new FuzzInput(text.ToString(), 1 + width % 64, options, AllowColors: (flags & 8) != 0, Color: (flags & 16) != 0);
    }

    public void Check()
    {
        Invariants.ScannerMatchesTheGrammar(Text);
        Invariants.LinesFit(Text, Width, Options);
        Invariants.NothingVisibleIsLost(Text, Width, Options);
        Invariants.HeightIsTheCount(Text, Width, Options);
        Invariants.VectorisedEqualsGeneral(Text, Width, Options);
        Invariants.RecordStaysText(Text, Width, AllowColors, Color, Options.LongWords);
        Invariants.RecordStaysText(Text, null, AllowColors, Color, Options.LongWords);
        FoldInvariants.FoldedTextStaysText(Text, Width, Color);
        FoldInvariants.ExpandingChangesOnlyWhitespace(Text, Width, Color);
        PrettyInvariants.StaysTextAndFits(Text[..Math.Min(Text.Length, 3 * Options.Indent)], Text, AllowColors ? 3 * Width : Width);
        HighlightInvariants.AddsOnlyStyles(Text, Width);
        TemplateInvariants.IsRefusedOrRenders(Text, Width);
    }
}
