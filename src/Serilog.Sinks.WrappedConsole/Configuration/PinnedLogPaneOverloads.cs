using System.ComponentModel;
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

// Configuration can name only an enum's members, and LogEventLevel has no member Off. This overload therefore takes the
// level as a string. Serilog's configuration reader prefers an overload with a string parameter.
public static partial class LogPaneSinkExtensions
{
    /// <summary>An overload for configuration, where <c>scrollbackLevel</c> may be <c>Off</c> or <c>None</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration PinnedLogPane(
        this LoggerSinkConfiguration sinkConfiguration,
        int height,
        string scrollbackLevel,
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
        sinkConfiguration.PinnedLogPane(
            height, ParseScrollbackLevel(scrollbackLevel), width, restrictedToMinimumLevel, outputTemplate,
            formatProvider, levelSwitch, theme, longWords, allowMessageColors, wrap, foldExceptions, foldedNamespaces,
            expandValues, batchWrites, pretty);

    /// <summary>An overload for configuration, whose arguments may stand inside or beside <c>options</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static LoggerConfiguration PinnedLogPane(
        this LoggerSinkConfiguration sinkConfiguration, int height, WrappedConsoleSinkOptions options,
        string scrollbackLevel = nameof(LogEventLevel.Warning),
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
        return options.AddPinnedPane(sinkConfiguration, height, ParseScrollbackLevel(scrollbackLevel));
    }

    private static LogEventLevel ParseScrollbackLevel(string? scrollbackLevel)
    {
        if (scrollbackLevel?.Trim().ToUpperInvariant() is "OFF" or "NONE")
        {
            return LevelAlias.Off;
        }

        return Enum.TryParse(scrollbackLevel, ignoreCase: true, out LogEventLevel level)
            ? level
            : throw new ArgumentException(
                $"scrollbackLevel must be Off or one of {string.Join(", ", Enum.GetNames<LogEventLevel>())}, "
                    + $"but was '{scrollbackLevel}'.",
                nameof(scrollbackLevel));
    }
}
