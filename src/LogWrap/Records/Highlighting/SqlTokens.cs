using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>Detects where SQL starts, and then recognises its keywords. Quoted names and comments stay plain.</summary>
internal static class SqlTokens
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Token Find(ref LineCursor cursor)
    {
        cursor.IsInSql = cursor.IsInSql
            || SqlStatements.StartsStatement(cursor.Word, cursor.Text[cursor.Index..], cursor.Before);
        if (!cursor.IsInSql)
        {
            return Token.None;
        }

        return cursor.Rest switch
        {
            ['"', ..] => Token.Plain(StringTokens.LengthAt(ref cursor)),
            ['[' or '`', ..] when !cursor.FollowsWord => Token.Plain(SqlTokenizer.QuotedNameLength(cursor.Rest)),
            ['-', '-', ..] => Token.Plain(cursor.Rest.Length),
            ['/', '*', ..] => Token.Plain(CommentLength(cursor)),
            _ => IsKeyword(cursor) ? Token.Of(cursor.Word.Length, StyleRole.SqlKeyword) : Token.None,
        };
    }

    private static int CommentLength(in LineCursor cursor)
    {
        int end = cursor.Ahead.IndexOf("*/");
        return end > 0 ? end + "*/".Length : cursor.Rest.Length;
    }

    // A lower-case "in" needs a list or a parameter after it, because text such as "in 5 ms" often follows SQL.
    private static bool IsKeyword(in LineCursor cursor) =>
        cursor.Word is "in" ? cursor.AfterWord.TrimStart(' ') is ['(' or '@', ..] : SqlKeywords.Is(cursor.Word);
}
