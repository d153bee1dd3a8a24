using LogWrap.Records;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Printing;

/// <summary>An entry that is to be shown, with all that depends on those before it.</summary>
/// <param name="Entry">The entry.</param>
/// <param name="NewDay">Its date, if that differs from the last one shown.</param>
/// <param name="Source">What stands for its container or file.</param>
internal readonly record struct SequencedEntry(Entry Entry, DateTime? NewDay, SourceLabel? Source);

/// <summary>Takes the entries in order, and passes on those that are shown, which any thread can then print.</summary>
internal sealed class EntrySequencer(ToolOptions settings, EntryRenderer printer, Action<SequencedEntry> pass)
{
    private readonly SourceLabeler _sources = new(settings.Labels);
    private DateTime? _day;

    public void Add(Entry entry)
    {
        if (!settings.Filter.Allows(entry))
        {
            return;
        }

        // A line that came late may be the first to match.
        if (entry.Start is { HasBeenShown: false } start)
        {
            Show(start);
        }

        Show(entry);
    }

    private void Show(Entry entry)
    {
        entry.HasBeenShown = true;
        DateTime? day = settings.Template is null ? entry.Time?.Date : null;
        DateTime? newDay = _day is not null && day != _day ? day : null;
        _day = day ?? _day;
        pass(new SequencedEntry(entry, newDay, SourceOf(entry)));
    }

    private SourceLabel? SourceOf(Entry entry)
    {
        if (entry.Source is not string name)
        {
            return null;
        }

        if (settings.Template is not null)
        {
            return _sources.GetPadded(name);
        }

        (int rest, int? width) = printer.MeasureHeader(entry);
        return _sources.GetShortened(name, rest, width);
    }
}
