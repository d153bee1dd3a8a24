using LogWrap.Buffers;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>Merges new styled ranges, which must be added in text order, with a draft's existing style marks.</summary>
internal sealed class StyleMerger
{
    private PooledBuffer<StyleMark> _marks = new(new StyleMark[64]);

    // The index of the draft's next mark to copy, and the mark before it.
    private int _next;
    private StyleMark _current;

    public int MarkCount => _marks.Length;

    /// <summary>Gives a range a role, unless a part of it has a style already or it would split a character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void TryAdd(RecordDraft draft, int start, int end, StyleRole role)
    {
        CopyMarksThrough(draft, start);
        int after = _next;
        StyleMark last = _current;
        while (CanReplace(last) && after < draft.Marks.Length && draft.Marks[after].Index < end)
        {
            last = draft.Marks[after++];
        }

        // An escape sequence inside a grapheme cluster, such as after a keycap emoji's digit, changes how it is drawn.
        ReadOnlySpan<char> text = draft.Text.Span;
        bool splitsCluster =
            GraphemeCluster.JoinedLengthAt(text, start) > 0 || GraphemeCluster.JoinedLengthAt(text, end) > 0;
        if (CanReplace(last) && !splitsCluster)
        {
            _marks.Append(_current with { Index = start, Role = role });
            _marks.Append(last with { Index = end });
            (_next, _current) = (after, last);
        }
    }

    /// <summary>Marks a range as a match of a search, on top of any styles that the draft already has there.</summary>
    public void AddMatch(RecordDraft draft, int start, int end)
    {
        foreach (ref StyleMark mark in MarksOf(draft, start, end))
        {
            mark = mark with { IsMatch = true };
        }
    }

    /// <summary>Gives a role to the parts of a range that have no role.</summary>
    public void Fill(RecordDraft draft, int start, int end, StyleRole role)
    {
        foreach (ref StyleMark mark in start < end ? MarksOf(draft, start, end) : [])
        {
            mark = mark.Role == StyleRole.None ? mark with { Role = role } : mark;
        }
    }

    /// <summary>Replaces the draft's marks with the merged marks, and resets this merger for reuse.</summary>
    public void Finish(RecordDraft draft)
    {
        CopyMarksThrough(draft, int.MaxValue);
        draft.SwapMarks(ref _marks);
        _marks.Dispose();
        (_next, _current) = (0, default);
    }

    /// <summary>Adds a mark at each end of a range, and returns the marks that style the range.</summary>
    private Span<StyleMark> MarksOf(RecordDraft draft, int start, int end)
    {
        CopyMarksThrough(draft, start);
        int first = _marks.Length;
        _marks.Append(_current with { Index = start });
        CopyMarksThrough(draft, end - 1);
        _marks.Append(_current with { Index = end });
        return _marks.Span[first..^1];
    }

    private bool CanReplace(StyleMark mark) =>
        mark is { Role: StyleRole.None or StyleRole.Argument, HasForeignStyle: false }
        && mark.SequencesEnd == _current.SequencesEnd;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CopyMarksThrough(RecordDraft draft, int index)
    {
        while (_next < draft.Marks.Length && draft.Marks[_next].Index <= index)
        {
            _current = draft.Marks[_next++];
            _marks.Append(_current);
        }
    }
}
