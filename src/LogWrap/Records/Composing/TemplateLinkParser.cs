using System.Text;
using LogWrap.Ansi;

namespace LogWrap.Records;

/// <summary>
/// Keeps the links in a layout's own text. A template may put values into a link's target, so a link that is not yet
/// ended goes into the record as escaped text, and is taken back out if the layout ends it.
/// </summary>
internal struct TemplateLinkParser
{
    private const string EscapedStart = @"\u001B";

    private bool _isOpen;
    private int _textStart;
    private int _markCount;

    /// <summary>Appends the link, or the end of one, that the text starts with.</summary>
    /// <returns>The characters that were taken; 0 if the text is to be escaped.</returns>
    public int Append(RecordDraft draft, ReadOnlySpan<char> text)
    {
        if (_isOpen && EscapeSequence.TerminatorLength(text) is > 0 and int terminator)
        {
            _isOpen = false;
            string fields = Encode(draft.Text.Span[Math.Min(_textStart + EscapedStart.Length, draft.Text.Length)..]);
            draft.Truncate(_textStart, _markCount);
            draft.TryAppendEmbeddedStyle($"{EscapeSequence.Escape}{fields}{text[..terminator]}");
            return terminator;
        }

        if (!text.StartsWith(Hyperlink.Start))
        {
            return 0;
        }

        int length = EscapeSequence.Length(text);
        _isOpen = length == 0;
        _textStart = draft.Text.Length;
        _markCount = draft.Marks.Length;
        return length > 0 && draft.TryAppendEmbeddedStyle(text[..length]) ? length : 0;
    }

    // Only printable ASCII may stand in the sequence, whatever a value holds.
    private static string Encode(ReadOnlySpan<char> text)
    {
        var encoded = new StringBuilder();
        foreach (Rune rune in text.EnumerateRunes())
        {
            encoded.Append(rune.Value is > ' ' and <= '~' ? rune.ToString() : Uri.EscapeDataString(rune.ToString()));
        }

        return encoded.ToString();
    }
}
