using System.ComponentModel;
using LogWrap;
using Serilog.Configuration;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Layouts;
using Serilog.Sinks.WrappedConsole.Sinks;

namespace Serilog;

// A new optional parameter makes a new method, so the released ones stay. They have no defaults, so that new code and
// configuration choose the newest.
public static partial class WrappedConsoleSinkExtensions
{
    /// <summary>The signature of version 1.1, for programs compiled against it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration WrappedConsole(
        this LoggerSinkConfiguration sinkConfiguration, int? width, LogEventLevel restrictedToMinimumLevel,
        string outputTemplate, IFormatProvider? formatProvider, LoggingLevelSwitch? levelSwitch,
        LogEventLevel? standardErrorFromLevel, ConsoleTheme? theme, bool applyThemeToRedirectedOutput, object? syncRoot,
        LongWords longWords, bool allowMessageColors, TextWriter? output, WrapMode wrap, bool foldExceptions,
        string[]? foldedNamespaces, bool expandValues, bool batchWrites) =>
        new SinkSettings
        {
            Width = width,
            RestrictedToMinimumLevel = restrictedToMinimumLevel,
            OutputTemplate = outputTemplate,
            FormatProvider = formatProvider,
            LevelSwitch = levelSwitch,
            StandardErrorFromLevel = standardErrorFromLevel,
            Theme = theme,
            ApplyThemeToRedirectedOutput = applyThemeToRedirectedOutput,
            SyncRoot = syncRoot,
            LongWords = longWords,
            AllowMessageColors = allowMessageColors,
            Output = output,
            Wrap = wrap,
            FoldExceptions = foldExceptions,
            FoldedNamespaces = foldedNamespaces,
            ExpandValues = expandValues,
            BatchWrites = batchWrites,
        }.AddConsole(sinkConfiguration);

    /// <summary>The signature of version 1.1, for programs compiled against it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration WrappedConsole(
        this LoggerSinkConfiguration sinkConfiguration, ITextFormatter formatter, int? width,
        LogEventLevel restrictedToMinimumLevel, LoggingLevelSwitch? levelSwitch, LogEventLevel? standardErrorFromLevel,
        object? syncRoot, int hangingIndent, LongWords longWords, TextWriter? output, WrapMode wrap,
        bool foldExceptions, string[]? foldedNamespaces, bool expandValues, bool batchWrites) =>
        new SinkSettings
        {
            Width = width,
            RestrictedToMinimumLevel = restrictedToMinimumLevel,
            LevelSwitch = levelSwitch,
            StandardErrorFromLevel = standardErrorFromLevel,
            SyncRoot = syncRoot,
            LongWords = longWords,
            Output = output,
            Wrap = wrap,
            FoldExceptions = foldExceptions,
            FoldedNamespaces = foldedNamespaces,
            ExpandValues = expandValues,
            BatchWrites = batchWrites,
        }.AddConsole(sinkConfiguration, new FormatterLayout(formatter, hangingIndent));

    /// <summary>The signature of version 1.1, for programs compiled against it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration WrappedConsole(
        this LoggerAuditSinkConfiguration sinkConfiguration, int? width, LogEventLevel restrictedToMinimumLevel,
        string outputTemplate, IFormatProvider? formatProvider, LoggingLevelSwitch? levelSwitch,
        LogEventLevel? standardErrorFromLevel, ConsoleTheme? theme, bool applyThemeToRedirectedOutput, object? syncRoot,
        LongWords longWords, bool allowMessageColors, TextWriter? output, WrapMode wrap, bool foldExceptions,
        string[]? foldedNamespaces, bool expandValues) =>
        new SinkSettings
        {
            Width = width,
            RestrictedToMinimumLevel = restrictedToMinimumLevel,
            OutputTemplate = outputTemplate,
            FormatProvider = formatProvider,
            LevelSwitch = levelSwitch,
            StandardErrorFromLevel = standardErrorFromLevel,
            Theme = theme,
            ApplyThemeToRedirectedOutput = applyThemeToRedirectedOutput,
            SyncRoot = syncRoot,
            LongWords = longWords,
            AllowMessageColors = allowMessageColors,
            Output = output,
            Wrap = wrap,
            FoldExceptions = foldExceptions,
            FoldedNamespaces = foldedNamespaces,
            ExpandValues = expandValues,
        }.AddConsole(sinkConfiguration);

    /// <summary>The signature of version 1.1, for programs compiled against it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration WrappedConsole(
        this LoggerAuditSinkConfiguration sinkConfiguration, ITextFormatter formatter, int? width,
        LogEventLevel restrictedToMinimumLevel, LoggingLevelSwitch? levelSwitch, LogEventLevel? standardErrorFromLevel,
        object? syncRoot, int hangingIndent, LongWords longWords, TextWriter? output, WrapMode wrap,
        bool foldExceptions, string[]? foldedNamespaces, bool expandValues) =>
        new SinkSettings
        {
            Width = width,
            RestrictedToMinimumLevel = restrictedToMinimumLevel,
            LevelSwitch = levelSwitch,
            StandardErrorFromLevel = standardErrorFromLevel,
            SyncRoot = syncRoot,
            LongWords = longWords,
            Output = output,
            Wrap = wrap,
            FoldExceptions = foldExceptions,
            FoldedNamespaces = foldedNamespaces,
            ExpandValues = expandValues,
        }.AddConsole(sinkConfiguration, new FormatterLayout(formatter, hangingIndent));
}

public static partial class LogPaneSinkExtensions
{
    /// <summary>The signature of version 1.1, for programs compiled against it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration LogPane(
        this LoggerSinkConfiguration sinkConfiguration, LogPane pane, LogEventLevel restrictedToMinimumLevel,
        string outputTemplate, IFormatProvider? formatProvider, LoggingLevelSwitch? levelSwitch, ConsoleTheme? theme,
        LongWords longWords, bool allowMessageColors, bool foldExceptions, string[]? foldedNamespaces,
        bool expandValues) =>
        new SinkSettings
        {
            RestrictedToMinimumLevel = restrictedToMinimumLevel,
            OutputTemplate = outputTemplate,
            FormatProvider = formatProvider,
            LevelSwitch = levelSwitch,
            Theme = theme,
            LongWords = longWords,
            AllowMessageColors = allowMessageColors,
            FoldExceptions = foldExceptions,
            FoldedNamespaces = foldedNamespaces,
            ExpandValues = expandValues,
        }.AddPane(sinkConfiguration, pane);

    /// <summary>The signature of version 1.1, for programs compiled against it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration PinnedLogPane(
        this LoggerSinkConfiguration sinkConfiguration, int height, LogEventLevel scrollbackLevel, int? width,
        LogEventLevel restrictedToMinimumLevel, string outputTemplate, IFormatProvider? formatProvider,
        LoggingLevelSwitch? levelSwitch, ConsoleTheme? theme, LongWords longWords, bool allowMessageColors,
        WrapMode wrap, bool foldExceptions, string[]? foldedNamespaces, bool expandValues, bool batchWrites) =>
        new SinkSettings
        {
            Width = width,
            RestrictedToMinimumLevel = restrictedToMinimumLevel,
            OutputTemplate = outputTemplate,
            FormatProvider = formatProvider,
            LevelSwitch = levelSwitch,
            Theme = theme,
            LongWords = longWords,
            AllowMessageColors = allowMessageColors,
            Wrap = wrap,
            FoldExceptions = foldExceptions,
            FoldedNamespaces = foldedNamespaces,
            ExpandValues = expandValues,
            BatchWrites = batchWrites,
        }.AddPinnedPane(sinkConfiguration, height, scrollbackLevel);

    /// <summary>The signature of version 1.1, for programs compiled against it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration PinnedLogPane(
        this LoggerSinkConfiguration sinkConfiguration, int height, string scrollbackLevel, int? width,
        LogEventLevel restrictedToMinimumLevel, string outputTemplate, IFormatProvider? formatProvider,
        LoggingLevelSwitch? levelSwitch, ConsoleTheme? theme, LongWords longWords, bool allowMessageColors,
        WrapMode wrap, bool foldExceptions, string[]? foldedNamespaces, bool expandValues, bool batchWrites) =>
        new SinkSettings
        {
            Width = width,
            RestrictedToMinimumLevel = restrictedToMinimumLevel,
            OutputTemplate = outputTemplate,
            FormatProvider = formatProvider,
            LevelSwitch = levelSwitch,
            Theme = theme,
            LongWords = longWords,
            AllowMessageColors = allowMessageColors,
            Wrap = wrap,
            FoldExceptions = foldExceptions,
            FoldedNamespaces = foldedNamespaces,
            ExpandValues = expandValues,
            BatchWrites = batchWrites,
        }.AddPinnedPane(sinkConfiguration, height, ParseScrollbackLevel(scrollbackLevel));
}
