using LogWrap.Ansi;
using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>Finds strings in either kind of quotes. A quote inside a word, such as an apostrophe, is text.</summary>
internal static class StringTokens
{
    public static Token Find(ref LineCursor at) => Token.Of(LengthAt(ref at), Style.Green);

    /// <returns>0 if no string starts here.</returns>
    public static int LengthAt(ref LineCursor at)
    {
        // SQL Server's N'text'.
        int open = at.IsInSql && at.Rest is ['N', '\'', ..] ? 1 : 0;
        char quote = at.Rest[open];
        bool mayOpen = quote is '"' or '\'' && (at.IsInSql ? !at.FollowsWord : MayOpenAfter(at.Before));
        if (!mayOpen)
        {
            return 0;
        }

        ref bool lacksClose = ref quote == '"' ? ref at.LacksClosingQuote : ref at.LacksClosingApostrophe;
        int length = lacksClose ? 0 : QuotedString.Length((at.IsInSql ? at.Ahead : at.Rest)[open..], isJson: false);
        lacksClose = length == 0;
        return length == 0 ? 0 : open + length;
    }

    private static bool MayOpenAfter(ReadOnlySpan<char> before) =>
        before is [] or [.., ' ' or '\t' or '(' or '[' or '{' or '<' or '=' or ':' or ','] or [.., '=', '>'];
}
