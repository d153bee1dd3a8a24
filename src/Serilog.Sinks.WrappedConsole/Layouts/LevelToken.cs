using System.Globalization;
using LogWrap.Records;
using LogWrap.Unicode;
using Serilog.Events;
using Serilog.Parsing;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>Renders <c>{Level}</c>, such as <c>Information</c>, or <c>INF</c> for the format <c>u3</c>.</summary>
internal sealed class LevelToken(PropertyToken token, ThemePalette palette) : EventLayout
{
    // One row for each level, holding its abbreviations for widths 1 to 4.
    private static readonly string[][] Abbreviations =
    [
        ["V", "Vb", "Vrb", "Verb"],
        ["D", "De", "Dbg", "Dbug"],
        ["I", "In", "Inf", "Info"],
        ["W", "Wn", "Wrn", "Warn"],
        ["E", "Er", "Err", "Eror"],
        ["F", "Fa", "Ftl", "Fatl"],
    ];

    private readonly string[] _names =
        Array.ConvertAll(Enum.GetValues<LogEventLevel>(), level => FormatName(level, token.Format));

    public override void Compose(LogEvent logEvent, RecordBuilder record)
    {
        int level = (int)logEvent.Level;
        bool isKnown = (uint)level < _names.Length;
        ConsoleThemeStyle style = isKnown ? ConsoleThemeStyle.LevelVerbose + level : ConsoleThemeStyle.Invalid;
        using var scope = new StyleAndAlignmentScope(record, token, palette, style);
        record.AppendText(isKnown ? _names[level] : logEvent.Level.ToString());
    }

    private static string FormatName(LogEventLevel level, string? format)
    {
        string name = level.ToString();
        if (format is [char letter, .. { Length: 1 or 2 } digits] && AsciiDigits.IsNumber(digits))
        {
            int width = int.Parse(digits, CultureInfo.InvariantCulture);
            name = width == 0 ? ""
                : letter is not ('u' or 'w' or 't') ? name
                : width <= 4 ? Abbreviations[(int)level][width - 1]
                : name[..Math.Min(width, name.Length)];
            format = letter.ToString();
        }

        return format switch
        {
            "u" => name.ToUpperInvariant(),
            "w" => name.ToLowerInvariant(),
            _ => name,
        };
    }
}
