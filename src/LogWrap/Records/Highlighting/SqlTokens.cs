using LogWrap.Ansi;
using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>Finds where SQL starts, and from there its keywords and what only looks like one.</summary>
internal static class SqlTokens
{
    public static Token Find(ref LineCursor at)
    {
        at.IsInSql = at.IsInSql || SqlShapes.StartsStatement(at.Word, at.Text[at.Index..], at.Before);
        if (!at.IsInSql)
        {
            return Token.None;
        }

        return at.Rest switch
        {
            ['"', ..] => Token.Plain(QuotedText.LengthAt(ref at)),
            ['[' or '`', ..] when !at.FollowsWord => Token.Plain(SqlWords.QuotedNameLength(at.Rest)),
            ['-', '-', ..] => Token.Plain(at.Rest.Length),
            ['/', '*', ..] => Token.Plain(at.Ahead.IndexOf("*/") is > 0 and int end ? end + 2 : at.Rest.Length),
            _ => IsKeyword(at) ? Token.Of(at.Word.Length, Style.Magenta) : Token.None,
        };
    }

    /// <summary>Whether a line goes on with the SQL of the last one that was not blank.</summary>
    public static bool Continues(ReadOnlySpan<char> previous, ReadOnlySpan<char> line)
    {
        var words = new SqlWords(line);
        words.MoveNext();
        ReadOnlySpan<char> first = words.Current;
        if (!words.IsName || words.IsCode || IsUnfinished(previous.TrimEnd()))
        {
            return true;
        }

        // A sentence may start with And or Order too.
        bool mayBeProse = first is [>= 'A' and <= 'Z', >= 'a' and <= 'z', ..] && !SqlKeywords.StartsClause(first);
        words.MoveNext();
        return SqlKeywords.Is(first) && (!mayBeProse || words.Current is "By" or "by" || line.ContainsAny('=', '@'));
    }

    private static bool IsUnfinished(ReadOnlySpan<char> line) =>
        line is [.., ',' or '(' or '='] || SqlKeywords.NeedsMore(line[(line.LastIndexOfAny(' ', '\t') + 1)..]);

    // Prose often follows a statement, as in "... in 5 ms".
    private static bool IsKeyword(in LineCursor at) =>
        at.Word is "in" ? at.AfterWord.TrimStart(' ') is ['(' or '@', ..] : SqlKeywords.Is(at.Word);
}
