using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>Recognises strings in single or double quotes. A quote inside a word, as in "don't", is ignored.</summary>
internal static class StringTokens
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Token Find(ref LineCursor cursor)
    {
        int length = LengthAt(ref cursor);
        if (length == 0)
        {
            return Token.None;
        }

        StyleRole? special = cursor.IsInSql ? null
            : IsKey(cursor.Before, cursor.Rest[length..]) ? StyleRole.Name
            : StatusTokens.RoleOfQuoted(ref cursor, cursor.Rest[1..(length - 1)]);
        return Token.Of(length, special ?? (cursor.IsFailure ? StyleRole.StringInFailure : StyleRole.String));
    }

    /// <returns>The length of the string at the cursor, including its quotes, or 0 if no string starts there.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int LengthAt(ref LineCursor cursor)
    {
        // SQL Server writes Unicode strings as N'text'.
        int open = cursor.IsInSql && cursor.Rest is ['N', '\'', ..] ? 1 : 0;
        char quote = cursor.Rest[open];
        bool mayOpen = quote is '"' or '\'' && (cursor.IsInSql ? !cursor.FollowsWord : MayOpenAfter(cursor.Before));
        if (!mayOpen)
        {
            return 0;
        }

        ref bool lacksClose = ref quote == '"' ? ref cursor.LacksClosingQuote : ref cursor.LacksClosingApostrophe;
        ReadOnlySpan<char> text = cursor.IsInSql ? cursor.Ahead : cursor.Rest;
        int length = lacksClose ? 0 : QuotedString.Length(text[open..], isJson: false);
        lacksClose = length == 0;
        return length == 0 ? 0 : open + length;
    }

    // In JSON, a key starts an object, follows a comma or starts an indented line, and a colon follows it.
    private static bool IsKey(ReadOnlySpan<char> before, ReadOnlySpan<char> after) =>
        after is [':', ..] or [' ', ':', ..] && before is [_, ..] && before.TrimEnd(" \t") is [] or [.., '{' or ','];

    private static bool MayOpenAfter(ReadOnlySpan<char> before) =>
        before is [] or [.., ' ' or '\t' or '(' or '[' or '{' or '<' or '=' or ':' or ','] or [.., '=', '>'];
}
