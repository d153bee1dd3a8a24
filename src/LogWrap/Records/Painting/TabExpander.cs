using LogWrap.Buffers;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>Copies the pieces of a row, in order, with its tabs as the spaces that they were measured as.</summary>
internal struct TabExpander(int rowStart)
{
    // The row's start or the end of its last tab, either of which is on a tab stop.
    private int _lastStop = rowStart;

    public void Append(ReadOnlySpan<char> text, int start, int end, ref CharBuffer output)
    {
        while (text[start..end].IndexOf('\t') is >= 0 and int length)
        {
            int tab = start + length;
            output.Append(text[start..tab]);
            output.AppendSpaces(TextUnit.TabWidth(Cells.Count(text[_lastStop..tab])));
            start = _lastStop = tab + 1;
        }

        output.Append(text[start..end]);
    }
}
