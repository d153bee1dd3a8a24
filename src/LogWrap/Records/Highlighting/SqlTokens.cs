using LogWrap.Ansi;
using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>Finds where SQL starts, and from there its keywords and what only looks like one.</summary>
internal static class SqlTokens
{
    public static Token Find(ref LineCursor at)
    {
        at.IsInSql = at.IsInSql || SqlStatements.StartsStatement(at.Word, at.Text[at.Index..], at.Before);
        if (!at.IsInSql)
        {
            return Token.None;
        }

        return at.Rest switch
        {
            ['"', ..] => Token.Plain(StringTokens.LengthAt(ref at)),
            ['[' or '`', ..] when !at.FollowsWord => Token.Plain(SqlTokenizer.QuotedNameLength(at.Rest)),
            ['-', '-', ..] => Token.Plain(at.Rest.Length),
            ['/', '*', ..] => Token.Plain(at.Ahead.IndexOf("*/") is > 0 and int end ? end + 2 : at.Rest.Length),
            _ => IsKeyword(at) ? Token.Of(at.Word.Length, Style.Magenta) : Token.None,
        };
    }

    // Prose often follows a statement, as in "... in 5 ms".
    private static bool IsKeyword(in LineCursor at) =>
        at.Word is "in" ? at.AfterWord.TrimStart(' ') is ['(' or '@', ..] : SqlKeywords.Is(at.Word);
}
