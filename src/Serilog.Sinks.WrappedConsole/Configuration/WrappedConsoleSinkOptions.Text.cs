using System.ComponentModel;
using LogWrap;
using LogWrap.Records;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Sinks.SystemConsole.Themes;

namespace Serilog.Sinks.WrappedConsole;

// Serilog's configuration reader reports a bad value for a property only to SelfLog, but lets an exception from a
// constructor through. It prefers the constructor that takes the most of the configured keys.
public sealed partial class WrappedConsoleSinkOptions
{
    /// <summary>A constructor for configuration, which rejects a bad value.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public WrappedConsoleSinkOptions(
        PrettyOptions? prettyOptions = null,
        string? width = null, string? restrictedToMinimumLevel = null, string? outputTemplate = null,
        IFormatProvider? formatProvider = null, LoggingLevelSwitch? levelSwitch = null,
        string? standardErrorFromLevel = null, ConsoleTheme? theme = null, string? applyThemeToRedirectedOutput = null,
        object? syncRoot = null, string? longWords = null, string? allowMessageColors = null, TextWriter? output = null,
        string? wrap = null, string? foldExceptions = null, string[]? foldedNamespaces = null,
        string? expandValues = null, string? batchWrites = null, string? pretty = null,
        ITextFormatter? formatter = null, string? hangingIndent = null)
    {
        PrettyOptions = prettyOptions ?? PrettyOptions;
        Read(
            width, restrictedToMinimumLevel, outputTemplate, formatProvider, levelSwitch, standardErrorFromLevel, theme,
            applyThemeToRedirectedOutput, syncRoot, longWords, allowMessageColors, output, wrap, foldExceptions,
            foldedNamespaces, expandValues, batchWrites, pretty, formatter, hangingIndent);
    }

    /// <summary>Sets the options that configuration has given. Null keeps an option as it is.</summary>
    internal void Read(
        string? width = null, string? restrictedToMinimumLevel = null, string? outputTemplate = null,
        IFormatProvider? formatProvider = null, LoggingLevelSwitch? levelSwitch = null,
        string? standardErrorFromLevel = null, ConsoleTheme? theme = null, string? applyThemeToRedirectedOutput = null,
        object? syncRoot = null, string? longWords = null, string? allowMessageColors = null, TextWriter? output = null,
        string? wrap = null, string? foldExceptions = null, string[]? foldedNamespaces = null,
        string? expandValues = null, string? batchWrites = null, string? pretty = null,
        ITextFormatter? formatter = null, string? hangingIndent = null)
    {
        Width = OptionText.ToPositive(nameof(Width), width) ?? Width;
        RestrictedToMinimumLevel =
            OptionText.ToEnum<LogEventLevel>(nameof(RestrictedToMinimumLevel), restrictedToMinimumLevel)
            ?? RestrictedToMinimumLevel;
        OutputTemplate = outputTemplate ?? OutputTemplate;
        FormatProvider = formatProvider ?? FormatProvider;
        LevelSwitch = levelSwitch ?? LevelSwitch;
        StandardErrorFromLevel =
            OptionText.ToEnum<LogEventLevel>(nameof(StandardErrorFromLevel), standardErrorFromLevel)
            ?? StandardErrorFromLevel;
        Theme = theme ?? Theme;
        ApplyThemeToRedirectedOutput =
            OptionText.ToBoolean(nameof(ApplyThemeToRedirectedOutput), applyThemeToRedirectedOutput)
            ?? ApplyThemeToRedirectedOutput;
        SyncRoot = syncRoot ?? SyncRoot;
        LongWords = OptionText.ToEnum<LongWords>(nameof(LongWords), longWords) ?? LongWords;
        AllowMessageColors = OptionText.ToBoolean(nameof(AllowMessageColors), allowMessageColors) ?? AllowMessageColors;
        Output = output ?? Output;
        Wrap = OptionText.ToEnum<WrapMode>(nameof(Wrap), wrap) ?? Wrap;
        FoldExceptions = OptionText.ToBoolean(nameof(FoldExceptions), foldExceptions) ?? FoldExceptions;
        FoldedNamespaces = foldedNamespaces ?? FoldedNamespaces;
        ExpandValues = OptionText.ToBoolean(nameof(ExpandValues), expandValues) ?? ExpandValues;
        BatchWrites = OptionText.ToBoolean(nameof(BatchWrites), batchWrites) ?? BatchWrites;
        Pretty = OptionText.ToBoolean(nameof(Pretty), pretty) ?? Pretty;
        Formatter = formatter ?? Formatter;
        HangingIndent = OptionText.ToPositive(nameof(HangingIndent), hangingIndent) ?? HangingIndent;
    }
}
