using LogWrap.Ansi;
using static LogWrap.Ansi.SgrCode;

namespace LogWrap.Records;

/// <summary>The style of each role. The colours are the terminal's own, so that they suit its background.</summary>
internal static class Palette
{
    /// <summary>The number of styles that tags, and source labels, take turns among.</summary>
    public const int VariantCount = 6;

    private static readonly Style[] Styles =
        [.. Enumerable.Range(0, (int)StyleRole.Match + 1).Select(role => DefaultFor((StyleRole)role))];

    public static Style StyleOf(StyleRole role) => Styles[(int)role];

    // A tag is never red, yellow or green, which would suggest a failure or a success.
    private static Style DefaultFor(StyleRole role) => role switch
    {
        StyleRole.None => Style.Of(),
        StyleRole.Warning => Style.Of(OnYellow, Black),
        StyleRole.Error or StyleRole.Critical => Style.Of(OnRed, Bold, White),
        StyleRole.UnknownLevel or StyleRole.HttpMethod or StyleRole.ExceptionType or StyleRole.OwnFrame =>
            Style.Of(Bold),
        StyleRole.Information or StyleRole.String or StyleRole.StatusOk or StyleRole.Source4 => Style.Of(Green),
        StyleRole.Argument or StyleRole.Number or StyleRole.StringInFailure or StyleRole.Tag1 => Style.Of(Cyan),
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
