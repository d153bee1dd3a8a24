using System.Runtime.CompilerServices;

namespace LogWrap.Wrapping;

internal enum PaintMode
{
    /// <summary>The text is known to hold no tab and no escape sequence.</summary>
    Plain,
    Styled,

    /// <summary>As <see cref="Styled"/>, for a log record: it holds no links, and may pass through Microsoft's legacy console parser.</summary>
    Record,

    /// <summary>Escape sequences are left out.</summary>
    Stripped,
}

/// <summary>
/// Turns slices of one text, taken in order, into rows that stand alone: each opens the style and link
/// in force after its indent, and closes them at its end.
/// </summary>
internal ref struct RowPainter(ReadOnlySpan<char> text, PaintMode mode)
{
    /// <summary>Terminals ignore longer links, and repeating one on every row would not be linear.</summary>
    public const int LongestLink = 2083;

    private readonly ReadOnlySpan<char> _text = text;
    private TextStyle _style;
    private ReadOnlySpan<char> _link;
    private int _scanned;
    private int _column;

    /// <summary>Appends a row without its newline. A blank row gets no indent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Paint(int start, int end, int indent, ref CharBuffer output)
    {
        if (start == end)
        {
            return;
        }

        if (mode == PaintMode.Plain)
        {
            output.AppendSpaces(indent);
            output.Append(_text[start..end]);
        }
        else
        {
            PaintStyled(start, end, indent, ref output);
        }
    }

    public void OpenRow(int start, int indent, ref CharBuffer output)
    {
        ScanTo(start);
        _column = 0;
        output.AppendSpaces(indent);
        _style.Open(ref output);
        if (_link.Length is > 0 and <= LongestLink)
        {
            output.Append(_link);
        }
    }

    /// <summary>Appends part of a row, with its tabs as spaces.</summary>
    public void AppendText(int start, int end, ref CharBuffer output, bool endsRow = true)
    {
        ReadOnlySpan<char> rest = _text[start..end];
        while (rest.IndexOf('\t') is >= 0 and int tab)
        {
            Copy(rest[..tab], ref output);
            _column += TextWrap.CellWidth(rest[..tab]);
            int spaces = TextUnit.TabWidth(_column);
            output.AppendSpaces(spaces);
            _column += spaces;
            rest = rest[(tab + 1)..];
        }

        Copy(rest, ref output);
        _column += endsRow ? 0 : TextWrap.CellWidth(rest);
    }

    public void CloseRow(int end, ref CharBuffer output)
    {
        ScanTo(end);
        if (!_link.IsEmpty)
        {
            output.Append(EscapeSequence.LinkEnd);
        }

        _style.Close(mode == PaintMode.Record, ref output);
    }

    private void PaintStyled(int start, int end, int indent, ref CharBuffer output)
    {
        // A row of nothing but escape sequences is blank too; the next row takes up their effect.
        if (EscapeSequence.Skip(_text[..end], start) < end)
        {
            OpenRow(start, indent, ref output);
            AppendText(start, end, ref output);
            CloseRow(end, ref output);
        }
    }

    private readonly void Copy(ReadOnlySpan<char> part, ref CharBuffer output)
    {
        if (mode == PaintMode.Stripped)
        {
            EscapeSequence.Strip(part, ref output);
        }
        else
        {
            output.Append(part);
        }
    }

    // Also covers what lies between rows: whitespace dropped at a break can hold sequences.
    private void ScanTo(int end)
    {
        if (mode is PaintMode.Plain or PaintMode.Stripped)
        {
            return;
        }

        ReadOnlySpan<char> rest = _text[_scanned..end];
        _scanned = end;
        _style.ApplyAll(rest);
        while (mode == PaintMode.Styled && rest.IndexOf(EscapeSequence.LinkStart) is >= 0 and int index)
        {
            ReadOnlySpan<char> link = rest.Slice(index, EscapeSequence.Length(rest[index..]));
            _link = link.IsEmpty ? _link : HasTarget(link) ? link : default;
            rest = rest[(index + Math.Max(1, link.Length))..];
        }
    }

    // A link is "ESC ] 8 ; parameters ; target" and a terminator. One with no target ends the link before it.
    private static bool HasTarget(ReadOnlySpan<char> link)
    {
        ReadOnlySpan<char> fields = link[EscapeSequence.LinkStart.Length..^(link[^1] == '\a' ? 1 : 2)];
        return fields.IndexOf(';') < fields.Length - 1;
    }
}
