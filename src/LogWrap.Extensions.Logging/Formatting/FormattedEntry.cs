using LogWrap.Records;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>A log entry as text, whether it is live or replayed from a buffer.</summary>
internal readonly record struct FormattedEntry(
    LogLevel Level,
    string? Category,
    int EventId,
    string? Message,
    string? Exception,
    BufferedLogRecord? Buffered = null)
{
    public static FormattedEntry From<TState>(in LogEntry<TState> entry)
    {
        // A replayed entry carries its exception and its time on the state alone. A struct is ruled out first, to spare
        // boxing it.
        if (!typeof(TState).IsValueType && entry.State is BufferedLogRecord buffered)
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
            // The template and the values that can be shown still say what happened.
            return $"{UserText.OfFailure("the message", error)} {ScopeFormatter.OfPairs(entry.State)}".TrimEnd();
        }
    }
}
