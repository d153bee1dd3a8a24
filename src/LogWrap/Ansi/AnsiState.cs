using LogWrap.Buffers;

namespace LogWrap.Ansi;

/// <summary>
/// The style and hyperlink that are active after a text's escape sequences. Each row opens them after its indent and
/// closes them at its end, so that the row does not depend on any other row.
/// </summary>
internal struct AnsiState
{
    private TextStyle _style;
    private int _linkStart;
    private int _linkLength;

    public readonly bool IsDefault => _style.IsDefault && _linkLength == 0;

    /// <summary>Updates the state with every style and hyperlink sequence in a range of the text.</summary>
    public void Apply(ReadOnlySpan<char> text, int start, int end)
    {
        _style.ApplyAll(text[start..end]);
        text = text[start..end].Contains(']') ? text[..end] : text[..start];
        for (start = text.IndexFrom(start, Hyperlink.Start); start >= 0; start = text.IndexFrom(start, Hyperlink.Start))
        {
            int length = EscapeSequence.Length(text[start..]);
            if (length > 0)
            {
                _linkStart = start;
                _linkLength = Hyperlink.HasTarget(text.Slice(start, length)) ? length : 0;
            }

            start += Math.Max(1, length);
        }
    }

    public readonly void Open(ReadOnlySpan<char> text, ref CharBuffer output)
    {
        _style.Open(ref output);
        if (_linkLength is > 0 and <= Hyperlink.MaxLength)
        {
            output.Append(text.Slice(_linkStart, _linkLength));
        }
    }

    /// <inheritdoc cref="TextStyle.Close"/>
    public readonly void Close(bool forLegacyParser, ref CharBuffer output)
    {
        if (_linkLength > 0)
        {
            output.Append(Hyperlink.End);
        }

        _style.Close(forLegacyParser, ref output);
    }
}
