using System.Collections;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Filtering;

/// <summary>
/// Selects the entries that pass the filter, and every entry that shares a trace id with one of those. Files are
/// searched for such ids beforehand. For other input, recent entries are held in case their request matches later.
/// </summary>
/// <param name="filter">The filter.</param>
/// <param name="tail">The number of matches to keep until <see cref="ReleaseTail"/>, or null to keep all.</param>
/// <param name="onSelected">Receives the entries to show.</param>
/// <param name="onIncomplete">Is called once, if a request matches after some of its entries have been dropped.</param>
internal sealed class RequestSelector(
    EntryFilter filter, int? tail, Action<SelectedEntry> onSelected, Action onIncomplete) : IEntrySelector
{
    public const int MaxRecentEntries = 10_000;

    private const long MaxRecentSize = 32 * 1024 * 1024;

    private readonly HashSet<string> _foundAhead = new(StringComparer.OrdinalIgnoreCase);

    // The number of matches in each request, not counting the matches that --tail has dropped.
    private readonly Dictionary<string, int> _matchCounts = new(StringComparer.OrdinalIgnoreCase);

    // A filter keeps any line that it cannot judge. --tail counts those apart, so that they cannot displace a request.
    private readonly Queue<Candidate> _tailRecords = [];
    private readonly Queue<Candidate> _tailLines = [];
    private readonly Queue<Candidate> _heldForTail = [];
    private readonly Queue<Candidate> _recent = [];

    // One bit stands for many ids, so that the memory is fixed. A false alarm is possible, but a miss is not.
    private readonly BitArray _droppedIds = new(1 << 26);

    private int? _tail = tail;
    private long _position;
    private long _recentSize;
    private bool _hasEntriesToFlush;
    private bool _hasReported;

    public bool HasMatch { get; private set; }

    /// <summary>Searches a whole file for the requests to select. Call this before the first entry is added.</summary>
    public void SearchAhead(IEnumerable<Entry> file)
    {
        IEnumerable<Entry> matches = file.Where(filter.Allows);
        if (_tail is int count)
        {
            matches = matches.Where(match => match.Kind == EntryKind.Record).TakeLast(count);
        }

        _foundAhead.UnionWith(matches.Select(TraceIds.OfRequest).OfType<string>());
    }

    public void Add(Entry entry)
    {
        var candidate = new Candidate(entry, TraceIds.OfRequest(entry), _position++);
        if (filter.Allows(entry))
        {
            AddMatch(candidate);
        }
        else if (candidate.Id is null)
        {
            return;
        }

        _recent.Enqueue(candidate);
        _recentSize += entry.Size;
        _hasEntriesToFlush |= IsWanted(candidate);
        while (_recent.Count > MaxRecentEntries || _recentSize > MaxRecentSize)
        {
            ReleaseOldest();
        }
    }

    public void Flush()
    {
        if (_tail is not null || !_hasEntriesToFlush)
        {
            return;
        }

        _hasEntriesToFlush = false;
        for (int count = _recent.Count; count > 0; count--)
        {
            if (IsWanted(_recent.Peek()))
            {
                ReleaseOldest();
            }
            else
            {
                _recent.Enqueue(_recent.Dequeue());
            }
        }
    }

    public void ReleaseTail()
    {
        _foundAhead.IntersectWith(_matchCounts.Keys);
        _tail = null;
        foreach (Candidate candidate in _heldForTail.Where(IsWanted))
        {
            Select(candidate);
        }

        _heldForTail.Clear();
        Flush();
    }

    private void AddMatch(Candidate match)
    {
        (match.Entry.ContinuedRecord ?? match.Entry).IsMatch = HasMatch = true;
        CountMatch(match, change: 1);
        if (_tail is int count && match.Entry.ContinuedRecord is null)
        {
            (match.Entry.Kind == EntryKind.Record ? _tailRecords : _tailLines).Enqueue(match);
            DropAllButLastMatches(count);
        }
    }

    private void DropAllButLastMatches(int count)
    {
        if (_tailRecords.Count > count)
        {
            CountMatch(_tailRecords.Dequeue(), change: -1);
        }

        long firstKept = count > 0 && _tailRecords.Count == count ? _tailRecords.Peek().Position : 0;
        while (_tailLines.TryPeek(out Candidate line) && (_tailLines.Count > count || line.Position < firstKept))
        {
            CountMatch(_tailLines.Dequeue(), change: -1);
        }
    }

    private void CountMatch(Candidate match, int change)
    {
        match.Entry.IsSelected = change > 0;
        if (match.Id is string id && (_matchCounts[id] = _matchCounts.GetValueOrDefault(id) + change) == 0)
        {
            _matchCounts.Remove(id);
        }
    }

    private bool IsWanted(Candidate candidate) =>
        candidate.Entry.IsSelected
        || (candidate.Id is string id && (_matchCounts.ContainsKey(id) || _foundAhead.Contains(id)));

    private void ReleaseOldest()
    {
        Candidate oldest = _recent.Dequeue();
        _recentSize -= oldest.Entry.Size;
        if (!IsWanted(oldest))
        {
            _droppedIds[BitOf(oldest.Id ?? "")] = true;
        }
        else if (_tail is null)
        {
            Select(oldest);
        }
        else
        {
            _heldForTail.Enqueue(oldest);
        }
    }

    private void Select(Candidate candidate)
    {
        if (!_hasReported && candidate.Id is string id && _droppedIds[BitOf(id)] && !_foundAhead.Contains(id))
        {
            _hasReported = true;
            onIncomplete();
        }

        onSelected(new SelectedEntry(candidate.Entry, candidate.Position));
    }

    private int BitOf(string id) => id.GetHashCode(StringComparison.OrdinalIgnoreCase) & (_droppedIds.Length - 1);

    private readonly record struct Candidate(Entry Entry, string? Id, long Position);
}
