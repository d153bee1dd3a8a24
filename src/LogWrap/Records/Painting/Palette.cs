using LogWrap.Ansi;
using static LogWrap.Ansi.SgrCode;

namespace LogWrap.Records;

/// <summary>The style of each role. An instance never changes.</summary>
internal sealed class Palette
{
    /// <summary>The number of styles that tags, and source labels, take turns among.</summary>
    public const int VariantCount = 6;

    private readonly Style[] _styles;

    private Palette(Style[] styles) => _styles = styles;

    /// <summary>The default styles. Their colours are the terminal's own, so that they suit its background.</summary>
    public static Palette Default { get; } = CreateDefault();

    public Style this[StyleRole role] => _styles[(int)role];

    /// <summary>Returns a copy in which a role, and optionally the roles after it, have another style.</summary>
    public Palette With(StyleRole first, Style style, int count = 1)
    {
        Style[] styles = [.. _styles];
        Array.Fill(styles, style, (int)first, count);
        return new Palette(styles);
    }

    // LINQ over a value type would have to be compiled before the first record.
    private static Palette CreateDefault()
    {
        var styles = new Style[(int)StyleRole.Match + 1];
        for (int role = 0; role < styles.Length; role++)
        {
            styles[role] = DefaultFor((StyleRole)role);
        }

        return new Palette(styles);
    }

    // A tag is never red, yellow or green, which would suggest a failure or a success.
    private static Style DefaultFor(StyleRole role) => role switch
    {
        StyleRole.None or (>= StyleRole.TraceMessage and <= StyleRole.CriticalMessage) => Style.None,
        StyleRole.Warning => Style.Of(OnYellow, Black),
        StyleRole.Error or StyleRole.Critical => Style.Of(OnRed, Bold, White),
        StyleRole.UnknownLevel or StyleRole.HttpMethod or StyleRole.ExceptionType or StyleRole.OwnFrame =>
            Style.Of(Bold),
        StyleRole.Information or StyleRole.String or StyleRole.StatusOk or StyleRole.Source4 => Style.Of(Green),
        StyleRole.Argument or StyleRole.Number or StyleRole.Literal or StyleRole.StringInFailure or StyleRole.Tag1 =>
            Style.Of(Cyan),
        StyleRole.SqlKeyword or StyleRole.Tag2 or StyleRole.Source1 => Style.Of(Magenta),
        StyleRole.Url or StyleRole.Tag3 or StyleRole.Source2 => Style.Of(Blue),
        StyleRole.StatusWarning or StyleRole.Source3 => Style.Of(Yellow),
        StyleRole.StatusError => Style.Of(Bold, Red),
        StyleRole.Tag4 => Style.Of(Bold, Cyan),
        StyleRole.Tag5 => Style.Of(Bold, Magenta),
        StyleRole.Tag6 => Style.Of(Bold, Blue),
        StyleRole.Source5 => Style.Of(BrightMagenta),
        StyleRole.Source6 => Style.Of(BrightBlue),
        StyleRole.Match => Style.Of(Reverse),
        _ => Style.Of(Dim),
    };
}
