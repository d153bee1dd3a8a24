using System.Runtime.CompilerServices;
using System.Text;
using LogWrap.Reading;
using LogWrap.Unicode;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>Wraps one block of a record to a width, and decides the indent of each of its rows.</summary>
internal ref struct BlockWrapper<TRows>
    where TRows : struct, IRowSink
{
    private readonly ReadOnlySpan<char> _text;
    private readonly ref readonly Block _block;
    private readonly ref readonly RowOptions _rules;
    private readonly ref TRows _rows;
    private readonly int _width;
    private UnbreakableRangeFinder _pieces;

    // Where the next row starts, its indent, and that of the later rows of its source line.
    private int _start;
    private int _indent;
    private int _hang;

    private BlockWrapper(ReadOnlySpan<char> text, in Block block, int width, in RowOptions rules, ref TRows rows)
    {
        _text = text[..block.End];
        _block = ref block;
        _rules = ref rules;
        _rows = ref rows;
        _width = width;
        _start = block.Start;
        _indent = block.FirstIndentAt(width);
        _hang = block.LaterIndentAt(width);
    }

    public static void Wrap(ReadOnlySpan<char> text, in Block block, int width, in RowOptions rules, ref TRows rows) =>
        new BlockWrapper<TRows>(text, in block, width, in rules, ref rows).WrapSourceLines();

    private void WrapSourceLines()
    {
        int laterLines = LaterLineIndent();
        while (_start < _text.Length)
        {
            // Deeply nested text keeps a quarter of the width to be read in.
            int followed = LineFitter.FollowedIndent(_text[_start..], _indent, deepest: _width - _width / 4);
            _hang = Math.Max(_hang, followed);
            int method = FrameLine.MethodStart(_text[_start..]);
            if (method >= 0)
            {
                WrapSourceLine(labelEnd: _start + method, isFrame: true);
            }
            else if (!_rules.ExpandsValues || !TryExpandValues())
            {
                _hang = Math.Max(_hang, StepInGutter());
                WrapSourceLine(_block.LabelEnd, isFrame: false);
            }

            _indent = laterLines;
            _hang = laterLines > 0 ? laterLines : Block.SmallIndent;
        }
    }

    /// <summary>In a gutter, a line's later rows are a step further in, or its start could not be told.</summary>
    private readonly int StepInGutter() =>
        _block.IsPretty && _indent > 0 ? Math.Min(_indent + Block.SmallIndent, _width / 2) : 0;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WrapSourceLine(int labelEnd, bool isFrame)
    {
        LineFitter fitter = RowBreaker.FitterFor(_text, _rules, isAscii: !_block.IsComplex);
        int headerEnd = _block.Start + _block.HeaderLengthAt(_width);
        labelEnd = Math.Max(labelEnd, headerEnd);
        int shortWord = Math.Max(0, _width - _hang) / (_block.IsComplex ? 2 : 1);
        LineFit line;
        do
        {
            int indent = _indent;
            line = fitter.Fit(_start, _width, ref indent, headerEnd);
            if (!line.EndsSourceLine && (isFrame || line.Next == labelEnd || RowBreaker.MayMove(_text, line, shortWord)))
            {
                var breaks = new RowBreaker(_text, _width, _rules, isAscii: !_block.IsComplex);
                (line, indent) = breaks.Move(line, indent, _hang, labelEnd, ref _pieces);
            }

            _rows.Add(new Row(line, _rules.AvoidColumnZero(wanted: _indent, fitted: indent)));
            _start = line.Next;
            _indent = _hang;
        }
        while (!line.EndsSourceLine);
    }

    private bool TryExpandValues()
    {
        int length = _block.IsComplex ? LineEnds.IndexIn(_text[_start..]) : -1;
        int end = length < 0 ? _text.Length : _start + length;
        int message = Math.Max(_start, _block.Start + _block.HeaderLength);
        return _text[message..end].ContainsAny('{', '[') && TryLayOutValues(message, end);
    }

    private bool TryLayOutValues(int message, int end)
    {
        var values = new ValueLayout<TRows>(_text[..end], _width, _rules, isAscii: !_block.IsComplex, ref _rows);

        // In a gutter, the row below a header has more room than the rest of its own.
        int labelEnd = _block is { IsPretty: true, LaterIndent: 0 } ? _block.LabelEnd : message;
        if (!values.TryLayOut(_start, message, labelEnd, _indent, _hang))
        {
            return false;
        }

        _start = LineEnds.NextStart(_text, end);
        return true;
    }

    /// <summary>
    /// A message's later lines hang under its start only if they all fit there, which SQL seldom does.
    /// </summary>
    private readonly int LaterLineIndent()
    {
        int hang = _block.LaterLineIndentAt(_width);
        bool mayGiveWay = _block is { IsComplex: true, IsPretty: false, HeaderLength: > 0 } && hang > Block.SmallIndent;
        return mayGiveWay && !LaterLinesFit(_text[_block.Start..], _width - hang) ? Block.SmallIndent : hang;
    }

    private static bool LaterLinesFit(ReadOnlySpan<char> text, int room)
    {
        SpanLineEnumerator lines = text.EnumerateLines();
        lines.MoveNext();
        while (lines.MoveNext())
        {
            if (Cells.Count(lines.Current.TrimEnd(" \t")) > room)
            {
                return false;
            }
        }

        return true;
    }
}
