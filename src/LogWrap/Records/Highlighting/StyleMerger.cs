using LogWrap.Ansi;
using LogWrap.Buffers;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>Adds runs of style, in order, among the marks that a draft has. Those win wherever the two meet.</summary>
internal sealed class StyleMerger
{
    private PooledBuffer<StyleMark> _marks = new(new StyleMark[64]);
    private CharBuffer _sequences = new(new char[512]);

    // The draft's next mark, and what those before it have left in force.
    private int _next;
    private AnsiState _pen;

    public int MarkCount => _marks.Length;

    public void TryAdd(RecordDraft draft, int start, int end, Style style)
    {
        CopyMarksThrough(draft, start);
        bool meetsMark = _next < draft.Marks.Length && draft.Marks[_next].Index < end;

        // A sequence inside a cluster, as after a keycap's digit, changes how it is drawn.
        bool splitsCluster = Cluster.JoinedAt(draft.Text.Span, start) + Cluster.JoinedAt(draft.Text.Span, end) > 0;
        if (_pen.IsDefault && !meetsMark && !splitsCluster)
        {
            Add(start, style.Open, endsStyles: false);
            Add(end, style.Close, endsStyles: true);
        }
    }

    /// <summary>Adds a style that holds beside the draft's own.</summary>
    public void Overlay(RecordDraft draft, int start, int end, Style style)
    {
        // Any mark may end it, so it is opened again after each.
        for (int index = start; index < end; index = _next < draft.Marks.Length ? draft.Marks[_next].Index : end)
        {
            CopyMarksThrough(draft, index);
            Add(index, style.Open, endsStyles: false);
        }

        Add(end, style.Close, endsStyles: false);
    }

    /// <summary>Gives the draft its new marks.</summary>
    public void Finish(RecordDraft draft)
    {
        CopyMarksThrough(draft, int.MaxValue);
        draft.SwapStyles(ref _marks, ref _sequences);
        _marks.Dispose();
        _sequences.Dispose();
        (_next, _pen) = (0, default);
    }

    private void CopyMarksThrough(RecordDraft draft, int index)
    {
        // Styles that have been ended again need not be read.
        int unread = SequencesStart(draft);
        for (; _next < draft.Marks.Length && draft.Marks[_next].Index <= index; _next++)
        {
            StyleMark mark = draft.Marks[_next];
            Add(mark.Index, draft.Sequences[SequencesStart(draft), mark.SequencesEnd], mark.EndsStyles);
            if (mark.EndsStyles)
            {
                (_pen, unread) = (default, mark.SequencesEnd);
            }
        }

        if (unread < SequencesStart(draft))
        {
            _pen.Apply(draft.Sequences.Span, unread, SequencesStart(draft));
        }
    }

    private int SequencesStart(RecordDraft draft) => _next > 0 ? draft.Marks[_next - 1].SequencesEnd : 0;

    private void Add(int index, ReadOnlySpan<char> sequences, bool endsStyles)
    {
        _sequences.Append(sequences);
        _marks.Append(new StyleMark(index, _sequences.Length, endsStyles));
    }
}
