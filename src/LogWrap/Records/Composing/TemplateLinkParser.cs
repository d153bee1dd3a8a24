using System.Text;
using LogWrap.Ansi;

namespace LogWrap.Records;

/// <summary>
/// Preserves hyperlink escape sequences that are written in a template. A template may put values into a link's URL, so
/// a sequence can arrive in parts. The parts go into the record as escaped text, and are turned back into an escape
/// sequence if the template supplies the terminator.
/// </summary>
internal struct TemplateLinkParser
{
    private const string EscapedStart = @"\u001B";

    private bool _isOpen;
    private int _textStart;
    private int _markCount;

    /// <summary>Appends the hyperlink sequence, or the terminator of an unfinished one, that starts the text.</summary>
    /// <returns>The number of characters consumed, or 0 if the caller should escape the text.</returns>
    public int Append(RecordDraft draft, ReadOnlySpan<char> text)
    {
        int terminator = _isOpen ? EscapeSequence.TerminatorLength(text) : 0;
        if (terminator > 0)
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

    // The escape sequence may contain only printable ASCII, so spaces and all other characters are percent-encoded.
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
