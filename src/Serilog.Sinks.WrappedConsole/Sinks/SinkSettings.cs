using LogWrap;
using LogWrap.Records;
using Serilog.Core;
using Serilog.Events;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Layouts;

namespace Serilog.Sinks.WrappedConsole.Sinks;

/// <summary>The arguments of a sink extension method. A setting that the method lacks keeps its default.</summary>
internal sealed class SinkSettings
{
    public int? Width { get; init; }

    public LogEventLevel RestrictedToMinimumLevel { get; init; } = LevelAlias.Minimum;

    public string OutputTemplate { get; init; } = OutputTemplateLayout.DefaultTemplate;

    public IFormatProvider? FormatProvider { get; init; }

    public LoggingLevelSwitch? LevelSwitch { get; init; }

    public LogEventLevel? StandardErrorFromLevel { get; init; }

    public ConsoleTheme? Theme { get; init; }

    public bool ApplyThemeToRedirectedOutput { get; init; }

    public object? SyncRoot { get; init; }

    public LongWords LongWords { get; init; } = LongWords.CutAtPunctuation;

    public bool AllowMessageColors { get; init; }

    public TextWriter? Output { get; init; }

    public WrapMode Wrap { get; init; }

    public bool FoldExceptions { get; init; }

    public string[]? FoldedNamespaces { get; init; }

    public bool ExpandValues { get; init; }

    public bool BatchWrites { get; init; }

    public bool Pretty { get; init; }

    /// <summary>Validates and converts the settings. An exception names the extension method's parameter.</summary>
    public RecordOptions ToOptions()
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Width ?? 1, "width");
        return new RecordOptions
        {
            Width = Width,
            Wrap = EnsureDefined(Wrap, "wrap"),
            LongWords = EnsureDefined(LongWords, "longWords"),
            AllowMessageColors = AllowMessageColors,
            FoldExceptions = FoldExceptions,
            FoldRepeatedExceptions = true,
            TimeFractionDigits = Pretty ? OutputTemplateLayout.TimeFractionDigitsOf(OutputTemplate ?? "") : 0,
            FoldedNamespaces = FoldedNamespaces?.ToArray(),
            ExpandValues = ExpandValues,
            Pretty = Pretty,
        };
    }

    private static T EnsureDefined<T>(T value, string name)
        where T : struct, Enum => Enum.IsDefined(value)
        ? value
        : throw new ArgumentOutOfRangeException(
            name, value, $"{name} must be one of {string.Join(", ", Enum.GetNames<T>())}.");
}
