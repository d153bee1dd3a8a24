using LogWrap.Records;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Printing;

/// <summary>
/// An entry to show, with the details that depend on earlier entries: its date, if that differs from the last date
/// shown, and the label of its container or file.
/// </summary>
internal readonly record struct SequencedEntry(Entry Entry, DateTime? NewDay, SourceLabel? Source)
{
    /// <summary>The entry's output, if it has already been rendered.</summary>
    public OutputBuffer? Rows { get; init; }
}

/// <summary>Filters entries and adds the details that depend on order, so that any thread can render them.</summary>
internal sealed class EntrySequencer(ToolOptions options, EntryRenderer renderer, Action<SequencedEntry> onEntry)
{
    private readonly SourceLabeler _labeler = new(options.Labels);
    private DateTime? _lastDay;

    public void Add(Entry entry)
    {
        if (!options.Filter.Allows(entry))
        {
            return;
        }

        // A continuation may match --grep when the start of its record did not. The start is then shown first.
        if (entry.ContinuedRecord is { HasBeenShown: false } start)
        {
            Show(start);
        }

        Show(entry);
    }

    private void Show(Entry entry)
    {
        entry.HasBeenShown = true;
        DateTime? day = options.Template is null ? entry.Time?.Date : null;
        DateTime? newDay = _lastDay is not null && day != _lastDay ? day : null;
        _lastDay = day ?? _lastDay;
        onEntry(renderer.RenderIfOrderMatters(new SequencedEntry(entry, newDay, SourceOf(entry))));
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
