using LogWrap.Extensions.Logging.Formatting;
using LogWrap.Records;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace LogWrap.Extensions.Logging.Providers;

/// <summary>Creates loggers that compose each entry during the log call, and pass the record to a subclass.</summary>
internal abstract class RecordLoggerProvider(EntryLayout layout, RecordOptions options)
    : ILoggerProvider, ISupportExternalScope
{
    private volatile IExternalScopeProvider? _scopes;

    public ILogger CreateLogger(string categoryName) => new Logger(this, categoryName);

    public void SetScopeProvider(IExternalScopeProvider scopeProvider) => _scopes = scopeProvider;

    public void Dispose()
    {
        // The destination belongs to the program.
    }

    protected abstract void Write(RecordBuilder record, LogLevel level);

    private void Add<TState>(in LogEntry<TState> entry, IExternalScopeProvider? scopes)
    {
        using var record = RecordBuilder.Rent(options);
        layout.Compose(entry, scopes, record);
        Write(record, entry.LogLevel);
    }

    private sealed class Logger(RecordLoggerProvider provider, string category) : ILogger
#if NET9_0_OR_GREATER
        , IBufferedLogger
#endif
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

#if NET9_0_OR_GREATER
        // Buffered records were logged earlier, so the current scopes do not apply to them. The .NET 8 build lacks
        // this interface, and a log buffer then replays its records through Log.
        public void LogRecords(IEnumerable<BufferedLogRecord> records)
        {
            foreach (BufferedLogRecord record in records)
            {
                var entry = new LogEntry<BufferedLogRecord>(
                    record.LogLevel, category, record.EventId, record, null, static (_, _) => "");
                provider.Add(entry, scopes: null);
            }
        }
#endif
    }
}
