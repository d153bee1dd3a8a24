using LogWrap.Buffers;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>Copies the parts of a row in order, replacing each tab with spaces up to the next tab stop.</summary>
internal struct TabExpander(int rowStart)
{
    // The last known tab stop, as an index in the source text: the start of the row, or the end of the latest tab.
    private int _lastStop = rowStart;

    public void Append(ReadOnlySpan<char> text, int start, int end, ref CharBuffer output)
    {
        for (int length = text[start..end].IndexOf('\t'); length >= 0; length = text[start..end].IndexOf('\t'))
        {
            int tab = start + length;
            output.Append(text[start..tab]);
            output.AppendSpaces(TextUnit.TabWidth(Cells.Count(text[_lastStop..tab])));
            start = _lastStop = tab + 1;
        }

        output.Append(text[start..end]);
    }
}
