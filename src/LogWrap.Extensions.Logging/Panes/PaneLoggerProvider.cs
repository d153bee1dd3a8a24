using LogWrap.Extensions.Logging.Formatting;
using LogWrap.Records;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace LogWrap.Extensions.Logging.Panes;

/// <summary>Creates loggers that add their records to a <see cref="LogPane"/>.</summary>
[ProviderAlias("LogPane")]
internal sealed class PaneLoggerProvider(LogPane pane, EntryLayout layout) : ILoggerProvider, ISupportExternalScope
{
    private volatile IExternalScopeProvider? _scopes;

    public ILogger CreateLogger(string categoryName) => new Logger(this, categoryName);

    public void SetScopeProvider(IExternalScopeProvider scopeProvider) => _scopes = scopeProvider;

    public void Dispose()
    {
        // The pane belongs to the caller of AddLogPane, and holds nothing to release.
    }

    private void Add<TState>(in LogEntry<TState> entry, IExternalScopeProvider? scopes)
    {
        using var record = RecordBuilder.Rent(layout.OutputOptions with { Target = null });
        layout.Compose(entry, scopes, record);
        pane.Add(record, entry.LogLevel.ToRecordLevel());
    }

    private sealed class Logger(PaneLoggerProvider provider, string category) : ILogger, IBufferedLogger
    {
        public bool IsEnabled(LogLevel logLevel) => logLevel != LogLevel.None;

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => provider._scopes?.Push(state);

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter)
        {
            if (IsEnabled(logLevel))
            {
                var entry = new LogEntry<TState>(logLevel, category, eventId, state, exception, formatter);
                provider.Add(entry, provider._scopes);
            }
        }

        // Buffered records were logged earlier, so the current scopes do not apply to them.
        public void LogRecords(IEnumerable<BufferedLogRecord> records)
        {
            foreach (BufferedLogRecord record in records)
            {
                var entry = new LogEntry<BufferedLogRecord>(
                    record.LogLevel, category, record.EventId, record, null, static (_, _) => "");
                provider.Add(entry, scopes: null);
            }
        }
    }
}
