using LogWrap.Records;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Summarizing;

/// <summary>Records that a summary counts together.</summary>
internal sealed class SummaryGroup
{
    private readonly HashSet<ulong> _requests = [];
    private DateTimeOffset? _latestRequestTime;

    public RecordLevel? Level { get; init; }

    /// <summary>The level as the log wrote it, if it was not recognised.</summary>
    public string? LevelText { get; init; }

    public string Category { get; init; } = "";

    public string? Template { get; init; }

    /// <summary>What the messages have in common, if they have no template.</summary>
    public MessagePattern? Pattern { get; init; }

    public ExceptionOrigin Origin { get; init; }

    /// <summary>For --by, the value of each name, which is null if the records have none.</summary>
    public (string Name, string? Text)[] Values { get; init; } = [];

    /// <summary>Whether the group holds a level's remaining records, for which there was no room.</summary>
    public bool IsOverflow { get; init; }

    public long Count { get; private set; }

    public TimeHistogram Times { get; } = new();

    public int RequestCount => _requests.Count;

    /// <summary>Whether the group has more requests than it had room to count.</summary>
    public bool HasMoreRequests { get; private set; }

    public string? LatestTraceId { get; private set; }

    /// <param name="entry">The record.</param>
    /// <param name="traceId">The id of the record's request, if it has one.</param>
    /// <param name="roomForRequests">The number of ids that may still be stored, which this call may reduce.</param>
    public void Add(Entry entry, string? traceId, ref int roomForRequests)
    {
        Count++;

        // A record whose date is ambiguous is sorted with its neighbour, whose time may be days earlier.
        if (entry is { SortTime: DateTimeOffset time, HasAmbiguousDate: false })
        {
            Times.Add(time);
        }

        if (traceId is null)
        {
            return;
        }

        NoteRequest(traceId, entry.SortTime);
        if (roomForRequests > 0)
        {
            roomForRequests -= _requests.Add(TextHash.Of(traceId)) ? 1 : 0;
        }
        else
        {
            HasMoreRequests = HasMoreRequests || !_requests.Contains(TextHash.Of(traceId));
        }
    }

    /// <summary>Takes over the records of a group whose pattern has the same number of segments.</summary>
    public void Add(SummaryGroup other)
    {
        Count += other.Count;
        Times.Add(other.Times);
        Pattern!.Add(other.Pattern!);
        _requests.UnionWith(other._requests);
        HasMoreRequests |= other.HasMoreRequests;
        if (other.LatestTraceId is string traceId)
        {
            NoteRequest(traceId, other._latestRequestTime);
        }
    }

    /// <summary>
    /// Whether another group adds nothing to this one but its message, as when each layer of a program logs the same
    /// failure.
    /// </summary>
    public bool IsRepeatedBy(SummaryGroup other) =>
        Level >= RecordLevel.Warning && (Level, Count) == (other.Level, other.Count)
        && Values is [] && !IsOverflow && !other.IsOverflow
        && (other.Origin.Type ?? Origin.Type) == Origin.Type && (other.Origin.Frame ?? Origin.Frame) == Origin.Frame
        && RequestCount > 0 && !HasMoreRequests && !other.HasMoreRequests && _requests.SetEquals(other._requests);

    private void NoteRequest(string traceId, DateTimeOffset? time)
    {
        bool isEarlier = time < _latestRequestTime;
        if (!isEarlier)
        {
            (LatestTraceId, _latestRequestTime) = (traceId, time);
        }
    }
}
