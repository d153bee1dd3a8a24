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
    /// <summary>The signature of version 1.0, for programs compiled against it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration WrappedConsole(
        this LoggerSinkConfiguration sinkConfiguration, int? width, LogEventLevel restrictedToMinimumLevel,
        string outputTemplate, IFormatProvider? formatProvider, LoggingLevelSwitch? levelSwitch,
        LogEventLevel? standardErrorFromLevel, ConsoleTheme? theme, bool applyThemeToRedirectedOutput, object? syncRoot,
        LongWords longWords, bool allowMessageColors, TextWriter? output) =>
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
        }.AddConsole(sinkConfiguration);

    /// <summary>The signature of version 1.0, for programs compiled against it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration WrappedConsole(
        this LoggerSinkConfiguration sinkConfiguration, ITextFormatter formatter, int? width,
        LogEventLevel restrictedToMinimumLevel, LoggingLevelSwitch? levelSwitch, LogEventLevel? standardErrorFromLevel,
        object? syncRoot, int hangingIndent, LongWords longWords, TextWriter? output) =>
        new SinkSettings
        {
            Width = width,
            RestrictedToMinimumLevel = restrictedToMinimumLevel,
            LevelSwitch = levelSwitch,
            StandardErrorFromLevel = standardErrorFromLevel,
            SyncRoot = syncRoot,
            LongWords = longWords,
            Output = output,
        }.AddConsole(sinkConfiguration, new FormatterLayout(formatter, hangingIndent));

    /// <summary>The signature of version 1.0, for programs compiled against it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration WrappedConsole(
        this LoggerAuditSinkConfiguration sinkConfiguration, int? width, LogEventLevel restrictedToMinimumLevel,
        string outputTemplate, IFormatProvider? formatProvider, LoggingLevelSwitch? levelSwitch,
        LogEventLevel? standardErrorFromLevel, ConsoleTheme? theme, bool applyThemeToRedirectedOutput, object? syncRoot,
        LongWords longWords, bool allowMessageColors, TextWriter? output) =>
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
        }.AddConsole(sinkConfiguration);

    /// <summary>The signature of version 1.0, for programs compiled against it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration WrappedConsole(
        this LoggerAuditSinkConfiguration sinkConfiguration, ITextFormatter formatter, int? width,
        LogEventLevel restrictedToMinimumLevel, LoggingLevelSwitch? levelSwitch, LogEventLevel? standardErrorFromLevel,
        object? syncRoot, int hangingIndent, LongWords longWords, TextWriter? output) =>
        new SinkSettings
        {
            Width = width,
            RestrictedToMinimumLevel = restrictedToMinimumLevel,
            LevelSwitch = levelSwitch,
            StandardErrorFromLevel = standardErrorFromLevel,
            SyncRoot = syncRoot,
            LongWords = longWords,
            Output = output,
        }.AddConsole(sinkConfiguration, new FormatterLayout(formatter, hangingIndent));
}

public static partial class LogPaneSinkExtensions
{
    /// <summary>The signature of version 1.0, for programs compiled against it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration LogPane(
        this LoggerSinkConfiguration sinkConfiguration, LogPane pane, LogEventLevel restrictedToMinimumLevel,
        string outputTemplate, IFormatProvider? formatProvider, LoggingLevelSwitch? levelSwitch, ConsoleTheme? theme,
        LongWords longWords, bool allowMessageColors) =>
        new SinkSettings
        {
            RestrictedToMinimumLevel = restrictedToMinimumLevel,
            OutputTemplate = outputTemplate,
            FormatProvider = formatProvider,
            LevelSwitch = levelSwitch,
            Theme = theme,
            LongWords = longWords,
            AllowMessageColors = allowMessageColors,
        }.AddPane(sinkConfiguration, pane);

    /// <summary>The signature of version 1.0, for programs compiled against it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration PinnedLogPane(
        this LoggerSinkConfiguration sinkConfiguration, int height, LogEventLevel scrollbackLevel, int? width,
        LogEventLevel restrictedToMinimumLevel, string outputTemplate, IFormatProvider? formatProvider,
        LoggingLevelSwitch? levelSwitch, ConsoleTheme? theme, LongWords longWords, bool allowMessageColors) =>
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
        }.AddPinnedPane(sinkConfiguration, height, scrollbackLevel);
}
