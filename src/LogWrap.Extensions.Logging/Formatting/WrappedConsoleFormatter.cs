using LogWrap.Extensions.Logging.Configuration;
using LogWrap.Extensions.Logging.Providers;
using LogWrap.Records;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;
using Microsoft.Extensions.Options;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>The <c>wrapped</c> formatter, which Microsoft's console provider calls for each log entry.</summary>
internal sealed class WrappedConsoleFormatter : ConsoleFormatter, IDisposable
{
    public const string FormatterName = "wrapped";

    private readonly LayoutMonitor _layoutMonitor;
    private readonly ConsoleOutput _output;
    private readonly bool _hasPane;
    private readonly IDisposable? _subscription;
    private volatile LogLevel _standardErrorThreshold;

    public WrappedConsoleFormatter(
        LayoutMonitor layoutMonitor,
        IOptionsMonitor<ConsoleLoggerOptions> providerOptions,
        IEnumerable<PinnedPaneRequest> panes)
        : base(FormatterName)
    {
        // All registered formatters are constructed, so this one must not show a pane unless it is selected.
        ConsoleLoggerOptions options = providerOptions.CurrentValue;
        bool isSelected = FormatterName.Equals(options.FormatterName, StringComparison.OrdinalIgnoreCase);
        PinnedPaneRequest? pane = isSelected ? panes.LastOrDefault() : null;
        _layoutMonitor = layoutMonitor;
        _hasPane = pane is not null;
        _output = pane is null ? new ConsoleOutput() : ConsoleOutput.WithPinnedPane(pane.Height, pane.ScrollbackLevel);
        ApplyProviderOptions(options);
        UpdateBatching(layoutMonitor.Current);
        _subscription = providerOptions.OnChange(_ => ApplyProviderOptions(providerOptions.CurrentValue));
    }

    public override void Write<TState>(
        in LogEntry<TState> logEntry, IExternalScopeProvider? scopeProvider, TextWriter textWriter)
    {
        EntryLayout layout = _layoutMonitor.Current;
        bool toError = logEntry.LogLevel >= _standardErrorThreshold;
        UpdateBatching(layout);
        bool usesOwnQueue = _hasPane || _output.BatchWrites;
        ref readonly RecordOptions options = ref toError ? ref layout.ErrorOptions : ref layout.OutputOptions;

        // The provider does not say which records it drops, so a later record could refer to one that was never shown.
        using RecordBuilder record = _output.DropWhenFull && !usesOwnQueue
            ? RecordBuilder.Rent(options with { FoldRepeatedExceptions = false })
            : RecordBuilder.Rent(options);
        layout.Compose(logEntry, scopeProvider, record);
        if (usesOwnQueue)
        {
            // textWriter stays empty, so the provider queues nothing and the record is not written twice.
            _output.Write(record, logEntry.LogLevel.ToRecordLevel());
        }
        else
        {
            // The provider reuses textWriter for any entry logged during formatting, and does not clear it after
            // an exception. It is therefore written to only once the record is complete.
            record.WriteTo(textWriter);
        }
    }

    public void Dispose()
    {
        _subscription?.Dispose();
        _output.Dispose();
    }

    private void ApplyProviderOptions(ConsoleLoggerOptions options)
    {
        // The provider picks stdout or stderr after formatting, without telling the formatter, so copy its threshold.
        _standardErrorThreshold = options.LogToStandardErrorThreshold;
        _output.DropWhenFull = options.QueueFullMode == ConsoleLoggerQueueFullMode.DropWrite;
    }

    // With a pane, unbatched output is written during the log call. DropWrite forbids that wait, so it forces batching.
    private void UpdateBatching(EntryLayout layout) =>
        _output.BatchWrites = layout.BatchWrites || (_hasPane && _output.DropWhenFull);
}
