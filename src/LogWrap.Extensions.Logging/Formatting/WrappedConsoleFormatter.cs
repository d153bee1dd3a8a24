using LogWrap.Extensions.Logging.Configuration;
using LogWrap.Extensions.Logging.Panes;
using LogWrap.Records;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;
using Microsoft.Extensions.Options;

namespace LogWrap.Extensions.Logging.Formatting;

internal sealed class WrappedConsoleFormatter : ConsoleFormatter, IDisposable
{
    public const string FormatterName = "wrapped";

    private readonly LayoutMonitor _layout;
    private readonly ConsoleOutput _output;
    private readonly bool _hasPane;
    private readonly IDisposable? _subscription;
    private volatile LogLevel _standardErrorThreshold;

    public WrappedConsoleFormatter(
        LayoutMonitor layout, IOptionsMonitor<ConsoleLoggerOptions> providerOptions, IEnumerable<PinnedPaneRequest> panes)
        : base(FormatterName)
    {
        // Every formatter is made, whichever is selected.
        ConsoleLoggerOptions options = providerOptions.CurrentValue;
        bool isSelected = FormatterName.Equals(options.FormatterName, StringComparison.OrdinalIgnoreCase);
        PinnedPaneRequest? pane = isSelected ? panes.LastOrDefault() : null;
        _layout = layout;
        _hasPane = pane is not null;
        _output = pane is null ? new ConsoleOutput() : ConsoleOutput.WithPinnedPane(pane.Height, pane.ScrollbackLevel);
        Follow(options);
        ChooseBatching(layout.Current);
        _subscription = providerOptions.OnChange(_ => Follow(providerOptions.CurrentValue));
    }

    public override void Write<TState>(
        in LogEntry<TState> logEntry, IExternalScopeProvider? scopeProvider, TextWriter textWriter)
    {
        EntryLayout layout = _layout.Current;
        bool toError = logEntry.LogLevel >= _standardErrorThreshold;
        using var record = RecordBuilder.Rent(in toError ? ref layout.Error : ref layout.Output);
        layout.Compose(logEntry, scopeProvider, record);
        ChooseBatching(layout);
        if (_hasPane || _output.BatchWrites)
        {
            // The provider queues nothing when its writer is left empty.
            _output.Write(record, logEntry.LogLevel.ToRecordLevel());
        }
        else
        {
            // The writer is shared with any entry logged meanwhile, and is not cleared after a throw, so it is touched
            // only at the end.
            record.WriteTo(textWriter);
        }
    }

    public void Dispose()
    {
        _subscription?.Dispose();
        _output.Dispose();
    }

    private void Follow(ConsoleLoggerOptions options)
    {
        // The provider picks the stream after formatting, and does not tell the formatter.
        _standardErrorThreshold = options.LogToStandardErrorThreshold;
        _output.DropWhenFull = options.QueueFullMode == ConsoleLoggerQueueFullMode.DropWrite;
    }

    // A pane's ordinary output is otherwise written by the log call, which DropWrite says may not wait.
    private void ChooseBatching(EntryLayout layout) =>
        _output.BatchWrites = layout.BatchWrites || (_hasPane && _output.DropWhenFull);
}
