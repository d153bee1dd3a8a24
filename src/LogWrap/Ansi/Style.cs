namespace LogWrap.Ansi;

/// <summary>A style of LogWrap's own, and what ends it.</summary>
internal sealed record Style(string Open, string Close)
{
    // One code a sequence and no full reset, which is all that Microsoft's legacy parser understands. The colours are
    // the terminal's own, so that they suit its background.
    private const string PlainWeight = "\e[22m";
    private const string PlainColor = "\e[39m";
    private const string PlainBackground = "\e[49m";

    public static readonly Style None = new("", "");
    public static readonly Style Bold = new("\e[1m", PlainWeight);
    public static readonly Style Dim = new("\e[2m", PlainWeight);
    public static readonly Style Reverse = new("\e[7m", "\e[27m");
    public static readonly Style BoldRed = new("\e[1m\e[31m", PlainColor + PlainWeight);
    public static readonly Style Green = new("\e[32m", PlainColor);
    public static readonly Style Yellow = new("\e[33m", PlainColor);
    public static readonly Style Blue = new("\e[34m", PlainColor);
    public static readonly Style Magenta = new("\e[35m", PlainColor);
    public static readonly Style Cyan = new("\e[36m", PlainColor);
    public static readonly Style BlackOnYellow = new("\e[43m\e[30m", PlainColor + PlainBackground);
    public static readonly Style WhiteOnRed = new("\e[41m\e[1m\e[37m", PlainColor + PlainWeight + PlainBackground);
}
