using LogWrap.Records;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Filtering;

/// <summary>One <c>--trace</c> flag. It remembers which trace ids have matched.</summary>
/// <param name="digits">The last digits of a trace id, or a longer part of it.</param>
internal sealed class TraceRule(string digits)
{
    public const int MaxRememberedIds = 1000;

    private const StringComparison IgnoreCase = StringComparison.OrdinalIgnoreCase;

    // Fewer digits than this would be found in the middle of other requests' ids.
    private const int MinLengthInMiddle = 8;

    private readonly Dictionary<string, Entry> _firstRecords = new(StringComparer.OrdinalIgnoreCase);

    public string Digits => digits;

    /// <summary>Whether any record so far has had a trace id.</summary>
    public bool HasFoundId { get; private set; }

    public bool HasMatched { get; private set; }

    /// <summary>The earliest record of each id that has matched.</summary>
    public IReadOnlyDictionary<string, Entry> FirstRecords => _firstRecords;

    public bool Allows(Entry record)
    {
        // A text format may have the id anywhere in its header, where it is not recognised as one.
        bool isInMessage = record.TraceId is null && record.Message.Contains(digits, IgnoreCase);
        string? id = isInMessage ? TraceIds.FindWholeId(record.Message, Matches) : record.TraceId;
        bool matches = id is null ? isInMessage && digits.Length >= MinLengthInMiddle : Matches(id);
        HasFoundId |= matches || id is not null;
        HasMatched |= matches;
        if (matches && id is not null)
        {
            Remember(id, record);
        }

        return matches;
    }

    private bool Matches(string id) =>
        id.EndsWith(digits, IgnoreCase)
        || (digits.Length > TraceTag.DigitCount && id.StartsWith(digits, IgnoreCase))
        || (digits.Length >= MinLengthInMiddle && id.Contains(digits, IgnoreCase));

    // --tail tries a file's end on the main thread, while earlier files are still being filtered on another.
    private void Remember(string id, Entry record)
    {
        lock (_firstRecords)
        {
            bool isFirst = _firstRecords.TryGetValue(id, out Entry? known)
                ? record.NearestTime < known.NearestTime
                : _firstRecords.Count < MaxRememberedIds;
            if (isFirst)
            {
                _firstRecords[id] = record;
            }
        }
    }
}
