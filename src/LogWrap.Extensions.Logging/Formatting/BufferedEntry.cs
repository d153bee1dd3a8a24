using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>
/// Reads a <c>BufferedLogRecord</c>, which a log buffer replays. That type is new in version 9 of Microsoft's packages.
/// It is read by reflection, so that a .NET 8 program can stay on version 8.
/// </summary>
internal sealed class BufferedEntry
{
    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)]
    private static readonly Type? RecordType = Type.GetType(
        "Microsoft.Extensions.Logging.Abstractions.BufferedLogRecord, Microsoft.Extensions.Logging.Abstractions");

    private readonly object _record;

    private BufferedEntry(object record) => _record = record;

    public DateTimeOffset Timestamp => Read<DateTimeOffset>(nameof(Timestamp));

    public LogLevel LogLevel => Read<LogLevel>(nameof(LogLevel));

    public EventId EventId => Read<EventId>(nameof(EventId));

    public string? FormattedMessage => Read<string>(nameof(FormattedMessage));

    public string? Exception => Read<string>(nameof(Exception));

    public ActivityTraceId? ActivityTraceId => Read<ActivityTraceId?>(nameof(ActivityTraceId));

    public ActivitySpanId? ActivitySpanId => Read<ActivitySpanId?>(nameof(ActivitySpanId));

    public int? ManagedThreadId => Read<int?>(nameof(ManagedThreadId));

    public object? Attributes => Read<object>(nameof(Attributes));

    /// <summary>Returns null unless a log entry's state is a buffered record.</summary>
    public static BufferedEntry? From(object? state) =>
        state is not null && RecordType?.IsInstanceOfType(state) == true ? new BufferedEntry(state) : null;

    private T? Read<T>(string property) => (T?)RecordType!.GetProperty(property)!.GetValue(_record);
}
