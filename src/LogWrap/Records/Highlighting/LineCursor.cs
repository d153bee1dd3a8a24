using LogWrap.Reading;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>A place in a line where a token may start, and what the finders have learnt of that line.</summary>
internal ref struct LineCursor
{
    private const int MaxLookahead = 1024;

    public UrlFinder Urls;

    /// <summary>Where a response's status stands; -1 for nowhere, and null until that is asked.</summary>
    public int? StatusIndex;

    // A line of quotes that never close is not searched again for each.
    public bool LacksClosingQuote;
    public bool LacksClosingApostrophe;

    /// <summary>Whether the rest of the line is SQL.</summary>
    public bool IsInSql;

    /// <param name="text">The line and those after it, over which a statement may run.</param>
    /// <param name="length">That of the line.</param>
    public LineCursor(ReadOnlySpan<char> text, int length)
    {
        Text = text;
        Line = text[..length];
    }

    public ReadOnlySpan<char> Text { get; }

    public ReadOnlySpan<char> Line { get; }

    public int Index { get; private set; }

    /// <summary>
    /// The word that starts here, if one does. It takes in what is joined to it, as in <c>utf-8</c>, <c>/orders/7</c>
    /// and <c>12:00:01</c>, so that no part of that stands alone.
    /// </summary>
    public ReadOnlySpan<char> Word { get; private set; }

    public readonly ReadOnlySpan<char> Before => Line[..Index];

    public readonly ReadOnlySpan<char> Rest => Line[Index..];

    /// <summary>The rest of the line and a few after it, into which a string or a comment in SQL may run.</summary>
    public readonly ReadOnlySpan<char> Ahead => Text[Index..Math.Min(Text.Length, Line.Length + MaxLookahead)];

    public readonly bool FollowsWord => Index > 0 && Words.IsWordCharacter(Line[Index - 1]);

    public readonly ReadOnlySpan<char> AfterWord => Line[(Index + Word.Length)..];

    /// <summary>Passes some characters, and any spaces after them.</summary>
    /// <returns>False at the end of the line, or past it.</returns>
    public bool Advance(int length)
    {
        int index = Index + length;
        while (index < Line.Length && Line[index] == ' ')
        {
            index++;
        }

        Index = index;
        Word = index < Line.Length ? Rest[..WordLength(Rest)] : [];
        return index < Line.Length;
    }

    private static int WordLength(ReadOnlySpan<char> text)
    {
        int length = Words.Skip(text, 0);
        bool hasDot = false;
        while (text[length..] is [char c, char next, ..] && Words.IsWordCharacter(next))
        {
            // After a plain name, a colon only parts it from its value.
            bool isJoiner = c is '.' or '-' or '/' or '\\' or '`' or '+' or '@' or '$' or '#'
                || (c == ':' && length > 0 && (hasDot || char.IsAsciiDigit(text[length - 1])));
            if (!isJoiner)
            {
                break;
            }

            hasDot |= c == '.';
            length = Words.Skip(text, length + 1);
        }

        return length;
    }
}
