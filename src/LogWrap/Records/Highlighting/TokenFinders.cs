using LogWrap.Reading;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>Identifies the token at the cursor by trying each finder in turn. Doubtful text stays plain.</summary>
internal static class TokenFinders
{
    private static readonly AsciiSet TimeSpanCharacters = new("0123456789-.:");

    // If two tokens overlap, the token that starts first wins. If they start together, the order here decides.
    // Outside SQL the cursor skips most punctuation and lower-case words. A new finder that starts with either has to
    // be allowed for in LineCursor.Separators or in MayStartToken.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Token Find(ref LineCursor cursor) =>
        SqlTokens.Find(ref cursor) is { Length: > 0 } sql ? sql
        : StringTokens.Find(ref cursor) is { Length: > 0 } quoted ? quoted
        : Url(ref cursor) is { Length: > 0 } url ? url
        : cursor.Word.IsEmpty ? Token.Plain(1)
        : FindWord(ref cursor) is { Length: > 0 } word ? word
        : Token.Plain(cursor.Word.Length);

    /// <summary>Whether a word of lower-case letters can be a token, or can start SQL.</summary>
    public static bool MayStartToken(ReadOnlySpan<char> word) => IsLiteral(word) || SqlKeywords.IsVerb(word);

    // A word's first character rules most finders out.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Token FindWord(ref LineCursor cursor) =>
        Guid(ref cursor) is { Length: > 0 } guid ? guid
        : char.IsUpper(cursor.Word[0]) ? FindCapitalizedWord(ref cursor)
        : cursor.Word[0] is (>= '0' and <= '9') or '-' ? FindNumericWord(ref cursor)
        : Literal(ref cursor);

    private static Token FindCapitalizedWord(ref LineCursor cursor) =>
        HttpMethod(ref cursor) is { Length: > 0 } method ? method
        : StatusTokens.Find(ref cursor) is { Length: > 0 } status ? status
        : Literal(ref cursor) is { Length: > 0 } literal ? literal
        : Namespace(ref cursor);

    private static Token FindNumericWord(ref LineCursor cursor) =>
        StatusTokens.Find(ref cursor) is { Length: > 0 } status ? status
        : Number(ref cursor) is { Length: > 0 } number ? number
        : TimeSpan(ref cursor);

    private static Token Url(ref LineCursor cursor)
    {
        cursor.Urls.SkipTo(cursor.Line, cursor.Index);
        return Token.Of(cursor.Urls.Start == cursor.Index ? cursor.Urls.End - cursor.Index : 0, StyleRole.Url);
    }

    private static Token HttpMethod(ref LineCursor cursor)
    {
        bool isMethod = cursor.Word is "GET" or "POST" or "PUT" or "PATCH" or "DELETE" or "HEAD" or "OPTIONS";
        return Token.Of(isMethod && IsPathOrUrl(cursor.AfterWord) ? cursor.Word.Length : 0, StyleRole.HttpMethod);
    }

    private static bool IsPathOrUrl(ReadOnlySpan<char> text) =>
        text.StartsWith(" /") || text.StartsWith(" http://") || text.StartsWith(" https://");

    private static Token Number(ref LineCursor cursor)
    {
        ReadOnlySpan<char> word = cursor.Word;
        int first = word is ['-', ..] ? 1 : 0;
        int end = AsciiDigits.Skip(word, first);
        if (end == first)
        {
            return Token.None;
        }

        end = word[end..] is ['.', ..] ? AsciiDigits.Skip(word, end + 1) : end;
        int percent = cursor.AfterWord is ['%', ..] ? 1 : 0;
        bool isNumber = end == word.Length || MeasurementUnits.Is(word[end..]);
        return isNumber ? Token.Of(word.Length + percent, StyleRole.Number) : Token.None;
    }

    // After a date, the same digits are a time of day.
    private static Token TimeSpan(ref LineCursor cursor)
    {
        ReadOnlySpan<char> word = cursor.Word;
        int colon = word.IndexOf(':');
        bool hasMinutesAndSeconds = colon >= 2 && word[colon..] is [_, _, _, ':', _, _, .. [] or ['.', ..]];
        bool isTimeSpan = hasMinutesAndSeconds && TimeSpanCharacters.ContainsAll(word);
        return isTimeSpan && !EndsWithDate(cursor.Before) ? Token.Of(word.Length, StyleRole.Number) : Token.None;
    }

    private static bool EndsWithDate(ReadOnlySpan<char> text) =>
        text is [.., '-' or '/', _, >= '0' and <= '9', ' '] or [.., '/' or '.', _, _, _, >= '0' and <= '9', ' '];

    private static Token Guid(ref LineCursor cursor)
    {
        const int Length = 36;
        bool isGuid = cursor.Word.Length == Length && System.Guid.TryParseExact(cursor.Word, "D", out _);
        return isGuid ? Token.Of(Length, StyleRole.Number) : Token.None;
    }

    private static Token Literal(ref LineCursor cursor) =>
        IsLiteral(cursor.Word) ? Token.Of(cursor.Word.Length, StyleRole.Literal) : Token.None;

    // Both Microsoft's logging and Serilog capitalise Booleans.
    private static bool IsLiteral(ReadOnlySpan<char> word) => word is "true" or "false" or "null" or "True" or "False";

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Token Namespace(ref LineCursor cursor)
    {
        if (cursor.IsInSql)
        {
            return Token.None;
        }

        ReadOnlySpan<char> word = cursor.Word;
        int end = word.IndexOfAny('`', '+');
        ReadOnlySpan<char> name = end > 0 ? word[..end] : word;
        int dot = name.LastIndexOf('.');
        if (dot < 0 || !DottedName.IsQualified(name))
        {
            return Token.None;
        }

        // In a method's name, the part before the last dot is the class, which is not dimmed with the namespace.
        bool isMethod = cursor.AfterWord is ['(', ..] || name[..dot].EndsWith("Controller");
        dot = isMethod ? name[..dot].LastIndexOf('.') : dot;
        return new Token(cursor.Word.Length, StyleRole.Namespace, StyledLength: dot + 1);
    }
}
