using Microsoft.Extensions.Logging.Abstractions;

namespace LogWrap.Extensions.Logging.Tests;

internal sealed class BufferedRecord(LogLevel level, string? message, string? exception) : BufferedLogRecord
{
    public override DateTimeOffset Timestamp => new(2020, 1, 2, 3, 4, 5, TimeSpan.FromHours(2));

    public override LogLevel LogLevel => level;

    public override EventId EventId => 7;

    public override string? FormattedMessage => message;

    public override string? Exception => exception;
}
