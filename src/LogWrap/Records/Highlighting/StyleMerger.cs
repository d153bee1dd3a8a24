using LogWrap.Ansi;
using LogWrap.Buffers;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>Merges new styled ranges, which must be added in text order, with a draft's existing style marks.</summary>
internal sealed class StyleMerger
{
    private PooledBuffer<StyleMark> _marks = new(new StyleMark[64]);
    private CharBuffer _sequences = new(new char[512]);

    // The index of the draft's next mark to copy, and the style that the marks before it leave active.
    private int _next;
    private AnsiState _state;

    public int MarkCount => _marks.Length;

    /// <summary>
    /// Styles a range, unless that would overlap an existing style or split a grapheme cluster. Cyan is the exception:
    /// an adapter gives it to any argument of a message, so a more specific style replaces it.
    /// </summary>
    public void TryAdd(RecordDraft draft, int start, int end, Style style)
    {
        CopyMarksThrough(draft, start);
        int after = _next;
        while (after < draft.Marks.Length && draft.Marks[after].Index < end && IsArgumentMark(draft, after))
        {
            after++;
        }

        bool containsMark = after < draft.Marks.Length && draft.Marks[after].Index < end;
        bool startsInArgument = OpensArgument(draft, _next - 1);

        // An escape sequence inside a grapheme cluster, such as after a keycap emoji's digit, changes how it is drawn.
        ReadOnlySpan<char> text = draft.Text.Span;
        bool splitsCluster = Cluster.JoinedLengthAt(text, start) > 0 || Cluster.JoinedLengthAt(text, end) > 0;
        if (!(_state.IsDefault || startsInArgument) || containsMark || splitsCluster)
        {
            return;
        }

        if (startsInArgument)
        {
            Add(start, Style.Cyan.Close, endsStyles: true);
        }

        Add(start, style.Open, endsStyles: false);
        Add(end, style.Close, endsStyles: true);
        (_next, _state) = (after, default);
        if (OpensArgument(draft, after - 1))
        {
            Add(end, Style.Cyan.Open, endsStyles: false);
        }
    }

    /// <summary>Styles a range on top of any styles that the draft already has there.</summary>
    public void Overlay(RecordDraft draft, int start, int end, Style style)
    {
        // Any existing mark might end the new style, so the style is opened again after each mark.
        for (int index = start; index < end; index = _next < draft.Marks.Length ? draft.Marks[_next].Index : end)
        {
            CopyMarksThrough(draft, index);
            Add(index, style.Open, endsStyles: false);
        }

        Add(end, style.Close, endsStyles: false);
    }

    /// <summary>Replaces the draft's marks with the merged marks, and resets this merger for reuse.</summary>
    public void Finish(RecordDraft draft)
    {
        CopyMarksThrough(draft, int.MaxValue);
        draft.SwapStyles(ref _marks, ref _sequences);
        _marks.Dispose();
        _sequences.Dispose();
        (_next, _state) = (0, default);
    }

    private void CopyMarksThrough(RecordDraft draft, int index)
    {
        // Escape sequences before the last mark that ends all styles do not need to be parsed.
        int unparsedStart = SequencesStart(draft);
        for (; _next < draft.Marks.Length && draft.Marks[_next].Index <= index; _next++)
        {
            StyleMark mark = draft.Marks[_next];
            _sequences.Append(draft.Sequences, SequencesStart(draft), mark.SequencesEnd);
            _marks.Append(mark with { SequencesEnd = _sequences.Length });
            if (mark.EndsStyles)
            {
                (_state, unparsedStart) = (default, mark.SequencesEnd);
            }
        }

        if (unparsedStart < SequencesStart(draft))
        {
            _state.Apply(draft.Sequences.Span, unparsedStart, SequencesStart(draft));
        }
    }

    private static bool IsArgumentMark(RecordDraft draft, int mark) =>
        OpensArgument(draft, mark) || (draft.Marks[mark].EndsStyles && OpensArgument(draft, mark - 1));

    // An adapter's own style is followed by a mark that ends it, which colours from logged text never are.
    private static bool OpensArgument(RecordDraft draft, int mark) =>
        mark >= 0 && mark + 1 < draft.Marks.Length && draft.Marks[mark + 1].EndsStyles
        && draft.Sequences[mark > 0 ? draft.Marks[mark - 1].SequencesEnd : 0, draft.Marks[mark].SequencesEnd]
            .SequenceEqual(Style.Cyan.Open);

    private int SequencesStart(RecordDraft draft) => _next > 0 ? draft.Marks[_next - 1].SequencesEnd : 0;

    private void Add(int index, ReadOnlySpan<char> sequences, bool endsStyles)
    {
        _sequences.Append(sequences);
        _marks.Append(new StyleMark(index, _sequences.Length, endsStyles));
    }
}
