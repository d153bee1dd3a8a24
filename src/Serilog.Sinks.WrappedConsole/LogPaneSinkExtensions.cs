using LogWrap;
using Serilog.Configuration;
using Serilog.Core;
using Serilog.Events;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Layouts;
using Serilog.Sinks.WrappedConsole.Sinks;

namespace Serilog;

/// <summary>Sends events to a <see cref="LogWrap.LogPane"/>.</summary>
public static partial class LogPaneSinkExtensions
{
    /// <summary>Adds events to a pane.</summary>
    /// <param name="sinkConfiguration">The sink configuration.</param>
    /// <param name="pane">The pane, which the program draws.</param>
    /// <param name="restrictedToMinimumLevel">
    /// The least level that is written. Ignored when <paramref name="levelSwitch"/> is given.
    /// </param>
    /// <param name="outputTemplate">
    /// The layout of an event. Later rows hang under the start of <c>{Message}</c>.
    /// </param>
    /// <param name="formatProvider">Formats values and timestamps; null is the invariant culture.</param>
    /// <param name="levelSwitch">Changes the least level while the program runs.</param>
    /// <param name="theme">
    /// The colours. Null is <see cref="SystemConsoleTheme.Literate"/> if standard output is coloured, and none
    /// otherwise.
    /// </param>
    /// <param name="longWords">What happens to a word that is wider than a row.</param>
    /// <param name="allowMessageColors">
    /// Whether colour sequences in logged text are let through. Every other control is still escaped.
    /// </param>
    /// <param name="foldExceptions">Whether stack traces are shortened while wrapping.</param>
    /// <param name="foldedNamespaces">Whose frames are folded; null is .NET's and common libraries'.</param>
    /// <param name="expandValues">Whether a value that does not fit a row gets a row for each member.</param>
    /// <param name="pretty">
    /// Whether wrapped events get a short header and one gutter, with exceptions folded, values expanded and
    /// highlighting. Events that are not wrapped stay as they are.
    /// </param>
    /// <returns>The logger configuration.</returns>
    /// <exception cref="ArgumentException">A setting is not valid; the message names it.</exception>
    public static LoggerConfiguration LogPane(
        this LoggerSinkConfiguration sinkConfiguration,
        LogPane pane,
        LogEventLevel restrictedToMinimumLevel = LevelAlias.Minimum,
        string outputTemplate = OutputTemplateLayout.DefaultTemplate,
        IFormatProvider? formatProvider = null,
        LoggingLevelSwitch? levelSwitch = null,
        ConsoleTheme? theme = null,
        LongWords longWords = LongWords.CutAtPunctuation,
        bool allowMessageColors = false,
        bool foldExceptions = false,
        string[]? foldedNamespaces = null,
        bool expandValues = false,
        bool pretty = false) =>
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
            Pretty = pretty,
        }.AddPane(sinkConfiguration, pane);

    /// <summary>
    /// Shows events in a pane on the terminal's bottom rows, until the logger is disposed of. See
    /// <see cref="PinnedPane.Current"/>.
    /// </summary>
    /// <param name="sinkConfiguration">The sink configuration.</param>
    /// <param name="height">The rows that the pane takes.</param>
    /// <param name="scrollbackLevel">
    /// Events from this level up also go above the pane; <see cref="LevelAlias.Off"/> for none.
    /// </param>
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
    /// <param name="theme">
    /// The colours. Null is <see cref="SystemConsoleTheme.Literate"/> if standard output is coloured, and none
    /// otherwise.
    /// </param>
    /// <param name="longWords">What happens to a word that is wider than a row.</param>
    /// <param name="allowMessageColors">
    /// Whether colour sequences in logged text are let through. Every other control is still escaped.
    /// </param>
    /// <param name="wrap">When events outside the pane are wrapped.</param>
    /// <param name="foldExceptions">Whether stack traces are shortened while wrapping.</param>
    /// <param name="foldedNamespaces">Whose frames are folded; null is .NET's and common libraries'.</param>
    /// <param name="expandValues">Whether a value that does not fit a row gets a row for each member.</param>
    /// <param name="batchWrites">Whether events outside the pane are written many at a time.</param>
    /// <param name="pretty">
    /// Whether wrapped events get a short header and one gutter, with exceptions folded, values expanded and
    /// highlighting. Events that are not wrapped stay as they are.
    /// </param>
    /// <returns>The logger configuration.</returns>
    /// <exception cref="ArgumentException">A setting is not valid; the message names it.</exception>
    public static LoggerConfiguration PinnedLogPane(
        this LoggerSinkConfiguration sinkConfiguration,
        int height,
        LogEventLevel scrollbackLevel = LogEventLevel.Warning,
        int? width = null,
        LogEventLevel restrictedToMinimumLevel = LevelAlias.Minimum,
        string outputTemplate = OutputTemplateLayout.DefaultTemplate,
        IFormatProvider? formatProvider = null,
        LoggingLevelSwitch? levelSwitch = null,
        ConsoleTheme? theme = null,
        LongWords longWords = LongWords.CutAtPunctuation,
        bool allowMessageColors = false,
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
            Theme = theme,
            LongWords = longWords,
            AllowMessageColors = allowMessageColors,
            Wrap = wrap,
            FoldExceptions = foldExceptions,
            FoldedNamespaces = foldedNamespaces,
            ExpandValues = expandValues,
            BatchWrites = batchWrites,
            Pretty = pretty,
        }.AddPinnedPane(sinkConfiguration, height, scrollbackLevel);
}
