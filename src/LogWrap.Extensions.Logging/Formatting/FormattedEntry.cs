using System.Diagnostics;
using LogWrap.Records;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>A log entry with its message and exception as text. It may be new, or replayed from a log buffer.</summary>
internal readonly record struct FormattedEntry(
    LogLevel Level,
    string? Category,
    int EventId,
    string? Message,
    string? Exception,
    BufferedEntry? Buffered = null)
{
    // A buffered record was logged earlier, so it uses its own ids rather than those of the current activity.
    public string? TraceId => Buffered is not null
        ? Buffered.ActivityTraceId?.ToHexString()
        : W3CActivity?.TraceId.ToHexString() ?? Activity.Current?.RootId;

    public string? SpanId =>
        Buffered is not null ? Buffered.ActivitySpanId?.ToHexString() : W3CActivity?.SpanId.ToHexString();

    public int? ThreadId => Buffered is not null ? Buffered.ManagedThreadId : Environment.CurrentManagedThreadId;

    private static Activity? W3CActivity =>
        Activity.Current?.IdFormat == ActivityIdFormat.W3C ? Activity.Current : null;

    public static FormattedEntry From<TState>(in LogEntry<TState> entry)
    {
        // A replayed entry has its exception and timestamp only in its state, which is a BufferedLogRecord.
        // Value types are ruled out first, so that the type test does not box the state.
        if (!typeof(TState).IsValueType && BufferedEntry.From(entry.State) is BufferedEntry buffered)
        {
            string message = buffered.FormattedMessage ?? "";
            return new(buffered.LogLevel, entry.Category, buffered.EventId.Id, message, buffered.Exception, buffered);
        }

        string? exception = entry.Exception is null ? null : UserText.Of(entry.Exception);
        return new FormattedEntry(entry.LogLevel, entry.Category, entry.EventId.Id, MessageOf(entry), exception);
    }

    public DateTimeOffset Time(bool inUtc) =>
        Buffered?.Timestamp ?? (inUtc ? DateTimeOffset.UtcNow : DateTimeOffset.Now);

    private static string? MessageOf<TState>(in LogEntry<TState> entry)
    {
        try
        {
            return entry.Formatter?.Invoke(entry.State, entry.Exception);
        }
        catch (Exception error)
        {
            // Formatting failed, but the state's message template and readable values still show what was logged.
            return $"{UserText.OfFailure("the message", error)} {ScopeFormatter.FormatPairs(entry.State)}".TrimEnd();
        }
    }
}
