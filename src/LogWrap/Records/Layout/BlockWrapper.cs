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
    private readonly ref readonly RowOptions _options;
    private readonly ref TRows _rows;
    private readonly int _width;
    private UrlOrLocationFinder _ranges;
    private MessageLineClassifier _lines;

    // The next row's start and indent, and the hanging indent: the indent of the later rows of the same source line.
    private int _start;
    private int _indent;
    private int _hangingIndent;

    private BlockWrapper(ReadOnlySpan<char> text, in Block block, int width, in RowOptions options, ref TRows rows)
    {
        _text = text[..block.End];
        _block = ref block;
        _options = ref options;
        _rows = ref rows;
        _width = width;
        _start = block.Start;
        _indent = block.FirstIndentAt(width);
        _hangingIndent = block.LaterIndentAt(width);
    }

    public static void Wrap(
        ReadOnlySpan<char> text, in Block block, int width, in RowOptions options, ref TRows rows) =>
        new BlockWrapper<TRows>(text, in block, width, in options, ref rows).WrapSourceLines();

    private void WrapSourceLines()
    {
        int laterLineIndent = LaterLineIndent();
        while (_start < _text.Length)
        {
            // However deeply a line is indented, a quarter of the width is left for its text.
            int sourceIndent = LineFitter.HangingIndentFor(_text[_start..], _indent, maxIndent: _width - _width / 4);
            _hangingIndent = Math.Max(_hangingIndent, sourceIndent);
            int methodStart = FrameLine.MethodStart(_text[_start..]);
            if (_options.ExpandsValues && _block.IsComplex)
            {
                _lines.Read(_text, Math.Max(_start, _block.Start + _block.HeaderLength));
            }

            if (methodStart >= 0)
            {
                WrapSourceLine(labelEnd: _start + methodStart, isFrame: true);
            }
            else if (!_options.ExpandsValues || _lines.IsInFence || !(TryFillPairs() || TryExpandValues()))
            {
                _hangingIndent = Math.Max(_hangingIndent, PrettyHangingIndent());
                WrapSourceLine(_block.LabelEnd, isFrame: false);
            }

            _indent = laterLineIndent;
            _hangingIndent = laterLineIndent > 0 ? laterLineIndent : Block.SmallIndent;
        }
    }

    /// <summary>Returns Pretty's deeper indent for a line's later rows, which shows where each line starts.</summary>
    private readonly int PrettyHangingIndent() =>
        _block.IsPretty && _indent > 0 ? Math.Min(_indent + Block.SmallIndent, _width / 2) : 0;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WrapSourceLine(int labelEnd, bool isFrame)
    {
        LineFitter fitter = RowBreaker.FitterFor(_text, _options, isAscii: !_block.IsComplex);
        int headerEnd = _block.Start + _block.HeaderLengthAt(_width);
        labelEnd = Math.Max(labelEnd, headerEnd);
        int safeWordLength = Math.Max(0, _width - _hangingIndent) / (_block.IsComplex ? 2 : 1);
        LineFit line;
        do
        {
            int indent = _indent;
            line = fitter.Fit(_start, _width, ref indent, headerEnd);
            if (!line.EndsSourceLine
                && (isFrame || line.Next == labelEnd || RowBreaker.MayMove(_text, line, safeWordLength)))
            {
                var breaker = new RowBreaker(_text, _width, _options, isAscii: !_block.IsComplex);
                (line, indent) = breaker.Move(line, indent, _hangingIndent, labelEnd, ref _ranges);
            }

            _rows.Add(new Row(line, _options.AvoidColumnZero(wanted: _indent, fitted: indent)));
            _start = line.Next;
            _indent = _hangingIndent;
        }
        while (!line.EndsSourceLine);
    }

    /// <summary>Puts as many pairs on a row as fit. The message's first line stays alone beside the header.</summary>
    private bool TryFillPairs()
    {
        var row = new Row { Start = _start, Next = _start, Indent = _indent, JoinsLines = true };
        while (_block.IsPrettyMessage && _start > _block.Start && row.Next < _lines.ListEnd)
        {
            ReadOnlySpan<char> line = LineEnds.FirstLineOf(_text[row.Next..]);
            ReadOnlySpan<char> pair = line.TrimEnd(' ');
            long cells = Cells.Count(pair) + (row.Next > _start ? (long)row.Width + MessageLineClassifier.PairGap : 0);
            if (cells > _width - _indent)
            {
                break;
            }

            (row.End, row.Width) = (row.Next + pair.Length, (int)cells);
            row.Next = LineEnds.NextStart(_text, row.Next + line.Length);
        }

        bool hasPairs = row.Next > _start;
        if (hasPairs)
        {
            _rows.Add(row);
            _start = row.Next;
        }

        return hasPairs;
    }

    private bool TryExpandValues()
    {
        int length = _block.IsComplex ? LineEnds.IndexIn(_text[_start..]) : -1;
        int end = length < 0 ? _text.Length : _start + length;
        int messageStart = Math.Max(_start, _block.Start + _block.HeaderLength);
        return _text[messageStart..end].ContainsAny('{', '[') && TryLayOutValues(messageStart, end);
    }

    private bool TryLayOutValues(int messageStart, int end)
    {
        var values = new ValueLayout<TRows>(_text[..end], _width, _options, isAscii: !_block.IsComplex, ref _rows);

        // In narrow Pretty output, the next row has more room than is left beside the header, so a value may move down.
        int labelEnd = _block is { IsPretty: true, LaterIndent: 0 } ? _block.LabelEnd : messageStart;
        if (!values.TryLayOut(_start, messageStart, labelEnd, _indent, _hangingIndent))
        {
            return false;
        }

        _start = LineEnds.NextStart(_text, end);
        return true;
    }

    /// <summary>
    /// Returns the indent of a message's later lines. They line up under the start of the message only if they all fit
    /// there, which SQL seldom does.
    /// </summary>
    private readonly int LaterLineIndent()
    {
        int indent = _block.MaxIndentAfterNewlineAt(_width);
        bool mayShrink =
            _block is { IsComplex: true, IsPretty: false, HeaderLength: > 0 } && indent > Block.SmallIndent;
        return mayShrink && !LaterLinesFit(_text[_block.Start..], _width - indent) ? Block.SmallIndent : indent;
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
