using LogWrap.Ansi;

namespace LogWrap.Records;

/// <summary>Walks a record's style marks beside its rows, and knows what they have left in force.</summary>
internal struct StyleCursor(Record record, bool showsStyles)
{
    private readonly int _count = showsStyles ? record.Marks.Length : 0;
    private AnsiState _pen;

    // The next mark, where its sequences start, and how much of those before it the pen has seen.
    private int _next;
    private int _passed;
    private int _applied;

    /// <summary>The character that the next mark stands before.</summary>
    public int NextMarked { readonly get; private set; } =
        showsStyles && record.Marks.Length > 0 ? record.Marks[0].Index : int.MaxValue;

    /// <summary>Whether no style is in force.</summary>
    public readonly bool IsDefault => _applied == _passed && _pen.IsDefault;

    public readonly bool HasMarkAfter(int index) => _count > 0 && record.Marks[_count - 1].Index > index;

    /// <summary>Appends the sequences that stand before <see cref="NextMarked"/>.</summary>
    public void AppendNext(ref CharBuffer output)
    {
        int start = _passed;
        SkipTo(NextMarked + 1);
        output.Append(record.Sequences, start, _passed);
    }

    /// <summary>Takes up the marks before a character, without appending them.</summary>
    public void SkipTo(int index)
    {
        while (NextMarked < index)
        {
            ref readonly StyleMark mark = ref record.Marks[_next++];
            _passed = mark.SequencesEnd;
            NextMarked = _next < _count ? record.Marks[_next].Index : int.MaxValue;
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
            _pen.Open(record.Sequences.Span, ref output);
        }
    }

    public void Close(ref CharBuffer output)
    {
        if (!IsDefault)
        {
            ApplyPassed();
            _pen.Close(forLegacyParser: true, ref output);
        }
    }

    /// <summary>Takes it that no style is in force.</summary>
    public void Reset()
    {
        _pen = default;
        _applied = _passed;
    }

    private void ApplyPassed()
    {
        if (_applied < _passed)
        {
            _pen.Apply(record.Sequences.Span, _applied, _passed);
            _applied = _passed;
        }
    }
}
