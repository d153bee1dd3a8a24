using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Filtering;

/// <summary>Selects the entries that pass the filter, with their context, and keeps only the last for --tail.</summary>
/// <param name="filter">The filter.</param>
/// <param name="context">The number of entries to select before and after each match.</param>
/// <param name="tail">The number of matches to keep until <see cref="ReleaseTail"/>, or null to hold none back.</param>
/// <param name="onSelected">Receives the entries to show, in order.</param>
internal sealed class EntrySelector(EntryFilter filter, int context, int? tail, Action<SelectedEntry> onSelected)
    : IEntrySelector
{
    private readonly Queue<SelectedEntry> _before = [];
    private readonly Queue<SelectedEntry> _held = [];
    private readonly Queue<long> _heldMatches = [];
    private int? _tail = tail;
    private long _position;
    private int _remainingAfter;

    public bool HasMatch { get; private set; }

    public void Add(Entry entry)
    {
        var selected = new SelectedEntry(entry, _position++);
        if (filter.Allows(entry))
        {
            SelectMatch(selected);
        }
        else if (_remainingAfter > 0)
        {
            _remainingAfter--;
            Select(selected);
        }
        else if (context > 0)
        {
            _before.Enqueue(selected);
            if (_before.Count > context)
            {
                _before.Dequeue();
            }
        }
    }

    public void Flush()
    {
        // Only --tail holds selected entries back.
    }

    public void ReleaseTail()
    {
        _tail = null;
        while (_held.TryDequeue(out SelectedEntry selected))
        {
            onSelected(selected);
        }
    }

    private void SelectMatch(SelectedEntry match)
    {
        while (_before.TryDequeue(out SelectedEntry earlier))
        {
            Select(earlier);
        }

        // A continuation may match --grep when the start of its record did not. The start is then shown first.
        bool continuesSelected = match.Entry.ContinuedRecord is { IsSelected: true };
        if (match.Entry.ContinuedRecord is { IsSelected: false } start)
        {
            Select(match with { Entry = start });
        }

        (match.Entry.ContinuedRecord ?? match.Entry).IsMatch = HasMatch = true;
        Select(match);
        _remainingAfter = context;
        if (_tail is int count && !continuesSelected)
        {
            _heldMatches.Enqueue(match.Position);
            DropAllButLastMatches(count);
        }
    }

    private void Select(SelectedEntry selected)
    {
        selected.Entry.IsSelected = true;
        if (_tail is null)
        {
            onSelected(selected);
        }
        else if (_tail > 0)
        {
            _held.Enqueue(selected);
        }
    }

    private void DropAllButLastMatches(int count)
    {
        if (_heldMatches.Count > count)
        {
            _heldMatches.Dequeue();
        }

        while (_held.TryPeek(out SelectedEntry first) && first.Position < _heldMatches.Peek() - context)
        {
            _held.Dequeue();
        }
    }
}
