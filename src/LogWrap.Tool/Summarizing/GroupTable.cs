using System.Runtime.InteropServices;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Summarizing;

/// <summary>
/// The groups of one level, in bounded memory. Each level has a table of its own, so that routine records cannot take
/// the room of errors.
/// </summary>
/// <remarks>
/// A word such as a user's name varies without looking so. Once several groups differ in one word only, they become
/// one group, which also takes later messages that have any other word there.
/// </remarks>
internal sealed class GroupTable
{
    public const int MaxGroups = 1000;
    public const int MaxRequests = 500_000;

    // With fewer groups than this, the word is likely to tell events apart, as "started" and "stopped" do.
    private const int MinGroupsToMerge = 4;

    private readonly Dictionary<ulong, SummaryGroup> _groups = [];

    // Both of these have the key that a message would have if one of its constant words were variable.
    private readonly Dictionary<ulong, List<ulong>> _similarGroups = [];
    private readonly HashSet<ulong> _mergedKeys = [];

    private SummaryGroup? _overflow;
    private int _roomForRequests = MaxRequests;

    public IEnumerable<SummaryGroup> Groups => _overflow is null ? _groups.Values : _groups.Values.Append(_overflow);

    public bool IsFull => _groups.Count >= MaxGroups;

    /// <param name="key">The record's key.</param>
    /// <param name="widerKeys">For each word that may turn out to vary, the key without that word.</param>
    public SummaryGroup? Find(ulong key, ReadOnlySpan<ulong> widerKeys)
    {
        SummaryGroup? group = _groups.GetValueOrDefault(key);
        for (int index = 0; group is null && index < widerKeys.Length; index++)
        {
            group = _mergedKeys.Contains(widerKeys[index]) ? _groups[widerKeys[index]] : null;
        }

        return group;
    }

    /// <summary>Adds an empty group, and returns the group that its record belongs in.</summary>
    public SummaryGroup Add(ulong key, ReadOnlySpan<ulong> widerKeys, SummaryGroup group)
    {
        _groups.Add(key, group);
        foreach (ulong widerKey in widerKeys)
        {
            List<ulong> similar = CollectionsMarshal.GetValueRefOrAddDefault(_similarGroups, widerKey, out _) ??= [];
            similar.RemoveAll(other => !_groups.ContainsKey(other) || _mergedKeys.Contains(other));
            similar.Add(key);
            if (similar.Count == MinGroupsToMerge)
            {
                return Merge(similar, widerKey);
            }
        }

        return group;
    }

    public SummaryGroup OverflowFor(Entry entry) => _overflow ??= new() { Level = entry.Level, IsOverflow = true };

    public void Count(SummaryGroup group, Entry entry, string? traceId) =>
        group.Add(entry, traceId, ref _roomForRequests);

    private SummaryGroup Merge(List<ulong> keys, ulong widerKey)
    {
        foreach (ulong key in keys)
        {
            _groups.Remove(key, out SummaryGroup? group);
            if (!_groups.TryAdd(widerKey, group!))
            {
                _groups[widerKey].Add(group!);
            }
        }

        _similarGroups.Remove(widerKey);
        _mergedKeys.Add(widerKey);
        return _groups[widerKey];
    }
}
