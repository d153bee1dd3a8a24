namespace LogWrap.Ansi;

/// <summary>
/// The style and link that the escape sequences in one text have left in force. A row stands alone by opening them
/// after its indent and closing them at its end.
/// </summary>
internal struct AnsiState
{
    private TextStyle _style;
    private int _linkStart;
    private int _linkLength;

    public readonly bool IsDefault => _style.IsDefault && _linkLength == 0;

    /// <summary>Applies every style and link in a part of the text.</summary>
    public void Apply(ReadOnlySpan<char> text, int start, int end)
    {
        _style.ApplyAll(text[start..end]);
        bool mayHoldLinks = text[start..end].Contains(']');
        while (mayHoldLinks && text[start..end].IndexOf(Hyperlink.Start) is >= 0 and int skipped)
        {
            start += skipped;
            int length = EscapeSequence.Length(text[start..end]);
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
