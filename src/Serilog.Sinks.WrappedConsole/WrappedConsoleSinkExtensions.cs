using LogWrap;
using Serilog.Configuration;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole;
using Serilog.Sinks.WrappedConsole.Layouts;
using Serilog.Sinks.WrappedConsole.Sinks;

namespace Serilog;

/// <summary>Adds <c>WrappedConsole</c>, a drop-in for <c>Console</c>, to <c>WriteTo</c> and <c>AuditTo</c>.</summary>
public static partial class WrappedConsoleSinkExtensions
{
    /// <summary>Writes events to the console, word-wrapped and indented to the terminal's width.</summary>
    /// <include file="Parameters.xml" path="*/options/*"/>
    public static LoggerConfiguration WrappedConsole(
        this LoggerSinkConfiguration sinkConfiguration, Action<WrappedConsoleSinkOptions> configure) =>
        SinkFactory.OptionsFrom(configure).AddConsole(sinkConfiguration);

    /// <summary>Writes events to the console, word-wrapped. If a write fails, the log call throws.</summary>
    /// <include file="Parameters.xml" path="*/options/*"/>
    public static LoggerConfiguration WrappedConsole(
        this LoggerAuditSinkConfiguration sinkConfiguration, Action<WrappedConsoleSinkOptions> configure) =>
        SinkFactory.OptionsFrom(configure).AddConsole(sinkConfiguration);

    /// <summary>Writes events to the console, word-wrapped and indented to the terminal's width.</summary>
    /// <include file="Parameters.xml" path="*/all/* | */template/* | */width/* | */streams/*"/>
    /// <include file="Parameters.xml" path="*/pretty/* | */redirect/* | */batch/*"/>
    public static LoggerConfiguration WrappedConsole(
        this LoggerSinkConfiguration sinkConfiguration,
        int? width = null,
        LogEventLevel restrictedToMinimumLevel = LevelAlias.Minimum,
        string outputTemplate = OutputTemplateLayout.DefaultTemplate,
        IFormatProvider? formatProvider = null,
        LoggingLevelSwitch? levelSwitch = null,
        LogEventLevel? standardErrorFromLevel = null,
        ConsoleTheme? theme = null,
        bool applyThemeToRedirectedOutput = false,
        object? syncRoot = null,
        LongWords longWords = LongWords.CutAtPunctuation,
        bool allowMessageColors = false,
        TextWriter? output = null,
        WrapMode wrap = WrapMode.Auto,
        bool foldExceptions = false,
        string[]? foldedNamespaces = null,
        bool expandValues = false,
        bool batchWrites = false,
        bool pretty = false) =>
        new WrappedConsoleSinkOptions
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
            Pretty = pretty,
        }.AddConsole(sinkConfiguration);

    /// <summary>Writes a formatter's output to the console, word-wrapped to the terminal's width.</summary>
    /// <include file="Parameters.xml" path="*/all/* | */formatter/* | */width/* | */streams/* | */batch/*"/>
    public static LoggerConfiguration WrappedConsole(
        this LoggerSinkConfiguration sinkConfiguration,
        ITextFormatter formatter,
        int? width = null,
        LogEventLevel restrictedToMinimumLevel = LevelAlias.Minimum,
        LoggingLevelSwitch? levelSwitch = null,
        LogEventLevel? standardErrorFromLevel = null,
        object? syncRoot = null,
        int hangingIndent = 2,
        LongWords longWords = LongWords.CutAtPunctuation,
        TextWriter? output = null,
        WrapMode wrap = WrapMode.Auto,
        bool foldExceptions = false,
        string[]? foldedNamespaces = null,
        bool expandValues = false,
        bool batchWrites = false,
        bool pretty = false) =>
        new WrappedConsoleSinkOptions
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
            Pretty = pretty,
            Formatter = formatter ?? throw new ArgumentNullException(nameof(formatter)),
            HangingIndent = hangingIndent,
        }.AddConsole(sinkConfiguration);

    /// <summary>Writes events to the console, word-wrapped. If a write fails, the log call throws.</summary>
    /// <include file="Parameters.xml" path="*/all/* | */template/* | */width/* | */streams/*"/>
    /// <include file="Parameters.xml" path="*/pretty/* | */redirect/*"/>
    public static LoggerConfiguration WrappedConsole(
        this LoggerAuditSinkConfiguration sinkConfiguration,
        int? width = null,
        LogEventLevel restrictedToMinimumLevel = LevelAlias.Minimum,
        string outputTemplate = OutputTemplateLayout.DefaultTemplate,
        IFormatProvider? formatProvider = null,
        LoggingLevelSwitch? levelSwitch = null,
        LogEventLevel? standardErrorFromLevel = null,
        ConsoleTheme? theme = null,
        bool applyThemeToRedirectedOutput = false,
        object? syncRoot = null,
        LongWords longWords = LongWords.CutAtPunctuation,
        bool allowMessageColors = false,
        TextWriter? output = null,
        WrapMode wrap = WrapMode.Auto,
        bool foldExceptions = false,
        string[]? foldedNamespaces = null,
        bool expandValues = false,
        bool pretty = false) =>
        new WrappedConsoleSinkOptions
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
            Pretty = pretty,
        }.AddConsole(sinkConfiguration);

    /// <summary>Writes a formatter's output to the console, wrapped. If a write fails, the log call throws.</summary>
    /// <include file="Parameters.xml" path="*/all/* | */formatter/* | */width/* | */streams/*"/>
    public static LoggerConfiguration WrappedConsole(
        this LoggerAuditSinkConfiguration sinkConfiguration,
        ITextFormatter formatter,
        int? width = null,
        LogEventLevel restrictedToMinimumLevel = LevelAlias.Minimum,
        LoggingLevelSwitch? levelSwitch = null,
        LogEventLevel? standardErrorFromLevel = null,
        object? syncRoot = null,
        int hangingIndent = 2,
        LongWords longWords = LongWords.CutAtPunctuation,
        TextWriter? output = null,
        WrapMode wrap = WrapMode.Auto,
        bool foldExceptions = false,
        string[]? foldedNamespaces = null,
        bool expandValues = false,
        bool pretty = false) =>
        new WrappedConsoleSinkOptions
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
            Pretty = pretty,
            Formatter = formatter ?? throw new ArgumentNullException(nameof(formatter)),
            HangingIndent = hangingIndent,
        }.AddConsole(sinkConfiguration);
}
