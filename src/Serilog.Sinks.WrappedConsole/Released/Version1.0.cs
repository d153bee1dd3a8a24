using System.ComponentModel;
using LogWrap;
using Serilog.Configuration;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Sinks.SystemConsole.Themes;

namespace Serilog;

// Adding an optional parameter changes a method's signature, so each released overload is kept and calls the newest.
// The old overloads have no default values, so new code and configuration choose the newest overload.
public static partial class WrappedConsoleSinkExtensions
{
    /// <summary>The signature of version 1.0, for programs compiled against it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration WrappedConsole(
        this LoggerSinkConfiguration sinkConfiguration, int? width, LogEventLevel restrictedToMinimumLevel,
        string outputTemplate, IFormatProvider? formatProvider, LoggingLevelSwitch? levelSwitch,
        LogEventLevel? standardErrorFromLevel, ConsoleTheme? theme, bool applyThemeToRedirectedOutput, object? syncRoot,
        LongWords longWords, bool allowMessageColors, TextWriter? output) =>
        sinkConfiguration.WrappedConsole(
            width, restrictedToMinimumLevel, outputTemplate, formatProvider, levelSwitch, standardErrorFromLevel, theme,
            applyThemeToRedirectedOutput, syncRoot, longWords, allowMessageColors, output, pretty: false);

    /// <summary>The signature of version 1.0, for programs compiled against it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration WrappedConsole(
        this LoggerSinkConfiguration sinkConfiguration, ITextFormatter formatter, int? width,
        LogEventLevel restrictedToMinimumLevel, LoggingLevelSwitch? levelSwitch, LogEventLevel? standardErrorFromLevel,
        object? syncRoot, int hangingIndent, LongWords longWords, TextWriter? output) =>
        sinkConfiguration.WrappedConsole(
            formatter, width, restrictedToMinimumLevel, levelSwitch, standardErrorFromLevel, syncRoot, hangingIndent,
            longWords, output, pretty: false);

    /// <summary>The signature of version 1.0, for programs compiled against it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration WrappedConsole(
        this LoggerAuditSinkConfiguration sinkConfiguration, int? width, LogEventLevel restrictedToMinimumLevel,
        string outputTemplate, IFormatProvider? formatProvider, LoggingLevelSwitch? levelSwitch,
        LogEventLevel? standardErrorFromLevel, ConsoleTheme? theme, bool applyThemeToRedirectedOutput, object? syncRoot,
        LongWords longWords, bool allowMessageColors, TextWriter? output) =>
        sinkConfiguration.WrappedConsole(
            width, restrictedToMinimumLevel, outputTemplate, formatProvider, levelSwitch, standardErrorFromLevel, theme,
            applyThemeToRedirectedOutput, syncRoot, longWords, allowMessageColors, output, pretty: false);

    /// <summary>The signature of version 1.0, for programs compiled against it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration WrappedConsole(
        this LoggerAuditSinkConfiguration sinkConfiguration, ITextFormatter formatter, int? width,
        LogEventLevel restrictedToMinimumLevel, LoggingLevelSwitch? levelSwitch, LogEventLevel? standardErrorFromLevel,
        object? syncRoot, int hangingIndent, LongWords longWords, TextWriter? output) =>
        sinkConfiguration.WrappedConsole(
            formatter, width, restrictedToMinimumLevel, levelSwitch, standardErrorFromLevel, syncRoot, hangingIndent,
            longWords, output, pretty: false);
}

public static partial class LogPaneSinkExtensions
{
    /// <summary>The signature of version 1.0, for programs compiled against it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration LogPane(
        this LoggerSinkConfiguration sinkConfiguration, LogPane pane, LogEventLevel restrictedToMinimumLevel,
        string outputTemplate, IFormatProvider? formatProvider, LoggingLevelSwitch? levelSwitch, ConsoleTheme? theme,
        LongWords longWords, bool allowMessageColors) =>
        sinkConfiguration.LogPane(
            pane, restrictedToMinimumLevel, outputTemplate, formatProvider, levelSwitch, theme, longWords,
            allowMessageColors, pretty: false);

    /// <summary>The signature of version 1.0, for programs compiled against it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration PinnedLogPane(
        this LoggerSinkConfiguration sinkConfiguration, int height, LogEventLevel scrollbackLevel, int? width,
        LogEventLevel restrictedToMinimumLevel, string outputTemplate, IFormatProvider? formatProvider,
        LoggingLevelSwitch? levelSwitch, ConsoleTheme? theme, LongWords longWords, bool allowMessageColors) =>
        sinkConfiguration.PinnedLogPane(
            height, scrollbackLevel, width, restrictedToMinimumLevel, outputTemplate, formatProvider, levelSwitch,
            theme, longWords, allowMessageColors, pretty: false);
}
