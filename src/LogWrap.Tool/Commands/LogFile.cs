using LogWrap.Tool.Entries;
using LogWrap.Tool.Reading;

namespace LogWrap.Tool.Commands;

/// <summary>One file that is being read, whose entries are taken one at a time.</summary>
/// <param name="path">As the user gave it.</param>
/// <param name="label">What stands before its entries, if anything.</param>
/// <param name="feed">Its entries, which this then owns.</param>
internal sealed class LogFile(string path, string? label, EntryFeed feed) : IDisposable
{
    private List<Entry> _batch = [];
    private int _next;

    public string Path => path;

    public Timeline Timeline { get; } = new();

    public Exception? Failure => feed.Failure;

    public bool HasEntries { get; private set; }

    public bool HasLevels { get; private set; }

    public bool HasDates { get; private set; }

    public bool HasEnded { get; private set; }

    /// <summary>Whether all that a followed file held at first has been taken.</summary>
    public bool HasCaughtUp { get; private set; }

    /// <summary>Gives null when <see cref="TryRefill"/> is needed.</summary>
    public Entry? Take()
    {
        if (_next == _batch.Count)
        {
            return null;
        }

        Entry entry = _batch[_next++];
        HasEntries = true;
        HasLevels |= entry.Level is not null;
        HasDates |= entry.NearestTime is not null;
        if (label is not null)
        {
            entry.Source = entry.Source is null ? label : $"{label}/{entry.Source}";
        }

        return entry;
    }

    /// <returns>Whether anything has happened in time.</returns>
    public bool TryRefill(int milliseconds)
    {
        List<Entry>? batch = feed.Take(milliseconds);
        (_batch, _next) = (batch ?? [], 0);
        HasCaughtUp |= batch is [];
        HasEnded = batch is null && feed.HasEnded;
        return batch is not null || HasEnded;
    }

    public void Dispose() => feed.Dispose();
}
