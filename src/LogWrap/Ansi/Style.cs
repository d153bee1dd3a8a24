namespace LogWrap.Ansi;

/// <summary>A style of LogWrap's own, and what ends it.</summary>
internal readonly record struct Style(string Open, string Close)
{
    // One code a sequence and no full reset, which is all that Microsoft's legacy parser understands. The colours are
    // the terminal's own, so that they suit its background.
    private const string PlainWeight = "\e[22m";
    private const string PlainColor = "\e[39m";
    private const string PlainBackground = "\e[49m";

    public static Style None => new("", "");

    public static Style Bold => new("\e[1m", PlainWeight);

    public static Style Dim => new("\e[2m", PlainWeight);

    public static Style Green => new("\e[32m", PlainColor);

    public static Style BlackOnYellow => new("\e[43m\e[30m", PlainColor + PlainBackground);

    public static Style WhiteOnRed => new("\e[41m\e[1m\e[37m", PlainColor + PlainWeight + PlainBackground);
}
