using LogWrap.Records;
using LogWrap.Wrapping;

namespace LogWrap.Panes;

/// <summary>A record kept unwrapped, with its height at the width last asked for.</summary>
internal sealed class StoredRecord(in Record record, RecordLevel level)
{
    private readonly string _text = record.Text.ToString();
    private readonly Block[] _blocks = record.Blocks.ToArray();
    private readonly RecordOptions _options = record.Options;
    private readonly bool _isPlain = record.IsPlain;
    private readonly long _unshown = record.Unshown;

    // The width in the high half and the height in the low one, so that threads need no lock to share them.
    private long _measured;

    public RecordLevel Level => level;

    public int Length => _text.Length;

    public Record Record => new(_text, _blocks, _options, _isPlain, _unshown);

    public Record WithoutStyles()
    {
        if (_isPlain)
        {
            return Record;
        }

        var text = new CharBuffer();
        try
        {
            Block[] blocks = [.. _blocks];
            foreach (ref Block block in blocks.AsSpan())
            {
                ReadOnlySpan<char> source = _text.AsSpan(block.Start..block.Next);
                int lineEndLength = block.Next - block.End;
                block.HeaderLength = EscapeSequence.LengthWithout(source[..block.HeaderLength]);
                block.Start = text.Length;
                EscapeSequence.Strip(source, ref text);
                block.Next = text.Length;
                block.End = block.Next - lineEndLength;
            }

            return new Record(text.Text.ToString(), blocks, _options with { Color = false }, isPlain: false, _unshown);
        }
        finally
        {
            text.Dispose();
        }
    }

    // No row may be wider than a pane, so a word cannot be kept whole.
    public RecordRows Rows(int width) => new(
        Record, Math.Min(width, _options.Width ?? width), _options.LongWords == LongWords.Keep ? LongWords.CutAtPunctuation : _options.LongWords);

    public int Height(int width)
    {
        long measured = Volatile.Read(ref _measured);
        if (measured >> 32 != width)
        {
            measured = (long)width << 32;
            for (RecordRows rows = Rows(width); rows.MoveNext();)
            {
                measured++;
            }

            Volatile.Write(ref _measured, measured);
        }

        return (int)measured;
    }
}
