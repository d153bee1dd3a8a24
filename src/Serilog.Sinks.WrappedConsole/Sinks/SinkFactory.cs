using LogWrap;
using LogWrap.Records;
using LogWrap.Terminals;
using Serilog.Configuration;
using Serilog.Core;
using Serilog.Events;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Layouts;

namespace Serilog.Sinks.WrappedConsole.Sinks;

/// <summary>Creates a sink from <see cref="SinkSettings"/> and adds it to a logger's configuration.</summary>
internal static class SinkFactory
{
    public static LoggerConfiguration AddConsole(
        this SinkSettings settings, LoggerSinkConfiguration sinkConfiguration, FormatterLayout? formatter = null)
    {
        ArgumentNullException.ThrowIfNull(sinkConfiguration);
        ILogEventSink sink = ConsoleSinkFor(settings, formatter);
        return sinkConfiguration.Sink(sink, settings.RestrictedToMinimumLevel, settings.LevelSwitch);
    }

    public static LoggerConfiguration AddConsole(
        this SinkSettings settings, LoggerAuditSinkConfiguration sinkConfiguration, FormatterLayout? formatter = null)
    {
        ArgumentNullException.ThrowIfNull(sinkConfiguration);
        ILogEventSink sink = ConsoleSinkFor(settings, formatter);
        return sinkConfiguration.Sink(sink, settings.RestrictedToMinimumLevel, settings.LevelSwitch);
    }

    public static LoggerConfiguration AddPane(
        this SinkSettings settings, LoggerSinkConfiguration sinkConfiguration, LogPane pane)
    {
        ArgumentNullException.ThrowIfNull(sinkConfiguration);
        ArgumentNullException.ThrowIfNull(pane);
        WarmUps.StartFor(settings);
        bool color = OutputTarget.ForStandardOutput().UsesColor(PaneColorMode(settings));
        var sink = new PaneSink(pane, LayoutFor(settings, mayColor: true), settings.ToOptions() with { Color = color });
        return sinkConfiguration.Sink(sink, settings.RestrictedToMinimumLevel, settings.LevelSwitch);
    }

    public static LoggerConfiguration AddPinnedPane(
        this SinkSettings settings, LoggerSinkConfiguration sinkConfiguration, int height, LogEventLevel scrollback)
    {
        ArgumentNullException.ThrowIfNull(sinkConfiguration);
        WarmUps.StartFor(settings);
        SinkFormat format = TemplateFormat(settings, PaneColorMode(settings));
        RecordLevel scrollbackLevel = scrollback > LevelAlias.Maximum ? RecordLevel.None : scrollback.ToRecordLevel();
        var output = ConsoleOutput.WithPinnedPane(height, scrollbackLevel);
        output.BatchWrites = settings.BatchWrites;
        var sink = new ConsoleOutputSink(format, output);
        return sinkConfiguration.Sink(sink, settings.RestrictedToMinimumLevel, settings.LevelSwitch);
    }

    private static ILogEventSink ConsoleSinkFor(SinkSettings settings, FormatterLayout? formatter)
    {
        WarmUps.StartFor(settings);
        SinkFormat format = formatter is null
            ? TemplateFormat(settings, ColorModeOf(settings.Theme, settings.ApplyThemeToRedirectedOutput))
            : FormatterFormat(settings, formatter);
        ThrowIfBatchingToWriter(settings.BatchWrites, settings.Output);
        return settings.BatchWrites
            ? new ConsoleOutputSink(format, new ConsoleOutput { BatchWrites = true })
            : new ConsoleSink(format, settings.SyncRoot, settings.Output);
    }

    private static void ThrowIfBatchingToWriter(bool batchWrites, TextWriter? output)
    {
        if (batchWrites && output is not null)
        {
            throw new ArgumentException(
                "batchWrites writes to the console itself, so it cannot be used with output.", nameof(batchWrites));
        }
    }

    private static SinkFormat TemplateFormat(SinkSettings settings, ColorMode colorMode) =>
        new(settings, settings.ToOptions(), colorMode, mayColor => LayoutFor(settings, mayColor));

    // EvenIfRedirected: a formatter decides for itself whether to colour redirected output, but it ignores NO_COLOR.
    private static SinkFormat FormatterFormat(SinkSettings settings, FormatterLayout formatter)
    {
        RecordOptions options = settings.ToOptions();
        RecordOptions rawOptions = options with { AllowMessageColors = true, KeepJsonWhole = true, Pretty = false };
        var format = new SinkFormat(settings, rawOptions, ColorMode.EvenIfRedirected, _ => formatter);

        // Pretty applies only on a terminal, so that setting a width cannot turn a log collector's JSON into text.
        var pretty = new PrettyEventLayout(formatter, MessageTemplate.Empty, provider: null);
        return settings.Pretty && WritesToTerminal(settings)
            ? new SinkFormat(settings, options, ColorMode.Auto, _ => pretty) { UnwrappedFormat = format }
            : format;
    }

    private static bool WritesToTerminal(SinkSettings settings) =>
        settings.Output is null && !Console.IsOutputRedirected
        && (settings.StandardErrorFromLevel is null || !Console.IsErrorRedirected);

    private static EventLayout LayoutFor(SinkSettings settings, bool mayColor)
    {
        // The default theme takes several milliseconds to load, so it is skipped when there will be no colour.
        ConsoleTheme? theme = mayColor ? settings.Theme : settings.Theme ?? ConsoleTheme.None;
        var template = new OutputTemplateLayout(settings.OutputTemplate, settings.FormatProvider, theme);
        return settings.Pretty ? new PrettyEventLayout(template, template.Template, settings.FormatProvider) : template;
    }

    // A pane may be drawn somewhere other than stdout, so an explicit theme applies even if stdout is redirected.
    private static ColorMode PaneColorMode(SinkSettings settings) =>
        ColorModeOf(settings.Theme, evenIfRedirected: settings.Theme is not null);

    private static ColorMode ColorModeOf(ConsoleTheme? theme, bool evenIfRedirected) =>
        theme == ConsoleTheme.None ? ColorMode.Never : evenIfRedirected ? ColorMode.EvenIfRedirected : ColorMode.Auto;
}
