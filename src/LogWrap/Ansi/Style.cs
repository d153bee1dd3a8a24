using System.Globalization;

namespace LogWrap.Ansi;

/// <summary>The number in an SGR (colour and style) escape sequence.</summary>
internal enum SgrCode
{
    Bold = 1, Dim, Italic, Underline, Reverse = 7,
    Black = 30, Red, Green, Yellow, Blue, Magenta, Cyan, White, ExtendedColor,
    OnRed = 41, OnYellow = 43,
    BrightBlack = 90, BrightBlue = 94, BrightMagenta = 95,
}

/// <summary>The escape sequences that turn a style on and off.</summary>
internal sealed record Style(string Open, string Close)
{
    /// <summary>What is added to the code of a colour to make it the background.</summary>
    public const int BackgroundOffset = 10;

    public static readonly Style None = new("", "");

    // This runs during start-up, where LINQ over an enum would first have to be compiled.
    public static Style Of(params SgrCode[] codes)
    {
        Style style = None;
        foreach (SgrCode code in codes)
        {
            style = style.With(code);
        }

        return style;
    }

    // Each sequence has one code and none is a full reset, as Microsoft's legacy console parser understands no more.
    public Style With(SgrCode code, params int[] arguments)
    {
        int number = (int)code;
        int closing = number switch { 1 or 2 => 22, < 10 => number + 20, (>= 40 and < 50) or >= 100 => 49, _ => 39 };
        string rest = string.Concat(arguments.Select(value => ";" + value.ToString(CultureInfo.InvariantCulture)));
        return new Style($"{Open}\e[{number}{rest}m", $"\e[{closing}m{Close}");
    }
}
