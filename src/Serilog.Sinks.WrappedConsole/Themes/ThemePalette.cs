using System.Globalization;
using LogWrap.Ansi;
using LogWrap.Records;
using Serilog.Debugging;
using Serilog.Sinks.SystemConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Themes;

/// <summary>Caches a theme's escape sequences, so that a coloured record can be written in a single call.</summary>
internal sealed class ThemePalette
{
    private static readonly (StyleRole Role, ConsoleThemeStyle Style)[] Roles =
    [
        (StyleRole.Time, ConsoleThemeStyle.SecondaryText),
        (StyleRole.Category, ConsoleThemeStyle.SecondaryText),
        (StyleRole.LibraryFrame, ConsoleThemeStyle.SecondaryText),
        (StyleRole.Namespace, ConsoleThemeStyle.SecondaryText),
        (StyleRole.Note, ConsoleThemeStyle.SecondaryText),
        (StyleRole.Name, ConsoleThemeStyle.Name),
        (StyleRole.Argument, ConsoleThemeStyle.String),
        (StyleRole.String, ConsoleThemeStyle.String),
        (StyleRole.StringInFailure, ConsoleThemeStyle.String),
        (StyleRole.Number, ConsoleThemeStyle.Number),
        (StyleRole.Literal, ConsoleThemeStyle.Boolean),
    ];

    private readonly (string Open, string Close)[] _styles =
        new (string, string)[(int)ConsoleThemeStyle.LevelFatal + 1];

    public ThemePalette(ConsoleTheme theme)
    {
        if (!theme.CanBuffer && theme is not SystemConsoleTheme)
        {
            SelfLog.WriteLine(
                "The theme {0} can only colour the console directly, so WrappedConsole writes without it.",
                theme.GetType());
        }

        for (int style = 0; style < _styles.Length; style++)
        {
            _styles[style] = Read(theme, (ConsoleThemeStyle)style);
        }
    }

    public void Open(RecordBuilder record, ConsoleThemeStyle style) => record.OpenStyle(_styles[(int)style].Open);

    public void Close(RecordBuilder record, ConsoleThemeStyle style) => record.CloseStyle(_styles[(int)style].Close);

    /// <summary>Appends logged text in a style, escaping any control characters.</summary>
    public void Append(RecordBuilder record, ConsoleThemeStyle style, ReadOnlySpan<char> text) =>
        record.AppendStyledText(text, _styles[(int)style].Open, _styles[(int)style].Close);

    /// <summary>Returns Pretty's styles, with the theme's style for each role that a theme can describe.</summary>
    public Palette ToRoles()
    {
        const int LevelCount = 6;
        Palette palette = Palette.Default.With(StyleRole.TraceMessage, StyleOf(ConsoleThemeStyle.Text), LevelCount);
        for (byte level = 0; level < LevelCount; level++)
        {
            palette = palette.With(StyleRole.Trace + level, StyleOf(ConsoleThemeStyle.LevelVerbose + level));
        }

        return Roles.Aggregate(palette, (result, pair) => result.With(pair.Role, StyleOf(pair.Style)));

        Style StyleOf(ConsoleThemeStyle style) =>
            _styles[(int)style] is ([_, ..] open, string close) ? new Style(open, close) : Style.None;
    }

    private static (string Open, string Close) Read(ConsoleTheme theme, ConsoleThemeStyle style)
    {
        // SystemConsoleTheme.Set would recolour the real console at once, so its colours are translated instead.
        if (theme is SystemConsoleTheme system)
        {
            string open = system.Styles.TryGetValue(style, out SystemConsoleThemeStyle colors)
                ? ConsoleColors.Sequences(colors.Foreground, colors.Background)
                : "";
            return (open, open.Length > 0 ? "\e[0m" : "");
        }

        using var set = new StringWriter(CultureInfo.InvariantCulture);
        using var reset = new StringWriter(CultureInfo.InvariantCulture);
        if (theme.CanBuffer)
        {
            theme.Set(set, style);
            theme.Reset(reset);
        }

        return (set.ToString(), reset.ToString());
    }
}
