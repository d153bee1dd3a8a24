using LogWrap.Ansi;

namespace LogWrap.Records;

/// <summary>Moves through a record's style marks as its rows are painted, and tracks the active style.</summary>
internal struct StyleCursor(Record record, bool showsStyles, Palette palette)
{
    private readonly int _count = showsStyles ? record.Marks.Length : 0;
    private int _nextMark;
    private StyleMark _current;

    // The foreign sequences are parsed only if a row ends inside their style. The offsets in those sequences are
    // how far _foreign has parsed them, and where no foreign style was last active.
    private AnsiState _foreign;
    private int _parsedEnd;
    private int _plainEnd;

    /// <summary>The text index of the next mark, or <see cref="int.MaxValue"/> if no mark is left.</summary>
    public int NextMarkIndex { readonly get; private set; } =
        showsStyles && record.Marks.Length > 0 ? record.Marks[0].Index : int.MaxValue;

    public readonly bool IsDefault => !_current.HasOwnStyle && !_current.HasForeignStyle;

    public readonly bool HasMarkAfter(int index) => _count > 0 && record.Marks[_count - 1].Index > index;

    /// <summary>Moves past the marks at <see cref="NextMarkIndex"/>, and appends their escape sequences.</summary>
    public void AppendNext(ref CharBuffer output)
    {
        // The foreign sequences of neighbouring marks are copied together, because a theme has two for each token.
        int copiedEnd = _current.SequencesEnd;
        for (int index = NextMarkIndex; NextMarkIndex == index;)
        {
            StyleMark previous = _current;
            MoveNext();
            if (previous.HasOwnStyle || _current.HasOwnStyle)
            {
                output.Append(record.Sequences, copiedEnd, _current.SequencesEnd);
                copiedEnd = _current.SequencesEnd;
                AppendChange(previous, _current, ref output);
            }
        }

        if (copiedEnd < _current.SequencesEnd)
        {
            output.Append(record.Sequences, copiedEnd, _current.SequencesEnd);
        }
    }

    /// <summary>Moves past the marks before a text index. Their styles become active, but are not appended.</summary>
    public void SkipTo(int index)
    {
        while (NextMarkIndex < index)
        {
            MoveNext();
        }
    }

    public void Open(ref CharBuffer output)
    {
        if (!IsDefault)
        {
            ParseForeignStyle().Open(record.Sequences.Span, ref output);
            AppendChange(from: default, to: _current, ref output);
        }
    }

    public void Close(ref CharBuffer output)
    {
        if (!IsDefault)
        {
            AppendChange(from: _current, to: default, ref output);
            ParseForeignStyle().Close(forLegacyParser: true, ref output);
        }
    }

    /// <summary>Records that no style is active, without appending anything.</summary>
    public void Reset()
    {
        _current = new StyleMark(_current.Index, _current.SequencesEnd, StyleRole.None, HasForeignStyle: false);
        _plainEnd = _current.SequencesEnd;
    }

    private readonly void AppendChange(StyleMark from, StyleMark to, ref CharBuffer output)
    {
        if (from.Role != to.Role)
        {
            output.Append(palette[from.Role].Close);
            output.Append(palette[to.Role].Open);
        }

        // A match's style is opened again at every mark, because any other sequence might have ended it.
        if (from.IsMatch || to.IsMatch)
        {
            Style match = palette[StyleRole.Match];
            output.Append(to.IsMatch ? match.Open : match.Close);
        }
    }

    private void MoveNext()
    {
        _current = record.Marks[_nextMark++];
        NextMarkIndex = _nextMark < _count ? record.Marks[_nextMark].Index : int.MaxValue;
        _plainEnd = _current.HasForeignStyle ? _plainEnd : _current.SequencesEnd;
    }

    private AnsiState ParseForeignStyle()
    {
        if (_plainEnd >= _parsedEnd)
        {
            (_foreign, _parsedEnd) = (default, _plainEnd);
        }

        _foreign.Apply(record.Sequences.Span, _parsedEnd, _current.SequencesEnd);
        _parsedEnd = _current.SequencesEnd;
        return _foreign;
    }
}
