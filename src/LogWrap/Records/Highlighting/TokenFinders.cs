using LogWrap.Ansi;
using LogWrap.Reading;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>Tells what starts at a place in a line. When in doubt, it is plain.</summary>
internal static class TokenFinders
{
    // Of two tokens that overlap, the one that starts first wins, and then the one that is first here.
    public static Token Find(ref LineCursor at) =>
        SqlTokens.Find(ref at) is { Length: > 0 } sql ? sql
        : StringTokens.Find(ref at) is { Length: > 0 } quoted ? quoted
        : Url(ref at) is { Length: > 0 } url ? url
        : at.Word.IsEmpty ? Token.Plain(1)
        : FindWord(ref at);

    private static Token FindWord(ref LineCursor at) =>
        HttpTokens.Method(ref at) is { Length: > 0 } method ? method
        : HttpTokens.Status(ref at) is { Length: > 0 } status ? status
        : Number(ref at) is { Length: > 0 } number ? number
        : Guid(ref at) is { Length: > 0 } guid ? guid
        : Literal(ref at) is { Length: > 0 } literal ? literal
        : Namespace(ref at) is { Length: > 0 } name ? name
        : Token.Plain(at.Word.Length);

    private static Token Url(ref LineCursor at)
    {
        at.Urls.SkipTo(at.Line, at.Index);
        return at.Urls.Start == at.Index ? Token.Of(at.Urls.End - at.Index, Style.Blue) : Token.None;
    }

    private static Token Number(ref LineCursor at)
    {
        ReadOnlySpan<char> word = at.Word;
        int first = word is ['-', ..] ? 1 : 0;
        int end = Digits.Skip(word, first);
        if (end == first)
        {
            return Token.None;
        }

        end = word[end..] is ['.', ..] ? Digits.Skip(word, end + 1) : end;
        int percent = at.AfterWord is ['%', ..] ? 1 : 0;
        return end == word.Length || IsUnit(word[end..]) ? Token.Of(word.Length + percent, Style.Cyan) : Token.None;
    }

    private static bool IsUnit(ReadOnlySpan<char> text) =>
        text is "ns" or "us" or "µs" or "μs" or "ms" or "s" or "sec" or "m" or "min" or "h" or "d"
            or "B" or "kB" or "KB" or "MB" or "GB" or "TB" or "KiB" or "MiB" or "GiB" or "TiB";

    private static Token Guid(ref LineCursor at)
    {
        const int Length = 36;
        bool isGuid = at.Word.Length == Length && System.Guid.TryParseExact(at.Word, "D", out _);
        return isGuid ? Token.Of(Length, Style.Cyan) : Token.None;
    }

    // Both libraries write a bool with a capital.
    private static Token Literal(ref LineCursor at) =>
        at.Word is "true" or "false" or "null" or "True" or "False" ? Token.Of(at.Word.Length, Style.Cyan) : Token.None;

    private static Token Namespace(ref LineCursor at)
    {
        if (at.IsInSql || !char.IsUpper(at.Word[0]))
        {
            return Token.None;
        }

        ReadOnlySpan<char> name = at.Word.IndexOfAny('`', '+') is > 0 and int end ? at.Word[..end] : at.Word;
        int dot = name.LastIndexOf('.');
        if (dot < 0 || !DottedName.Is(name))
        {
            return Token.None;
        }

        // A method's type is no part of the namespace.
        bool isMethod = at.AfterWord is ['(', ..] || name[..dot].EndsWith("Controller");
        dot = isMethod ? name[..dot].LastIndexOf('.') : dot;
        return new Token(at.Word.Length, Style.Dim, StyledLength: dot + 1);
    }
}
