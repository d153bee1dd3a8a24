using System.Globalization;
using LogWrap.Records;
using LogWrap.Templates;
using LogWrap.Terminals;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>A validated snapshot of the options. It composes each entry in the layout that they select.</summary>
internal sealed class EntryLayout
{
    private readonly StockLayout _stock;
    private readonly RecordTemplate? _template;
    private readonly PrettyComposer? _pretty;
    private readonly PrettyEntrySettings _settings;
    private readonly RecordOptions _outputOptions;
    private readonly RecordOptions _errorOptions;

    /// <param name="options">The options, which are copied.</param>
    /// <param name="target">Where the records go, or null for the standard streams.</param>
    public EntryLayout(WrappedConsoleFormatterOptions options, OutputTarget? target = null)
    {
        Validate(options);
        if (options.Pretty)
        {
            WarmUps.Pretty.StartOnce();
            WarmUp.Failure.StartOnce();
        }

        _template = string.IsNullOrWhiteSpace(options.Template) ? null : ParseTemplate(options.Template, options);
        IReadOnlyList<TemplateToken> tokens = _template?.Tokens ?? [];
        string? timeFormat = tokens.FirstOrDefault(token => token.Kind == TokenKind.Timestamp).Format;
        int digits = TimeFormats.FractionDigitsOf(timeFormat);
        PrettySettings settings = SettingsOf(options.PrettyOptions);
        _outputOptions = OptionsFor(target ?? OutputTarget.ForStandardOutput(), options, settings, digits);
        _errorOptions = OptionsFor(target ?? OutputTarget.ForStandardError(), options, settings, digits);
        BatchWrites = options.BatchWrites;
        bool includesScopes = options.IncludeScopes || tokens.Any(token => token.Kind == TokenKind.Scopes);
        _settings = new PrettyEntrySettings(options.UseUtcTimestamp, options.TimestampFormat, includesScopes);
        _stock = new StockLayout(options);
        IEnumerable<TemplateToken> values = tokens.Where(token => token.IsValue);
        _pretty = options.Pretty ? new(values.Select(token => (token.Text, token.Format)), settings) : null;
    }

    public bool BatchWrites { get; }

    public ref readonly RecordOptions OutputOptions => ref _outputOptions;

    public ref readonly RecordOptions ErrorOptions => ref _errorOptions;

    /// <summary>Appends the entry to the record, unless the entry has neither a message nor an exception.</summary>
    public void Compose<TState>(in LogEntry<TState> logEntry, IExternalScopeProvider? scopes, RecordBuilder record)
    {
        var entry = FormattedEntry.From(logEntry);
        if (entry.Message is null && entry.Exception is null)
        {
            return;
        }

        if (record.NeedsOwnLayout && _template is not null)
        {
            _template.Compose(record, new EntryFields<TState>(entry, logEntry.State, scopes, _settings.UsesUtc));
        }
        else if (record.NeedsOwnLayout)
        {
            _stock.Compose(record, entry, scopes);
        }

        _pretty?.Compose(record, new PrettyEntry<TState>(entry, logEntry.State, scopes, _settings));
    }

    public static RecordOptions OptionsFor(
        OutputTarget target, WrappedConsoleFormatterOptions options, PrettySettings settings, int timeDigits) =>
        new()
        {
            Settings = settings,
            TimeFractionDigits = timeDigits,
            Target = target,
            Pretty = options.Pretty,
            Width = options.Width,
            Wrap = options.Wrap,
            LongWords = options.LongWords,
            FoldExceptions = options.FoldExceptions,
            FoldRepeatedExceptions = true,
            FoldedNamespaces = [.. options.FoldedNamespaces, .. settings.Libraries],
            ExpandValues = options.ExpandValues,
            AllowMessageColors = options.AllowMessageColors,
            Color = target.UsesColor(options.ColorBehavior switch
            {
                LoggerColorBehavior.Enabled => ColorMode.Always,
                LoggerColorBehavior.Disabled => ColorMode.Never,
                _ => ColorMode.Auto,
            }),
        };

    private static PrettySettings SettingsOf(PrettyOptions options)
    {
        try
        {
            return new PrettySettings(options);
        }
        catch (ArgumentException error)
        {
            throw new InvalidOperationException(error.Message, error);
        }
    }

    private static void Validate(WrappedConsoleFormatterOptions options)
    {
        if (!Enum.IsDefined(options.LongWords))
        {
            throw new InvalidOperationException(
                $"LongWords must be Cut, CutAtPunctuation or Keep, but was '{options.LongWords}'.");
        }

        if (!Enum.IsDefined(options.Wrap))
        {
            throw new InvalidOperationException(
                $"Wrap must be Auto, Always, Never or Soft, but was '{options.Wrap}'.");
        }

        try
        {
            _ = DateTimeOffset.UnixEpoch.ToString(options.TimestampFormat, CultureInfo.InvariantCulture);
        }
        catch (FormatException error)
        {
            throw new InvalidOperationException(
                $"TimestampFormat must be a date and time format, but was '{options.TimestampFormat}'.", error);
        }
    }

    private static RecordTemplate ParseTemplate(string template, WrappedConsoleFormatterOptions options)
    {
        try
        {
            return new RecordTemplate(template, options.TimestampFormat, options.ShortenCategory);
        }
        catch (FormatException error)
        {
            throw new InvalidOperationException($"Template has {error.Message}: '{template}'.", error);
        }
    }
}
