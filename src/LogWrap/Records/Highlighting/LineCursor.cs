using LogWrap.Reading;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>The highlighter's position in a line, with the state that the token finders keep for that line.</summary>
internal ref struct LineCursor
{
    private const int MaxLookahead = 1024;

    // These characters neither open a string nor join the parts of a word.
    private static readonly AsciiSet Separators = new(" \t!%&()*,:;<=>?[]^{|}~");
    private static readonly AsciiSet LowerCaseLetters = new("abcdefghijklmnopqrstuvwxyz");

    public UrlFinder Urls;

    /// <summary>The index of the line's HTTP status code: -1 if there is none, or null if not yet searched.</summary>
    public int? StatusIndex;

    // These remember a failed search for a closing quote, so that the search is not repeated for every later quote.
    public bool LacksClosingQuote;
    public bool LacksClosingApostrophe;

    /// <summary>Whether the rest of the line is SQL.</summary>
    public bool IsInSql;

    /// <summary>Starts at a line of the given length. The text includes later lines, as SQL may span them.</summary>
    public LineCursor(ReadOnlySpan<char> text, int length)
    {
        Text = text;
        Line = text[..length];
    }

    /// <summary>Whether the line reports a failure, in which case green would give the wrong idea.</summary>
    public bool IsFailure { get; set; }

    public ReadOnlySpan<char> Text { get; }

    public ReadOnlySpan<char> Line { get; }

    public int Index { get; private set; }

    /// <summary>
    /// The word at the cursor, or an empty span. Parts joined by punctuation count as one word, as in <c>utf-8</c>,
    /// <c>/orders/7</c> and <c>12:00:01</c>, so that no part is highlighted separately.
    /// </summary>
    public ReadOnlySpan<char> Word { get; private set; }

    public readonly ReadOnlySpan<char> Before => Line[..Index];

    public readonly ReadOnlySpan<char> Rest => Line[Index..];

    /// <summary>The rest of the line and some text after it, because SQL strings and comments can span lines.</summary>
    public readonly ReadOnlySpan<char> Ahead => Text[Index..Math.Min(Text.Length, Line.Length + MaxLookahead)];

    public readonly bool FollowsWord => Index > 0 && WordCharacters.IsWordCharacter(Line[Index - 1]);

    public readonly ReadOnlySpan<char> AfterWord => Line[(Index + Word.Length)..];

    /// <summary>Moves past the given number of characters, and on to where the next token may start.</summary>
    /// <returns>False if the cursor is now at or past the end of the line.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Advance(int length)
    {
        Index += length;
        if (Index >= Line.Length)
        {
            return false;
        }

        Index += IsInSql ? Rest.Length - Rest.TrimStart(' ').Length : ProseLength(Rest);
        Word = Rest[..WordLength(Rest)];
        return Index < Line.Length;
    }

    /// <summary>Measures the leading punctuation and lower-case words, in which no finder would find a token.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int ProseLength(ReadOnlySpan<char> text)
    {
        for (int start = Separators.Skip(text); start < text.Length;)
        {
            int end = LowerCaseLetters.Skip(text, start);
            bool isProseWord = end > start && end < text.Length && text[end] == ' ';
            if (!isProseWord || TokenFinders.MayStartToken(text[start..end]))
            {
                return start;
            }

            start = Separators.Skip(text, end);
        }

        return text.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int WordLength(ReadOnlySpan<char> text)
    {
        int length = WordCharacters.Skip(text, 0);
        bool hasDot = false;
        while (text[length..] is [char c, char next, ..] && WordCharacters.IsWordCharacter(next))
        {
            // A colon joins only after a digit or a dotted name. In "count:5", it separates a name from its value.
            bool isJoiner = c is '.' or '-' or '/' or '\\' or '`' or '+' or '@' or '$' or '#'
                || (c == ':' && length > 0 && (hasDot || char.IsAsciiDigit(text[length - 1])));
            if (!isJoiner)
            {
                break;
            }

            hasDot |= c == '.';
            length = WordCharacters.Skip(text, length + 1);
        }

        return length;
    }
}
