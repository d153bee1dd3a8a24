namespace LogWrap.Ansi;

/// <summary>The number in an SGR (colour and style) escape sequence.</summary>
internal enum SgrCode
{
    Bold = 1, Dim = 2, Reverse = 7,
    Black = 30, Red, Green, Yellow, Blue, Magenta, Cyan, White,
    OnRed = 41, OnYellow = 43,
    BrightBlue = 94, BrightMagenta = 95,
}

/// <summary>The escape sequences that turn a style on and off.</summary>
internal sealed record Style(string Open, string Close)
{
    // Each sequence has one code and none is a full reset, as Microsoft's legacy console parser understands no more.
    public static Style Of(params SgrCode[] codes)
    {
        string open = "";
        string close = "";
        foreach (int code in codes)
        {
            int closingCode = code switch { 1 or 2 => 22, < 10 => code + 20, >= 40 and < 50 => 49, _ => 39 };
            open += $"\e[{code}m";
            close = $"\e[{closingCode}m" + close;
        }

        return new Style(open, close);
    }
}
