using LogWrap.Records;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Printing;

/// <summary>An entry that is to be shown, with all that depends on those before it.</summary>
/// <param name="Entry">The entry.</param>
/// <param name="NewDay">Its date, if that differs from the last one shown.</param>
/// <param name="Source">What stands for its container or file.</param>
internal readonly record struct ListedEntry(Entry Entry, DateTime? NewDay, SourceName? Source);

/// <summary>Takes the entries in order, and passes on those that are shown, which any thread can then print.</summary>
internal sealed class Listing(Settings settings, EntryPrinter printer, Action<ListedEntry> pass)
{
    private readonly SourceNames _sources = new(settings.Labels);
    private DateTime? _day;

    public void Add(Entry entry)
    {
        if (!settings.Filters.Keep(entry))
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
        pass(new ListedEntry(entry, newDay, SourceOf(entry)));
    }

    private SourceName? SourceOf(Entry entry)
    {
        if (entry.Source is not string name)
        {
            return null;
        }

        if (settings.Template is not null)
        {
            return _sources.Whole(name);
        }

        (int rest, int? width) = printer.MeasureHeader(entry);
        return _sources.Fitted(name, rest, width);
    }
}
