using System.Diagnostics;
using LogWrap.Buffers;
using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>The lines of a record that is being folded. This is a mutable struct, so pass it by reference.</summary>
internal struct StackTraceLines(Record record) : IDisposable
{
    private PooledBuffer<StackTraceLine> _lines = new();
    private PooledBuffer<FrameRanges> _frames = new();

    public readonly int Count => _lines.Length;

    /// <summary>The index of the last frame, or -1 if there is no frame.</summary>
    public readonly int LastFrame
    {
        get
        {
            int index = Count - 1;
            while (index >= 0 && !_lines[index].IsFrame)
            {
                index--;
            }

            return index;
        }
    }

    public readonly ref StackTraceLine this[int index] => ref _lines[index];

    public readonly ReadOnlySpan<char> TextOf(int index) => record.Text[_lines[index].Start, _lines[index].End];

    /// <summary>Returns a slice's range in the record's text, so that it can be stored without parsing again.</summary>
    public readonly Range RangeOf(ReadOnlySpan<char> slice) =>
        record.Text.Span.Overlaps(slice, out int start) ? start..(start + slice.Length) : default;

    public readonly ReadOnlySpan<char> TextAt(Range range) => record.Text.Span[range];

    public readonly FrameLine FrameAt(int index) => FrameOf(_lines[index]);

    public readonly FrameLine FrameOf(StackTraceLine line)
    {
        Debug.Assert(line.IsFrame, "Only a frame has parts.");
        return new FrameLine(record.Text[line.Start, line.End], _frames[line.Frame]);
    }

    public readonly ExceptionHeader HeaderAt(int index)
    {
        _ = ExceptionHeader.TryParse(TextOf(index), out ExceptionHeader header);
        return header;
    }

    public readonly bool SharesBlock(int first, int second) => _lines[first].Block == _lines[second].Block;

    public readonly bool AreEqual(int first, int second) => TextOf(first).SequenceEqual(TextOf(second));

    public void Add(StackTraceLine line) => _lines.Append(line);

    /// <returns>The index to store in the line's <see cref="StackTraceLine.Frame"/>.</returns>
    public int AddFrame(FrameLine frame)
    {
        _frames.Append(frame.Ranges);
        return _frames.Length - 1;
    }

    public void Remove(int start, int end)
    {
        _lines.Span[end..].CopyTo(_lines.Span[start..]);
        _lines.Length -= end - start;
    }

    public void Dispose()
    {
        _lines.Dispose();
        _frames.Dispose();
    }
}
