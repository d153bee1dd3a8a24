using LogWrap;
using LogWrap.Records;
using LogWrap.Terminals;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Layouts;

namespace Serilog.Sinks.WrappedConsole.Sinks;

/// <summary>Checks the settings of the extension methods, and makes sinks of them.</summary>
internal static class SinkFactory
{
    public static RecordOptions Options(
        int? width,
        WrapMode wrap,
        LongWords longWords,
        bool allowMessageColors,
        bool foldExceptions,
        string[]? foldedNamespaces,
        bool expandValues)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width ?? 1, nameof(width));
        return new RecordOptions
        {
            Width = width,
            Wrap = Defined(wrap, nameof(wrap)),
            LongWords = Defined(longWords, nameof(longWords)),
            AllowMessageColors = allowMessageColors,
            FoldExceptions = foldExceptions,
            FoldedNamespaces = foldedNamespaces?.ToArray(),
            ExpandValues = expandValues,
        };
    }

    public static EventFormat Format(
        RecordOptions options,
        string outputTemplate,
        IFormatProvider? formatProvider,
        LogEventLevel? standardErrorFromLevel,
        ConsoleTheme? theme,
        bool applyThemeToRedirectedOutput,
        TextWriter? output) =>
        new(
            // The default theme takes some milliseconds to load.
            mayColor => new TemplateLayout(
                outputTemplate, formatProvider, mayColor ? theme : theme ?? ConsoleTheme.None),
            options,
            ColorModeOf(theme, applyThemeToRedirectedOutput),
            standardErrorFromLevel,
            output);

    // A formatter has made its own choice about redirected output, but knows nothing of NO_COLOR.
    public static EventFormat Format(
        RecordOptions options,
        ITextFormatter formatter,
        LogEventLevel? standardErrorFromLevel,
        int hangingIndent,
        TextWriter? output) =>
        new(
            _ => new FormatterLayout(formatter, hangingIndent),
            options with { KeepJsonWhole = true },
            ColorMode.EvenIfRedirected,
            standardErrorFromLevel,
            output);

    public static ILogEventSink Console(EventFormat format, object? syncRoot, TextWriter? output, bool batchWrites)
    {
        if (batchWrites && output is not null)
        {
            throw new ArgumentException(
                "batchWrites writes to the console itself, so it cannot be used with output.", nameof(batchWrites));
        }

        return batchWrites
            ? new ConsoleOutputSink(format, new ConsoleOutput { BatchWrites = true })
            : new ConsoleSink(format, syncRoot, output);
    }

    // A pane need not be drawn on standard output, so a theme that is named applies in any case.
    public static PaneSink Pane(
        RecordOptions options, LogPane pane, string outputTemplate, IFormatProvider? provider, ConsoleTheme? theme)
    {
        ColorMode mode = ColorModeOf(theme, evenIfRedirected: theme is not null);
        options = options with { Color = OutputTarget.ForStandardOutput().UsesColor(mode) };
        return new PaneSink(pane, new TemplateLayout(outputTemplate, provider, theme), options);
    }

    private static ColorMode ColorModeOf(ConsoleTheme? theme, bool evenIfRedirected) =>
        theme == ConsoleTheme.None ? ColorMode.Never : evenIfRedirected ? ColorMode.EvenIfRedirected : ColorMode.Auto;

    private static T Defined<T>(T value, string name)
        where T : struct, Enum => Enum.IsDefined(value)
        ? value
        : throw new ArgumentOutOfRangeException(
            name, value, $"{name} must be one of {string.Join(", ", Enum.GetNames<T>())}.");
}
