using LogWrap.Reading;
using LogWrap.Records;
using Serilog.Sinks.WrappedConsole.Layouts;
using Serilog.Sinks.WrappedConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Sinks;

/// <summary>Checks the sinks' options, and converts them for the core.</summary>
internal static class SinkOptionsExtensions
{
    /// <summary>Validates and converts the options. An exception names the extension method's parameter.</summary>
    public static RecordOptions ToRecordOptions(this WrappedConsoleSinkOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.Width ?? 1, "width");
        if (options is { Formatter: null, HangingIndent: not WrappedConsoleSinkOptions.DefaultHangingIndent })
        {
            throw new ArgumentException("HangingIndent can be used only with a Formatter.");
        }

        Palette? theme = options.Pretty && options.Theme is not null ? new ThemePalette(options.Theme).ToRoles() : null;
        var settings = new PrettySettings(options.PrettyOptions, theme);
        string template = options.Pretty ? options.OutputTemplate ?? "" : "";
        return new RecordOptions
        {
            Width = options.Width,
            Wrap = EnsureDefined(options.Wrap, "wrap"),
            LongWords = EnsureDefined(options.LongWords, "longWords"),
            AllowMessageColors = options.AllowMessageColors,
            FoldExceptions = options.FoldExceptions,
            FoldRepeatedExceptions = true,
            TimeFractionDigits = template.Length > 0 ? OutputTemplateLayout.TimeFractionDigitsOf(template) : 0,
            FoldedNamespaces = [.. options.FoldedNamespaces ?? KnownLibraries.Namespaces, .. settings.Libraries],
            ExpandValues = options.ExpandValues,
            Pretty = options.Pretty,
            Settings = settings,
        };
    }

    /// <summary>Rejects the options that only a sink which writes each event to a stream can follow.</summary>
    public static void ThrowIfNotForPane(this WrappedConsoleSinkOptions options)
    {
        ThrowIfSet(options.Output ?? (object?)options.WriteLine, "Output and WriteLine", "a pane");
        ThrowIfSet(options.StandardErrorFromLevel, nameof(options.StandardErrorFromLevel), "a pane");
        ThrowIfSet(options.SyncRoot, nameof(options.SyncRoot), "a pane");
        ThrowIfSet(options.Formatter, nameof(options.Formatter), "a pane");
    }

    public static void ThrowIfConflicting(this WrappedConsoleSinkOptions options)
    {
        if (options.BatchWrites && (options.Output is not null || options.WriteLine is not null))
        {
            ThrowForBatching(options.BatchWrites);
        }

        ThrowIfSet(options.Output is null ? null : options.WriteLine, nameof(options.WriteLine), "Output");
        if (options.Formatter is not null)
        {
            bool hasTemplate = options.OutputTemplate != OutputTemplateLayout.DefaultTemplate;
            ThrowIfSet(hasTemplate ? options.OutputTemplate : null, nameof(options.OutputTemplate), "a Formatter");
            ThrowIfSet(options.Pretty ? null : options.Theme, nameof(options.Theme), "a Formatter");
            ThrowIfSet(options.Pretty ? null : options.FormatProvider, nameof(options.FormatProvider), "a Formatter");
        }
    }

    public static void ThrowIfSet(object? value, string name, string other)
    {
        if (value is not (null or false))
        {
            throw new ArgumentException($"{name} cannot be used with {other}.");
        }
    }

    private static void ThrowForBatching(bool batchWrites) => throw new ArgumentException(
        "batchWrites writes to the console itself, so it cannot be used with another output.", nameof(batchWrites));

    private static T EnsureDefined<T>(T value, string name)
        where T : struct, Enum => Enum.IsDefined(value)
        ? value
        : throw new ArgumentOutOfRangeException(
            name, value, $"{name} must be one of {string.Join(", ", Enum.GetNames<T>())}.");
}
