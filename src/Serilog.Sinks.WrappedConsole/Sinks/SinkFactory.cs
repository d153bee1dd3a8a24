using LogWrap;
using LogWrap.Records;
using LogWrap.Terminals;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Layouts;

namespace Serilog.Sinks.WrappedConsole.Sinks;

/// <summary>Checks the settings of the extension methods, and makes sinks of them.</summary>
internal static class SinkFactory
{
    public static ConsoleSink Console(
        int? width,
        string outputTemplate,
        IFormatProvider? formatProvider,
        LogEventLevel? standardErrorFromLevel,
        ConsoleTheme? theme,
        bool applyThemeToRedirectedOutput,
        object? syncRoot,
        LongWords longWords,
        bool allowMessageColors,
        TextWriter? output) =>
        new(
            new TemplateLayout(outputTemplate, formatProvider, theme),
            Options(width, longWords, allowMessageColors),
            ColorModeOf(theme, applyThemeToRedirectedOutput),
            standardErrorFromLevel,
            syncRoot,
            output);

    // A formatter has made its own choice about redirected output, but knows nothing of NO_COLOR.
    public static ConsoleSink Console(
        ITextFormatter formatter,
        int? width,
        LogEventLevel? standardErrorFromLevel,
        object? syncRoot,
        int hangingIndent,
        LongWords longWords,
        TextWriter? output) =>
        new(
            new FormatterLayout(formatter, hangingIndent),
            Options(width, longWords, allowMessageColors: true),
            ColorMode.EvenIfRedirected,
            standardErrorFromLevel,
            syncRoot,
            output);

    // A pane need not be drawn on standard output, so a theme that is named applies in any case.
    public static PaneSink Pane(
        LogPane pane,
        int? width,
        string outputTemplate,
        IFormatProvider? formatProvider,
        ConsoleTheme? theme,
        LongWords longWords,
        bool allowMessageColors)
    {
        ColorMode mode = ColorModeOf(theme, evenIfRedirected: theme is not null);
        bool color = OutputTarget.ForStandardOutput().UsesColor(mode);
        RecordOptions options = Options(width, longWords, allowMessageColors) with { Color = color };
        return new PaneSink(pane, new TemplateLayout(outputTemplate, formatProvider, theme), options);
    }

    private static ColorMode ColorModeOf(ConsoleTheme? theme, bool evenIfRedirected) =>
        theme == ConsoleTheme.None ? ColorMode.Never : evenIfRedirected ? ColorMode.EvenIfRedirected : ColorMode.Auto;

    private static RecordOptions Options(int? width, LongWords longWords, bool allowMessageColors)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width ?? 1, nameof(width));
        return Enum.IsDefined(longWords)
            ? new RecordOptions { Width = width, LongWords = longWords, AllowMessageColors = allowMessageColors }
            : throw new ArgumentOutOfRangeException(
                nameof(longWords), longWords, "longWords must be Cut, CutAtPunctuation or Keep.");
    }
}
