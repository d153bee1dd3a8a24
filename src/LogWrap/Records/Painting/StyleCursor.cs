using LogWrap.Ansi;

namespace LogWrap.Records;

/// <summary>Moves through a record's style marks as its rows are painted, and tracks the active style.</summary>
internal struct StyleCursor(Record record, bool showsStyles, Palette palette)
{
    private static readonly StyleMark Unstyled;

    private readonly StyleMark[] _marks = record.Marks.Array;
    private readonly int _count = showsStyles ? record.Marks.Length : 0;
    private int _nextMark;

    // The foreign sequences are parsed only if a row ends inside their style. This is the style after the sequences
    // that have been parsed so far.
    private AnsiState _foreign;
    private int _parsedEnd;

    /// <summary>The text index of the next mark, or <see cref="int.MaxValue"/> if no mark is left.</summary>
    public int NextMarkIndex { readonly get; private set; } =
        showsStyles && record.Marks.Length > 0 ? record.Marks[0].Index : int.MaxValue;

    public readonly bool IsDefault => Current is { HasOwnStyle: false, HasForeignStyle: false };

    private readonly ref readonly StyleMark Current => ref _nextMark > 0 ? ref _marks[_nextMark - 1] : ref Unstyled;

    public readonly bool HasMarkAfter(int index) => _count > 0 && _marks[_count - 1].Index > index;

    /// <summary>Moves past the marks at <see cref="NextMarkIndex"/>, and appends their escape sequences.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AppendNext(ref CharBuffer output)
    {
        // The foreign sequences of neighbouring marks are copied together, because a theme has two for each token.
        ref readonly StyleMark current = ref Current;
        int copiedEnd = current.SequencesEnd;
        for (int index = NextMarkIndex; NextMarkIndex == index; MoveNext())
        {
            ref readonly StyleMark next = ref _marks[_nextMark];
            if (current.HasOwnStyle || next.HasOwnStyle)
            {
                AppendForeignSequences(copiedEnd, next.SequencesEnd, ref output);
                copiedEnd = next.SequencesEnd;
                AppendChange(current, next, ref output);
            }

            current = ref next;
        }

        AppendForeignSequences(copiedEnd, current.SequencesEnd, ref output);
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
            AppendChange(from: Unstyled, to: Current, ref output);
        }
    }

    public void Close(ref CharBuffer output)
    {
        if (!IsDefault)
        {
            AppendChange(from: Current, to: Unstyled, ref output);
            ParseForeignStyle().Close(forLegacyParser: true, ref output);
        }
    }

    private readonly void AppendForeignSequences(int start, int end, ref CharBuffer output)
    {
        if (start < end)
        {
            output.Append(record.Sequences, start, end);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly void AppendChange(in StyleMark from, in StyleMark to, ref CharBuffer output)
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

    private void MoveNext() => NextMarkIndex = ++_nextMark < _count ? _marks[_nextMark].Index : int.MaxValue;

    private AnsiState ParseForeignStyle()
    {
        if (_parsedEnd < Current.SequencesEnd)
        {
            int start = record.ActiveSequencesStart(_nextMark, _parsedEnd);
            _foreign = start > _parsedEnd ? default : _foreign;
            _foreign.Apply(record.Sequences.Span, start, Current.SequencesEnd);
            _parsedEnd = Current.SequencesEnd;
        }

        return _foreign;
    }
}
