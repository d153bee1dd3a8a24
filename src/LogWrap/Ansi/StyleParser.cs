using System.Globalization;

namespace LogWrap.Ansi;

/// <summary>Parses a style such as <c>bold white on red</c>. The result is made only of SGR codes.</summary>
internal static class StyleParser
{
    private const string Bright = "bright-";

    private static readonly string[] ColorNames =
        ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

    /// <returns>Null if the text is not a style.</returns>
    public static Style? Parse(string text)
    {
        string[] words = text.ToLowerInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        Style? style = words is [] ? null : Style.None;
        for (int index = 0; style is not null && index < words.Length; index++)
        {
            style = words[index] switch
            {
                "none" => style,
                "bold" => style.With(SgrCode.Bold),
                "dim" => style.With(SgrCode.Dim),
                "italic" => style.With(SgrCode.Italic),
                "underline" => style.With(SgrCode.Underline),
                "reverse" => style.With(SgrCode.Reverse),
                "on" when index + 1 < words.Length => WithColor(style, words[++index], Style.BackgroundOffset),
                string color => WithColor(style, color, offset: 0),
            };
        }

        return style;
    }

    private static Style? WithColor(Style style, string color, int offset)
    {
        bool isBright = color.StartsWith(Bright, StringComparison.Ordinal);
        int named = Array.IndexOf(ColorNames, isBright ? color[Bright.Length..] : color);
        if (named >= 0)
        {
            return style.With((isBright ? SgrCode.BrightBlack : SgrCode.Black) + named + offset);
        }

        if (byte.TryParse(color, NumberStyles.None, CultureInfo.InvariantCulture, out byte index))
        {
            return style.With(SgrCode.ExtendedColor + offset, 5, index);
        }

        bool isRgb = color is ['#', _, _, _, _, _, _] && color.Skip(1).All(char.IsAsciiHexDigit);
        byte[] rgb = isRgb ? Convert.FromHexString(color.AsSpan(1)) : [];
        return isRgb ? style.With(SgrCode.ExtendedColor + offset, 2, rgb[0], rgb[1], rgb[2]) : null;
    }
}
