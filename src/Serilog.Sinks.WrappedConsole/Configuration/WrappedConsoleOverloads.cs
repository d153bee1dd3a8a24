using System.ComponentModel;
using Serilog.Configuration;
using Serilog.Core;
using Serilog.Formatting;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole;
using Serilog.Sinks.WrappedConsole.Sinks;

namespace Serilog;

// Serilog's configuration reader picks the overload that takes the most of the configured keys, and ignores the other
// keys silently. An overload with options must therefore take the keys of the released overloads too.
public static partial class WrappedConsoleSinkExtensions
{
    /// <summary>An overload for configuration, whose arguments may stand inside or beside <c>options</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration WrappedConsole(
        this LoggerSinkConfiguration sinkConfiguration, WrappedConsoleSinkOptions options,
        string? width = null, string? restrictedToMinimumLevel = null, string? outputTemplate = null,
        IFormatProvider? formatProvider = null, LoggingLevelSwitch? levelSwitch = null,
        string? standardErrorFromLevel = null, ConsoleTheme? theme = null, string? applyThemeToRedirectedOutput = null,
        object? syncRoot = null, string? longWords = null, string? allowMessageColors = null, TextWriter? output = null,
        string? wrap = null, string? foldExceptions = null, string[]? foldedNamespaces = null,
        string? expandValues = null, string? batchWrites = null, string? pretty = null,
        ITextFormatter? formatter = null, string? hangingIndent = null)
    {
        ArgumentNullException.ThrowIfNull(options);
        options.Read(
            width, restrictedToMinimumLevel, outputTemplate, formatProvider, levelSwitch, standardErrorFromLevel, theme,
            applyThemeToRedirectedOutput, syncRoot, longWords, allowMessageColors, output, wrap, foldExceptions,
            foldedNamespaces, expandValues, batchWrites, pretty, formatter, hangingIndent);
        return options.AddConsole(sinkConfiguration);
    }

    /// <summary>An overload for configuration, whose arguments may stand inside or beside <c>options</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration WrappedConsole(
        this LoggerAuditSinkConfiguration sinkConfiguration, WrappedConsoleSinkOptions options,
        string? width = null, string? restrictedToMinimumLevel = null, string? outputTemplate = null,
        IFormatProvider? formatProvider = null, LoggingLevelSwitch? levelSwitch = null,
        string? standardErrorFromLevel = null, ConsoleTheme? theme = null, string? applyThemeToRedirectedOutput = null,
        object? syncRoot = null, string? longWords = null, string? allowMessageColors = null, TextWriter? output = null,
        string? wrap = null, string? foldExceptions = null, string[]? foldedNamespaces = null,
        string? expandValues = null, string? batchWrites = null, string? pretty = null,
        ITextFormatter? formatter = null, string? hangingIndent = null)
    {
        ArgumentNullException.ThrowIfNull(options);
        options.Read(
            width, restrictedToMinimumLevel, outputTemplate, formatProvider, levelSwitch, standardErrorFromLevel, theme,
            applyThemeToRedirectedOutput, syncRoot, longWords, allowMessageColors, output, wrap, foldExceptions,
            foldedNamespaces, expandValues, batchWrites, pretty, formatter, hangingIndent);
        return options.AddConsole(sinkConfiguration);
    }
}
