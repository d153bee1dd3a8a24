using System.Globalization;
using LogWrap.Buffers;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>Keeps a block's first rows, and replaces the others with a row such as <c>... 14 more rows</c>.</summary>
internal struct RowLimiter(int maxRows) : IRowSink
{
    public const int MaxNoticeLength = 32;

    private PooledBuffer<Row> _kept = new();
    private int _hiddenRows;

    /// <summary>Returns the notice, or only as many of its dots as fit if the whole notice does not.</summary>
    public static ReadOnlySpan<char> NoticeFor(int hiddenRows, int room, Span<char> buffer)
    {
        // An interpolated number would be boxed until the JIT has optimised the call.
        Span<char> number = stackalloc char[MaxNoticeLength];
        hiddenRows.TryFormat(number, out int digits, provider: CultureInfo.InvariantCulture);
        string noun = hiddenRows == 1 ? "row" : "rows";
        buffer.TryWrite($"... {number[..digits]} more {noun}", out int length);
        return buffer[..(length <= room ? length : Math.Min("...".Length, room))];
    }

    public void Add(in Row row)
    {
        if (_kept.Length < maxRows)
        {
            _kept.Append(row);
        }
        else
        {
            _hiddenRows++;
        }
    }

    public void MoveTo<TRows>(ref TRows rows, in Block block, int width)
        where TRows : struct, IRowSink
    {
        foreach (ref readonly Row row in _kept.Span)
        {
            rows.Add(row);
        }

        _kept.Dispose();
        if (_hiddenRows > 0)
        {
            int indent = Math.Min(block.LaterIndentAt(width), width - 1);
            int cells = NoticeFor(_hiddenRows, width - indent, stackalloc char[MaxNoticeLength]).Length;
            var line = new LineFit(block.End, block.End, cells, block.Next);
            rows.Add(new Row(line, indent) { HiddenRows = _hiddenRows });
        }
    }
}
