using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Filtering;

/// <summary>An entry to show, and its position among all the entries that were read.</summary>
internal readonly record struct SelectedEntry(Entry Entry, long Position);

/// <summary>Receives every entry, and passes on the entries to show.</summary>
internal interface IEntrySelector
{
    /// <summary>Whether any entry has passed the filters.</summary>
    bool HasMatch { get; }

    void Add(Entry entry);

    /// <summary>Passes on every entry that is already certain to be shown, because no input is ready.</summary>
    void Flush();

    /// <summary>Reports the end of the existing entries, and passes on those that --tail has kept.</summary>
    void ReleaseTail();
}
