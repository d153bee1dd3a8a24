namespace LogWrap.Records;

/// <summary>Enumerates a record's wrapped rows. The console, the pane and the pane's heights all come from here.</summary>
internal ref struct RecordRows(Record record, int width, LongWords longWords)
{
    private readonly ReadOnlySpan<char> _text = record.Text;
    private ReadOnlySpan<Block> _blocks = record.Blocks;
    private WrapEnumerator _lines;
    private int _offset;

    public int Start { get; private set; }

    public int End { get; private set; }

    public int Indent { get; private set; }

    public int Width { get; private set; }

    /// <summary>Whether the layout starts this row at column 0.</summary>
    public bool IsFlush { get; private set; }

    public bool MoveNext()
    {
        IsFlush = false;
        if (_lines.MoveNext())
        {
            return TakeLine();
        }

        if (_blocks.IsEmpty)
        {
            return false;
        }

        ref readonly Block block = ref _blocks[0];
        _blocks = _blocks[1..];
        _offset = block.Start;
        _lines = Wrap(block);
        IsFlush = block.FirstIndent == 0;
        if (_lines.MoveNext())
        {
            return TakeLine();
        }

        // A block with nothing to show is a blank row if the layout ended it.
        Start = End = block.End;
        Indent = Width = 0;
        return block.Next > block.End;
    }

    private bool TakeLine()
    {
        Start = _offset + _lines.Position.Start;
        End = _offset + _lines.Position.End;
        Width = _lines.Position.Width;
        Indent = _lines.Current.Indent;
        return true;
    }

    private readonly WrapEnumerator Wrap(in Block block)
    {
        var options = new WrapOptions
        {
            FirstLineIndent = block.FirstIndentAt(width),
            Indent = block.LaterIndentAt(width),
            FollowIndentation = true,
            LongWords = longWords,
        };
        return new WrapEnumerator(_text[block.Start..block.End], width, options)
        {
            // Deeply nested text keeps a quarter of the width to be read in.
            MaxFollowedIndent = width - width / 4,
            HeaderLength = block.HeaderLengthAt(width),
        };
    }
}
