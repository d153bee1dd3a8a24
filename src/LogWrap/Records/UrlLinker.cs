using System.Buffers;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>Keeps a cut URL clickable, by making each piece a link to the whole address as it is shown.</summary>
internal ref struct UrlLinker(ReadOnlySpan<char> text)
{
    private static readonly SearchValues<char> Delimiters = SearchValues.Create("\"<>`{}");

    private readonly ReadOnlySpan<char> _text = text;

    // The first URL that does not end before the current row, and where the search goes on after it.
    private int _start;
    private int _end;
    private int _searched;

    /// <summary>Paints the row if it holds part of a cut URL. Rows must come in order.</summary>
    public bool TryPaint(int start, int end, int indent, ref RowPainter painter, ref CharBuffer output)
    {
        int painted = start;
        for (FindUrlEndingAfter(start); _start < end; FindUrlEndingAfter(_end))
        {
            if (_start < start || _end > end)
            {
                if (painted == start)
                {
                    painter.OpenRow(start, indent, ref output);
                }

                int pieceStart = Math.Max(_start, start);
                painter.AppendText(painted, pieceStart, ref output, endsRow: false);
                output.Append(EscapeSequence.LinkStart + ";");
                EscapeSequence.Strip(_text[_start.._end], ref output);
                output.Append(EscapeSequence.Terminator);
                painted = Math.Min(_end, end);
                painter.AppendText(pieceStart, painted, ref output, endsRow: false);
                output.Append(EscapeSequence.LinkEnd);
            }

            if (_end > end)
            {
                break;
            }
        }

        if (painted > start)
        {
            painter.AppendText(painted, end, ref output);
            painter.CloseRow(end, ref output);
        }

        return painted > start;
    }

    private void FindUrlEndingAfter(int index)
    {
        while (_end <= index)
        {
            int found = _text[_searched..].IndexOfAny('h', 'H');
            if (found < 0)
            {
                _start = _end = int.MaxValue;
                return;
            }

            _start = _searched + found;
            _searched = _start + 1;
            int host = Math.Max(Match(_start, "http://"), Match(_start, "https://"));
            _end = host > 0 ? ReadAddress(host) : 0;
        }
    }

    // Themes colour a URL's parts one by one, so sequences may stand anywhere in it.
    private readonly int Match(int index, string scheme)
    {
        foreach (char expected in scheme)
        {
            index = EscapeSequence.Skip(_text, index);
            if (index == _text.Length || (char.IsAsciiLetterUpper(_text[index]) ? _text[index] | 0x20 : _text[index]) != expected)
            {
                return 0;
            }

            index++;
        }

        return index;
    }

    /// <returns>Where the address ends, without the punctuation of the sentence around it; 0 if it gets no link.</returns>
    private int ReadAddress(int index)
    {
        int end = 0;
        int depth = 0;
        for (; (index = EscapeSequence.Skip(_text, index)) < _text.Length; index++)
        {
            char c = _text[index];
            depth += c is '(' or '[' ? 1 : c is ')' or ']' ? -1 : 0;
            if (depth < 0 || c is <= ' ' or > '~' or '\\' || Delimiters.Contains(c))
            {
                break;
            }

            end = c is '.' or ',' or ';' or ':' or '!' or '?' or '\'' ? end : index + 1;
        }

        // An address that goes on in characters that a link cannot hold would lead somewhere else.
        _searched = index;
        bool goesOn = index < _text.Length && (_text[index] == '\\' || !(char.IsWhiteSpace(_text[index]) || char.IsPunctuation(_text[index]) || char.IsAscii(_text[index])));
        return goesOn || end - _start > RowPainter.LongestLink ? 0 : end;
    }
}
