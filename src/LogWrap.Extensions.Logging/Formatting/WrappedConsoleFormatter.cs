using LogWrap.Extensions.Logging.Configuration;
using LogWrap.Records;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;
using Microsoft.Extensions.Options;

namespace LogWrap.Extensions.Logging.Formatting;

internal sealed class WrappedConsoleFormatter : ConsoleFormatter, IDisposable
{
    public const string FormatterName = "wrapped";

    private readonly LiveLayout _layout;
    private readonly IDisposable? _subscription;
    private volatile LogLevel _standardErrorThreshold;

    public WrappedConsoleFormatter(LiveLayout layout, IOptionsMonitor<ConsoleLoggerOptions> providerOptions)
        : base(FormatterName)
    {
        // The provider picks the stream after formatting, and does not tell the formatter.
        _layout = layout;
        _standardErrorThreshold = providerOptions.CurrentValue.LogToStandardErrorThreshold;
        _subscription = providerOptions.OnChange(_ =>
            _standardErrorThreshold = providerOptions.CurrentValue.LogToStandardErrorThreshold);
    }

    // The writer is shared with any entry logged meanwhile, and is not cleared after a throw, so it is touched only at
    // the end.
    public override void Write<TState>(
        in LogEntry<TState> logEntry, IExternalScopeProvider? scopeProvider, TextWriter textWriter)
    {
        EntryLayout layout = _layout.Current;
        bool toError = logEntry.LogLevel >= _standardErrorThreshold;
        using var record = RecordBuilder.Rent(in toError ? ref layout.Error : ref layout.Output);
        layout.Compose(logEntry, scopeProvider, record);
        record.WriteTo(textWriter);
    }

    public void Dispose() => _subscription?.Dispose();
}
