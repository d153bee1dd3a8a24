using LogWrap;
using Serilog.Configuration;
using Serilog.Core;
using Serilog.Events;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole;
using Serilog.Sinks.WrappedConsole.Layouts;
using Serilog.Sinks.WrappedConsole.Sinks;

namespace Serilog;

/// <summary>Sends events to a <see cref="LogWrap.LogPane"/>.</summary>
public static partial class LogPaneSinkExtensions
{
    /// <summary>Adds events to a pane.</summary>
    /// <param name="pane">The pane that receives the events. Your code draws it.</param>
    /// <include file="Parameters.xml" path="*/options/*"/>
    public static LoggerConfiguration LogPane(
        this LoggerSinkConfiguration sinkConfiguration, LogPane pane, Action<WrappedConsoleSinkOptions> configure) =>
        SinkFactory.OptionsFrom(configure).AddPane(sinkConfiguration, pane);

    /// <summary>Shows events in a pane on the terminal's bottom rows, until the logger is disposed of.</summary>
    /// <param name="height">The height of the pane, in rows.</param>
    /// <param name="scrollbackLevel">Events at this level or higher are also written above the pane.</param>
    /// <include file="Parameters.xml" path="*/options/*"/>
    public static LoggerConfiguration PinnedLogPane(
        this LoggerSinkConfiguration sinkConfiguration,
        int height,
        Action<WrappedConsoleSinkOptions> configure,
        LogEventLevel scrollbackLevel = LogEventLevel.Warning) =>
        SinkFactory.OptionsFrom(configure).AddPinnedPane(sinkConfiguration, height, scrollbackLevel);

    /// <summary>Adds events to a pane.</summary>
    /// <param name="pane">The pane that receives the events. Your code draws it.</param>
    /// <param name="pretty">
    /// Whether events get a short header, with exceptions folded, values expanded and text highlighted.
    /// </param>
    /// <include file="Parameters.xml" path="*/all/* | */template/*"/>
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
        new WrappedConsoleSinkOptions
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
    /// <param name="height">The height of the pane, in rows.</param>
    /// <param name="scrollbackLevel">
    /// Events at this level or higher are also written above the pane. <see cref="LevelAlias.Off"/> disables this.
    /// </param>
    /// <include file="Parameters.xml" path="*/all/* | */template/* | */pretty/* | */width/* | */batch/*"/>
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
        new WrappedConsoleSinkOptions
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
