using LogWrap.Ansi;

namespace LogWrap.Records;

/// <summary>Moves through a record's style marks as its rows are painted, and tracks the active style.</summary>
internal struct StyleCursor(Record record, bool showsStyles)
{
    private readonly int _count = showsStyles ? record.Marks.Length : 0;
    private AnsiState _state;

    // _nextMark indexes the record's marks. The other two are offsets in its escape sequences: how far the cursor has
    // moved, and how far _state has parsed. Parsing is put off until the state is needed.
    private int _nextMark;
    private int _passedEnd;
    private int _appliedEnd;

    /// <summary>The text index of the next mark, or <see cref="int.MaxValue"/> if no mark is left.</summary>
    public int NextMarkIndex { readonly get; private set; } =
        showsStyles && record.Marks.Length > 0 ? record.Marks[0].Index : int.MaxValue;

    /// <summary>Whether it is known that no style is active.</summary>
    public readonly bool IsDefault => _appliedEnd == _passedEnd && _state.IsDefault;

    public readonly bool HasMarkAfter(int index) => _count > 0 && record.Marks[_count - 1].Index > index;

    /// <summary>Appends the escape sequences of the marks at <see cref="NextMarkIndex"/>.</summary>
    public void AppendNext(ref CharBuffer output)
    {
        int start = _passedEnd;
        SkipTo(NextMarkIndex + 1);
        output.Append(record.Sequences, start, _passedEnd);
    }

    /// <summary>Moves past the marks before a text index. Their styles become active, but are not appended.</summary>
    public void SkipTo(int index)
    {
        while (NextMarkIndex < index)
        {
            ref readonly StyleMark mark = ref record.Marks[_nextMark++];
            _passedEnd = mark.SequencesEnd;
            NextMarkIndex = _nextMark < _count ? record.Marks[_nextMark].Index : int.MaxValue;
            if (mark.EndsStyles)
            {
                Reset();
            }
        }
    }

    public void Open(ref CharBuffer output)
    {
        if (!IsDefault)
        {
            ApplyPassed();
            _state.Open(record.Sequences.Span, ref output);
        }
    }

    public void Close(ref CharBuffer output)
    {
        if (!IsDefault)
        {
            ApplyPassed();
            _state.Close(forLegacyParser: true, ref output);
        }
    }

    /// <summary>Records that no style is active, without appending anything.</summary>
    public void Reset()
    {
        _state = default;
        _appliedEnd = _passedEnd;
    }

    private void ApplyPassed()
    {
        if (_appliedEnd < _passedEnd)
        {
            _state.Apply(record.Sequences.Span, _appliedEnd, _passedEnd);
            _appliedEnd = _passedEnd;
        }
    }
}
