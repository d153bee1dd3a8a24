using LogWrap;
using Serilog.Configuration;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Layouts;
using Serilog.Sinks.WrappedConsole.Sinks;

namespace Serilog;

/// <summary>Adds <c>WrappedConsole</c>, a drop-in for <c>Console</c>, to <c>WriteTo</c> and <c>AuditTo</c>.</summary>
public static partial class WrappedConsoleSinkExtensions
{
    /// <summary>Writes events to the console, word-wrapped and indented to the terminal's width.</summary>
    /// <param name="sinkConfiguration">The sink configuration.</param>
    /// <param name="width">
    /// The most cells in a row. Null follows the terminal, and leaves redirected output unwrapped.
    /// </param>
    /// <param name="restrictedToMinimumLevel">
    /// The least level that is written. Ignored when <paramref name="levelSwitch"/> is given.
    /// </param>
    /// <param name="outputTemplate">
    /// The layout of an event. Later rows hang under the start of <c>{Message}</c>.
    /// </param>
    /// <param name="formatProvider">Formats values and timestamps; null is the invariant culture.</param>
    /// <param name="levelSwitch">Changes the least level while the program runs.</param>
    /// <param name="standardErrorFromLevel">Events from this level up go to standard error.</param>
    /// <param name="theme">The colours; null is <see cref="SystemConsoleTheme.Literate"/>.</param>
    /// <param name="applyThemeToRedirectedOutput">Whether output that is no terminal is coloured too.</param>
    /// <param name="syncRoot">The object locked while writing; null is one that all wrapped sinks share.</param>
    /// <param name="longWords">What happens to a word that is wider than a row.</param>
    /// <param name="allowMessageColors">
    /// Whether colour sequences in logged text are let through. Every other control is still escaped.
    /// </param>
    /// <param name="output">
    /// A writer to use in place of the console. It counts as no terminal, and is not disposed of.
    /// </param>
    /// <param name="wrap">When events are wrapped. <c>LOGWRAP_WIDTH</c> overrides this and the width.</param>
    /// <param name="foldExceptions">Whether stack traces are shortened while wrapping.</param>
    /// <param name="foldedNamespaces">Whose frames are folded; null is .NET's and common libraries'.</param>
    /// <param name="expandValues">Whether a value that does not fit a row gets a row for each member.</param>
    /// <param name="batchWrites">
    /// Whether events are written many at a time, from a thread of LogWrap's. That bypasses
    /// <see cref="Console.SetOut"/> and <paramref name="syncRoot"/>.
    /// </param>
    /// <param name="pretty">
    /// Whether wrapped events get a short header and one gutter, with exceptions folded, values expanded and
    /// highlighting. Events that are not wrapped stay as they are.
    /// </param>
    /// <returns>The logger configuration.</returns>
    /// <exception cref="ArgumentException">A setting is not valid; the message names it.</exception>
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
            Pretty = pretty,
        }.AddConsole(sinkConfiguration);

    /// <summary>
    /// Writes a formatter's output to the console, word-wrapped and indented to the terminal's width.
    /// </summary>
    /// <param name="sinkConfiguration">The sink configuration.</param>
    /// <param name="formatter">
    /// Writes each event. Its colours pass, other controls are escaped, and one JSON object is never wrapped.
    /// </param>
    /// <param name="width">
    /// The most cells in a row. Null follows the terminal, and leaves redirected output unwrapped.
    /// </param>
    /// <param name="restrictedToMinimumLevel">
    /// The least level that is written. Ignored when <paramref name="levelSwitch"/> is given.
    /// </param>
    /// <param name="levelSwitch">Changes the least level while the program runs.</param>
    /// <param name="standardErrorFromLevel">Events from this level up go to standard error.</param>
    /// <param name="syncRoot">The object locked while writing; null is one that all wrapped sinks share.</param>
    /// <param name="hangingIndent">The cells before every row but an event's first; at least 1.</param>
    /// <param name="longWords">What happens to a word that is wider than a row.</param>
    /// <param name="output">
    /// A writer to use in place of the console. It counts as no terminal, and is not disposed of.
    /// </param>
    /// <param name="wrap">When events are wrapped. <c>LOGWRAP_WIDTH</c> overrides this and the width.</param>
    /// <param name="foldExceptions">Whether stack traces are shortened while wrapping.</param>
    /// <param name="foldedNamespaces">Whose frames are folded; null is .NET's and common libraries'.</param>
    /// <param name="expandValues">Whether a value that does not fit a row gets a row for each member.</param>
    /// <param name="batchWrites">
    /// Whether events are written many at a time, from a thread of LogWrap's. That bypasses
    /// <see cref="Console.SetOut"/> and <paramref name="syncRoot"/>.
    /// </param>
    /// <param name="pretty">
    /// Whether wrapped events get a short header and one gutter, with exceptions folded, values expanded and
    /// highlighting. Events that are not wrapped stay as they are.
    /// </param>
    /// <returns>The logger configuration.</returns>
    /// <exception cref="ArgumentException">A setting is not valid; the message names it.</exception>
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
            Pretty = pretty,
        }.AddConsole(sinkConfiguration, new FormatterLayout(formatter, hangingIndent));

    /// <summary>Writes events to the console, wrapped, and passes a failed write on to the caller.</summary>
    /// <param name="sinkConfiguration">The audit sink configuration.</param>
    /// <param name="width">
    /// The most cells in a row. Null follows the terminal, and leaves redirected output unwrapped.
    /// </param>
    /// <param name="restrictedToMinimumLevel">
    /// The least level that is written. Ignored when <paramref name="levelSwitch"/> is given.
    /// </param>
    /// <param name="outputTemplate">
    /// The layout of an event. Later rows hang under the start of <c>{Message}</c>.
    /// </param>
    /// <param name="formatProvider">Formats values and timestamps; null is the invariant culture.</param>
    /// <param name="levelSwitch">Changes the least level while the program runs.</param>
    /// <param name="standardErrorFromLevel">Events from this level up go to standard error.</param>
    /// <param name="theme">The colours; null is <see cref="SystemConsoleTheme.Literate"/>.</param>
    /// <param name="applyThemeToRedirectedOutput">Whether output that is no terminal is coloured too.</param>
    /// <param name="syncRoot">The object locked while writing; null is one that all wrapped sinks share.</param>
    /// <param name="longWords">What happens to a word that is wider than a row.</param>
    /// <param name="allowMessageColors">
    /// Whether colour sequences in logged text are let through. Every other control is still escaped.
    /// </param>
    /// <param name="output">
    /// A writer to use in place of the console. It counts as no terminal, and is not disposed of.
    /// </param>
    /// <param name="wrap">When events are wrapped. <c>LOGWRAP_WIDTH</c> overrides this and the width.</param>
    /// <param name="foldExceptions">Whether stack traces are shortened while wrapping.</param>
    /// <param name="foldedNamespaces">Whose frames are folded; null is .NET's and common libraries'.</param>
    /// <param name="expandValues">Whether a value that does not fit a row gets a row for each member.</param>
    /// <param name="pretty">
    /// Whether wrapped events get a short header and one gutter, with exceptions folded, values expanded and
    /// highlighting. Events that are not wrapped stay as they are.
    /// </param>
    /// <returns>The logger configuration.</returns>
    /// <exception cref="ArgumentException">A setting is not valid; the message names it.</exception>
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
            Pretty = pretty,
        }.AddConsole(sinkConfiguration);

    /// <summary>
    /// Writes a formatter's output to the console, wrapped, and passes a failed write on to the caller.
    /// </summary>
    /// <param name="sinkConfiguration">The audit sink configuration.</param>
    /// <param name="formatter">
    /// Writes each event. Its colours pass, other controls are escaped, and one JSON object is never wrapped.
    /// </param>
    /// <param name="width">
    /// The most cells in a row. Null follows the terminal, and leaves redirected output unwrapped.
    /// </param>
    /// <param name="restrictedToMinimumLevel">
    /// The least level that is written. Ignored when <paramref name="levelSwitch"/> is given.
    /// </param>
    /// <param name="levelSwitch">Changes the least level while the program runs.</param>
    /// <param name="standardErrorFromLevel">Events from this level up go to standard error.</param>
    /// <param name="syncRoot">The object locked while writing; null is one that all wrapped sinks share.</param>
    /// <param name="hangingIndent">The cells before every row but an event's first; at least 1.</param>
    /// <param name="longWords">What happens to a word that is wider than a row.</param>
    /// <param name="output">
    /// A writer to use in place of the console. It counts as no terminal, and is not disposed of.
    /// </param>
    /// <param name="wrap">When events are wrapped. <c>LOGWRAP_WIDTH</c> overrides this and the width.</param>
    /// <param name="foldExceptions">Whether stack traces are shortened while wrapping.</param>
    /// <param name="foldedNamespaces">Whose frames are folded; null is .NET's and common libraries'.</param>
    /// <param name="expandValues">Whether a value that does not fit a row gets a row for each member.</param>
    /// <param name="pretty">
    /// Whether wrapped events get a short header and one gutter, with exceptions folded, values expanded and
    /// highlighting. Events that are not wrapped stay as they are.
    /// </param>
    /// <returns>The logger configuration.</returns>
    /// <exception cref="ArgumentException">A setting is not valid; the message names it.</exception>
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
            Pretty = pretty,
        }.AddConsole(sinkConfiguration, new FormatterLayout(formatter, hangingIndent));
}
