using LogWrap.Records;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Filtering;

namespace LogWrap.Tool.Printing;

/// <summary>
/// An entry to show, with the details that depend on earlier entries: its date, if that differs from the last date
/// shown, and the label of its container or file.
/// </summary>
internal readonly record struct SequencedEntry(Entry Entry, DateTime? NewDay, SourceLabel? Source)
{
    /// <summary>Whether the entry starts a group of --context, and so gets a separator.</summary>
    public bool FollowsGap { get; init; }

    /// <summary>The entry's output, if it has already been rendered.</summary>
    public OutputBuffer? Rows { get; init; }
}

/// <summary>Adds the details that depend on order to entries, so that any thread can render them.</summary>
internal sealed class EntrySequencer(ToolOptions options, EntryRenderer renderer, Action<SequencedEntry> onEntry)
{
    private readonly SourceLabeler _labeler = new(options.Labels);
    private DateTime? _lastDay = options.Today;
    private long? _lastPosition;

    public void Add(SelectedEntry selected)
    {
        (Entry entry, long position) = selected;
        DateTime? day = options is { Template: null, TimeFormat: not "" } ? entry.Time?.Date : null;
        DateTime? newDay = _lastDay is not null && day != _lastDay ? day : null;
        bool followsGap = options.Context > 0 && position > _lastPosition + 1;
        (_lastDay, _lastPosition) = (day ?? _lastDay, position);
        var sequenced = new SequencedEntry(entry, newDay, SourceOf(entry)) { FollowsGap = followsGap };
        onEntry(renderer.RenderIfOrderMatters(sequenced));
    }

    private SourceLabel? SourceOf(Entry entry)
    {
        if (entry.Source is not string name)
        {
            return null;
        }

        if (options.Template is not null)
        {
            return _labeler.GetPadded(name);
        }

        (int headerWidth, int? rowWidth) = renderer.MeasureHeader(entry);
        return _labeler.GetShortened(name, headerWidth, rowWidth);
    }
}
