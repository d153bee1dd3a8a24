namespace LogWrap.Ansi;

/// <summary>One of LogWrap's built-in styles: the escape sequences that turn it on and off.</summary>
internal sealed record Style(string Open, string Close)
{
    // Each sequence has one code and none is a full reset, as Microsoft's legacy console parser understands no more.
    // The colours come from the terminal's own palette, so that they suit its background.
    private const string PlainWeight = "\e[22m";
    private const string PlainColor = "\e[39m";
    private const string PlainBackground = "\e[49m";

    public static readonly Style None = new("", "");
    public static readonly Style Bold = new("\e[1m", PlainWeight);
    public static readonly Style Dim = new("\e[2m", PlainWeight);
    public static readonly Style Reverse = new("\e[7m", "\e[27m");
    public static readonly Style BoldRed = new("\e[1m\e[31m", PlainColor + PlainWeight);
    public static readonly Style BoldBlue = new("\e[1m\e[34m", PlainColor + PlainWeight);
    public static readonly Style BoldMagenta = new("\e[1m\e[35m", PlainColor + PlainWeight);
    public static readonly Style BoldCyan = new("\e[1m\e[36m", PlainColor + PlainWeight);
    public static readonly Style Green = new("\e[32m", PlainColor);
    public static readonly Style Yellow = new("\e[33m", PlainColor);
    public static readonly Style Blue = new("\e[34m", PlainColor);
    public static readonly Style Magenta = new("\e[35m", PlainColor);
    public static readonly Style Cyan = new("\e[36m", PlainColor);
    public static readonly Style BlackOnYellow = new("\e[43m\e[30m", PlainColor + PlainBackground);
    public static readonly Style WhiteOnRed = new("\e[41m\e[1m\e[37m", PlainColor + PlainWeight + PlainBackground);
}
