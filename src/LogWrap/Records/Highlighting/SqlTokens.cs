using LogWrap.Ansi;
using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>Finds where SQL starts, and from there its keywords and what only looks like one.</summary>
internal static class SqlTokens
{
    public static Token Find(ref LineCursor at)
    {
        bool startsClause = at.Before.TrimEnd(' ') is [] or [.., ':'];
        at.IsInSql = at.IsInSql || SqlShapes.StartsStatement(at.Word, at.Text[at.Index..], startsClause);
        if (!at.IsInSql)
        {
            return Token.None;
        }

        return at.Rest switch
        {
            ['"', ..] => Token.Plain(QuotedText.LengthAt(ref at)),
            ['[' or '`', ..] => Token.Plain(SqlWords.QuotedNameLength(at.Rest)),
            ['-', '-', ..] => Token.Plain(at.Rest.Length),
            _ => IsKeyword(at) ? Token.Of(at.Word.Length, Style.Magenta) : Token.None,
        };
    }

    /// <summary>Whether a line goes on with the SQL of the one before it.</summary>
    public static bool Continues(ReadOnlySpan<char> previous, ReadOnlySpan<char> line)
    {
        ReadOnlySpan<char> word = line[..SqlWords.PlainWordLength(line)];
        bool startsSentence = word is [>= 'A' and <= 'Z', >= 'a' and <= 'z', ..];
        bool startsClause = SqlKeywords.Is(word) && (!startsSentence || SqlKeywords.StartsClause(word));
        return word.IsEmpty || startsClause || previous.TrimEnd() is [.., ',' or '('] || EndsInSelect(previous);
    }

    private static bool EndsInSelect(ReadOnlySpan<char> line) =>
        line.TrimEnd().EndsWith("select", StringComparison.OrdinalIgnoreCase);

    // Prose often follows a statement, as in "... in 5 ms".
    private static bool IsKeyword(in LineCursor at) =>
        at.Word is "in" ? at.AfterWord.TrimStart(' ') is ['(' or '@', ..] : SqlKeywords.Is(at.Word);
}
