using LogWrap;
using LogWrap.Output;
using LogWrap.Records;
using LogWrap.Terminals;
using Serilog.Configuration;
using Serilog.Core;
using Serilog.Events;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Layouts;

namespace Serilog.Sinks.WrappedConsole.Sinks;

/// <summary>Creates a sink from its options, and adds it to a logger's configuration.</summary>
internal static class SinkFactory
{
    public static WrappedConsoleSinkOptions OptionsFrom(Action<WrappedConsoleSinkOptions> configure)
    {
        ArgumentNullException.ThrowIfNull(configure);
        var options = new WrappedConsoleSinkOptions();
        configure(options);
        return options;
    }

    public static LoggerConfiguration AddConsole(
        this WrappedConsoleSinkOptions options, LoggerSinkConfiguration sinkConfiguration)
    {
        ArgumentNullException.ThrowIfNull(sinkConfiguration);
        return sinkConfiguration.Sink(ConsoleSinkFor(options), options.RestrictedToMinimumLevel, options.LevelSwitch);
    }

    public static LoggerConfiguration AddConsole(
        this WrappedConsoleSinkOptions options, LoggerAuditSinkConfiguration sinkConfiguration)
    {
        ArgumentNullException.ThrowIfNull(sinkConfiguration);
        SinkOptionsExtensions.ThrowIfSet(options.BatchWrites, nameof(options.BatchWrites), "AuditTo");
        return sinkConfiguration.Sink(ConsoleSinkFor(options), options.RestrictedToMinimumLevel, options.LevelSwitch);
    }

    public static LoggerConfiguration AddPane(
        this WrappedConsoleSinkOptions options, LoggerSinkConfiguration sinkConfiguration, LogPane pane)
    {
        ArgumentNullException.ThrowIfNull(sinkConfiguration);
        ArgumentNullException.ThrowIfNull(pane);
        options.ThrowIfNotForPane();
        SinkOptionsExtensions.ThrowIfSet(options.BatchWrites, nameof(options.BatchWrites), "LogPane");
        WarmUps.StartFor(options);
        bool color = OutputTarget.ForStandardOutput().UsesColor(PaneColorMode(options));
        RecordOptions recordOptions = options.ToRecordOptions() with { Color = color };
        var sink = new PaneSink(pane, LayoutFor(options, recordOptions.Settings, mayColor: true), recordOptions);
        return sinkConfiguration.Sink(sink, options.RestrictedToMinimumLevel, options.LevelSwitch);
    }

    public static LoggerConfiguration AddPinnedPane(
        this WrappedConsoleSinkOptions options,
        LoggerSinkConfiguration sinkConfiguration,
        int height,
        LogEventLevel level)
    {
        ArgumentNullException.ThrowIfNull(sinkConfiguration);
        options.ThrowIfNotForPane();
        WarmUps.StartFor(options);
        SinkFormat format = TemplateFormat(options, PaneColorMode(options));
        RecordLevel scrollbackLevel = level > LevelAlias.Maximum ? RecordLevel.None : level.ToRecordLevel();
        var output = ConsoleOutput.WithPinnedPane(height, scrollbackLevel);
        output.BatchWrites = options.BatchWrites;
        var sink = new ConsoleOutputSink(format, output);
        return sinkConfiguration.Sink(sink, options.RestrictedToMinimumLevel, options.LevelSwitch);
    }

    private static ILogEventSink ConsoleSinkFor(WrappedConsoleSinkOptions options)
    {
        WarmUps.StartFor(options);
        SinkFormat format = options.Formatter is null
            ? TemplateFormat(options, ColorModeOf(options.Theme, options.ApplyThemeToRedirectedOutput))
            : FormatterFormat(options, new FormatterLayout(options.Formatter, options.HangingIndent));
        options.ThrowIfConflicting();
        TextWriter? output = options.WriteLine is null ? options.Output : new DelegateWriter(options.WriteLine);
        return options.BatchWrites
            ? new ConsoleOutputSink(format, new ConsoleOutput { BatchWrites = true })
            : new ConsoleSink(format, options.SyncRoot, output);
    }

    private static SinkFormat TemplateFormat(WrappedConsoleSinkOptions options, ColorMode colorMode)
    {
        RecordOptions recordOptions = options.ToRecordOptions();
        return new(options, recordOptions, colorMode, mayColor => LayoutFor(options, recordOptions.Settings, mayColor));
    }

    // EvenIfRedirected: a formatter decides for itself whether to colour redirected output, but it ignores NO_COLOR.
    private static SinkFormat FormatterFormat(WrappedConsoleSinkOptions options, FormatterLayout formatter)
    {
        RecordOptions pretty = options.ToRecordOptions();
        RecordOptions raw = pretty with { AllowMessageColors = true, KeepJsonWhole = true, Pretty = false };
        var format = new SinkFormat(options, raw, ColorMode.EvenIfRedirected, _ => formatter);

        // Pretty applies only on a terminal, so that setting a width cannot turn a log collector's JSON into text.
        var layout = new PrettyEventLayout(formatter, MessageTemplate.Empty, pretty.Settings, options.FormatProvider);
        ColorMode colorMode = ColorModeOf(options.Theme, evenIfRedirected: false);
        return options.Pretty && WritesToTerminal(options)
            ? new SinkFormat(options, pretty, colorMode, _ => layout) { UnwrappedFormat = format }
            : format;
    }

    private static bool WritesToTerminal(WrappedConsoleSinkOptions options) =>
        options is { Output: null, WriteLine: null } && !Console.IsOutputRedirected
        && (options.StandardErrorFromLevel is null || !Console.IsErrorRedirected);

    private static EventLayout LayoutFor(WrappedConsoleSinkOptions options, PrettySettings settings, bool mayColor)
    {
        // The default theme takes several milliseconds to load, so it is skipped when there will be no colour.
        ConsoleTheme? theme = mayColor ? options.Theme : options.Theme ?? ConsoleTheme.None;
        var template = new OutputTemplateLayout(options.OutputTemplate, options.FormatProvider, theme);
        return options.Pretty
            ? new PrettyEventLayout(template, template.Template, settings, options.FormatProvider)
            : template;
    }

    // A pane may be drawn somewhere other than stdout, so an explicit theme applies even if stdout is redirected.
    private static ColorMode PaneColorMode(WrappedConsoleSinkOptions options) =>
        ColorModeOf(options.Theme, evenIfRedirected: options.Theme is not null || options.ApplyThemeToRedirectedOutput);

    private static ColorMode ColorModeOf(ConsoleTheme? theme, bool evenIfRedirected) =>
        theme == ConsoleTheme.None ? ColorMode.Never : evenIfRedirected ? ColorMode.EvenIfRedirected : ColorMode.Auto;
}
