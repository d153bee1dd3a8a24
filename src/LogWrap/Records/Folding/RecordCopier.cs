using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>Copies a record into a draft from start to end, while the caller skips or replaces parts of it.</summary>
internal struct RecordCopier(Record source, RecordDraft target)
{
    private int _index;
    private int _mark;

    /// <summary>Starts a block with the same indents, and copies its header.</summary>
    public void StartBlock(in Block block)
    {
        SkipTo(block.Start, withEndMarks: false);
        int offset = target.Text.Length - block.Start;
        target.OpenBlock = block with { Start = block.Start + offset, LabelEnd = block.LabelEnd + offset };
        target.OpenBlock.IsComplex = true;
        if (block.HeaderLength > 0)
        {
            CopyTo(block.Start + block.HeaderLength);
        }
    }

    public void EndBlock(in Block block)
    {
        ReadOnlySpan<char> text = source.Text[block.Start, block.End];
        bool endsLine = text is [.., char last] && LineEnds.Is(last);
        SkipTo(block.End - (endsLine ? 1 : 0));
        Append(endsLine ? "\n" : "");
        SkipTo(block.End);
        target.EndBlock(source.Text[block.End, block.Next]);
    }

    /// <summary>Copies the text and style marks up to an index, including the marks at that index.</summary>
    public void CopyTo(int end)
    {
        for (; _mark < source.Marks.Length && source.Marks[_mark].Index <= end; _mark++)
        {
            CopyText(source.Marks[_mark].Index);
            CopyMark(_mark);
        }

        CopyText(end);
    }

    /// <summary>
    /// Skips the text up to an index, but copies the style marks that still affect later text. The marks at that index
    /// are included only if <paramref name="withEndMarks"/> is true.
    /// </summary>
    public void SkipTo(int end, bool withEndMarks = true)
    {
        int first = _mark;
        for (; _mark < source.Marks.Length && source.Marks[_mark].Index < end + (withEndMarks ? 1 : 0); _mark++)
        {
            first = source.Marks[_mark].HasForeignStyle ? first : _mark;
        }

        for (; first < _mark; first++)
        {
            CopyMark(first);
        }

        _index = Math.Max(_index, end);
    }

    /// <summary>Appends text that needs no escaping.</summary>
    public readonly void Append(ReadOnlySpan<char> text) => target.Text.Append(text);

    private void CopyText(int end)
    {
        Append(source.Text[_index, end]);
        _index = end;
    }

    private readonly void CopyMark(int index)
    {
        StyleMark mark = source.Marks[index];
        int start = index > 0 ? source.Marks[index - 1].SequencesEnd : 0;
        target.AppendMark(mark, source.Sequences[start, mark.SequencesEnd]);
    }
}
