using LogWrap.Ansi;

namespace LogWrap.Records;

/// <summary>Moves through a record's style marks as its rows are painted, and tracks the active style.</summary>
internal struct StyleCursor(Record record, bool showsStyles)
{
    private readonly int _count = showsStyles ? record.Marks.Length : 0;
    private StyleMark _current;
    private int _nextMark;

    // The foreign sequences are parsed only if a row ends inside their style. _foreign has parsed them this far.
    private AnsiState _foreign;
    private int _parsedEnd;

    /// <summary>The text index of the next mark, or <see cref="int.MaxValue"/> if no mark is left.</summary>
    public int NextMarkIndex { readonly get; private set; } =
        showsStyles && record.Marks.Length > 0 ? record.Marks[0].Index : int.MaxValue;

    public readonly bool IsDefault => _current is { Role: StyleRole.None, HasForeignStyle: false, IsMatch: false };

    public readonly bool HasMarkAfter(int index) => _count > 0 && record.Marks[_count - 1].Index > index;

    /// <summary>Moves past the next mark, and appends the escape sequences that change to its style.</summary>
    public void AppendNext(ref CharBuffer output)
    {
        StyleMark previous = _current;
        MoveNext();
        bool changesRole = _current.Role != previous.Role;
        output.Append(previous.IsMatch && !_current.IsMatch ? Palette.StyleOf(StyleRole.Match).Close : "");
        output.Append(changesRole ? Palette.StyleOf(previous.Role).Close : "");
        output.Append(record.Sequences, previous.SequencesEnd, _current.SequencesEnd);
        output.Append(changesRole ? Palette.StyleOf(_current.Role).Open : "");

        // Any other sequence might have ended the style of a match.
        output.Append(_current.IsMatch ? Palette.StyleOf(StyleRole.Match).Open : "");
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
            output.Append(Palette.StyleOf(_current.Role).Open);
            output.Append(_current.IsMatch ? Palette.StyleOf(StyleRole.Match).Open : "");
        }
    }

    public void Close(ref CharBuffer output)
    {
        if (!IsDefault)
        {
            output.Append(_current.IsMatch ? Palette.StyleOf(StyleRole.Match).Close : "");
            output.Append(Palette.StyleOf(_current.Role).Close);
            ParseForeignStyle().Close(forLegacyParser: true, ref output);
        }
    }

    /// <summary>Records that no style is active, without appending anything.</summary>
    public void Reset()
    {
        _current = new StyleMark(_current.Index, _current.SequencesEnd, StyleRole.None, HasForeignStyle: false);
        (_foreign, _parsedEnd) = (default, _current.SequencesEnd);
    }

    private void MoveNext()
    {
        _current = record.Marks[_nextMark++];
        NextMarkIndex = _nextMark < _count ? record.Marks[_nextMark].Index : int.MaxValue;
        if (!_current.HasForeignStyle)
        {
            (_foreign, _parsedEnd) = (default, _current.SequencesEnd);
        }
    }

    private AnsiState ParseForeignStyle()
    {
        _foreign.Apply(record.Sequences.Span, _parsedEnd, _current.SequencesEnd);
        _parsedEnd = _current.SequencesEnd;
        return _foreign;
    }
}
