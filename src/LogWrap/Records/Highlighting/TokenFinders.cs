using LogWrap.Ansi;
using LogWrap.Reading;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>Identifies the token at the cursor by trying each finder in turn. Doubtful text stays plain.</summary>
internal static class TokenFinders
{
    // If two tokens overlap, the token that starts first wins. If they start together, the order here decides.
    public static Token Find(ref LineCursor cursor) =>
        SqlTokens.Find(ref cursor) is { Length: > 0 } sql ? sql
        : StringTokens.Find(ref cursor) is { Length: > 0 } quoted ? quoted
        : Url(ref cursor) is { Length: > 0 } url ? url
        : cursor.Word.IsEmpty ? Token.Plain(1)
        : FindWord(ref cursor);

    private static Token FindWord(ref LineCursor cursor) =>
        HttpTokens.Method(ref cursor) is { Length: > 0 } method ? method
        : HttpTokens.Status(ref cursor) is { Length: > 0 } status ? status
        : Number(ref cursor) is { Length: > 0 } number ? number
        : Guid(ref cursor) is { Length: > 0 } guid ? guid
        : Literal(ref cursor) is { Length: > 0 } literal ? literal
        : Namespace(ref cursor) is { Length: > 0 } name ? name
        : Token.Plain(cursor.Word.Length);

    private static Token Url(ref LineCursor cursor)
    {
        cursor.Urls.SkipTo(cursor.Line, cursor.Index);
        return cursor.Urls.Start == cursor.Index ? Token.Of(cursor.Urls.End - cursor.Index, Style.Blue) : Token.None;
    }

    private static Token Number(ref LineCursor cursor)
    {
        ReadOnlySpan<char> word = cursor.Word;
        int first = word is ['-', ..] ? 1 : 0;
        int end = Digits.Skip(word, first);
        if (end == first)
        {
            return Token.None;
        }

        end = word[end..] is ['.', ..] ? Digits.Skip(word, end + 1) : end;
        int percent = cursor.AfterWord is ['%', ..] ? 1 : 0;
        return end == word.Length || IsUnit(word[end..]) ? Token.Of(word.Length + percent, Style.Cyan) : Token.None;
    }

    private static bool IsUnit(ReadOnlySpan<char> text) =>
        text is "ns" or "us" or "µs" or "μs" or "ms" or "s" or "sec" or "m" or "min" or "h" or "d"
            or "B" or "kB" or "KB" or "MB" or "GB" or "TB" or "KiB" or "MiB" or "GiB" or "TiB";

    private static Token Guid(ref LineCursor cursor)
    {
        const int Length = 36;
        bool isGuid = cursor.Word.Length == Length && System.Guid.TryParseExact(cursor.Word, "D", out _);
        return isGuid ? Token.Of(Length, Style.Cyan) : Token.None;
    }

    // Both Microsoft's logging and Serilog capitalise Booleans.
    private static Token Literal(ref LineCursor cursor) =>
        cursor.Word is "true" or "false" or "null" or "True" or "False"
            ? Token.Of(cursor.Word.Length, Style.Cyan)
            : Token.None;

    private static Token Namespace(ref LineCursor cursor)
    {
        if (cursor.IsInSql || !char.IsUpper(cursor.Word[0]))
        {
            return Token.None;
        }

        ReadOnlySpan<char> word = cursor.Word;
        ReadOnlySpan<char> name = word.IndexOfAny('`', '+') is > 0 and int end ? word[..end] : word;
        int dot = name.LastIndexOf('.');
        if (dot < 0 || !DottedName.IsQualified(name))
        {
            return Token.None;
        }

        // In a method's name, the part before the last dot is the class, which is not dimmed with the namespace.
        bool isMethod = cursor.AfterWord is ['(', ..] || name[..dot].EndsWith("Controller");
        dot = isMethod ? name[..dot].LastIndexOf('.') : dot;
        return new Token(cursor.Word.Length, Style.Dim, StyledLength: dot + 1);
    }
}
