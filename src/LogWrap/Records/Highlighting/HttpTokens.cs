using LogWrap.Ansi;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>Recognises HTTP request methods and response status codes.</summary>
internal static class HttpTokens
{
    private const int StatusLength = 3;

    // In a line that contains Phrase, the status code is the last valid code that directly follows Prefix.
    private static readonly (string Phrase, string Prefix)[] Messages =
    [
        ("Request finished HTTP", " - "),
        ("Request finished in", "ms "),
        ("HTTP status code", " code "),
        ("status code: ", ": "),
        ("Received HTTP response", " - "),
        ("End processing HTTP request", " - "),
        ("status code does not indicate success", ": "),
        ("HTTP ", " responded "),
    ];

    public static Token Method(ref LineCursor cursor)
    {
        bool isMethod = cursor.Word is "GET" or "POST" or "PUT" or "PATCH" or "DELETE" or "HEAD" or "OPTIONS";
        return isMethod && IsPathOrUrl(cursor.AfterWord) ? Token.Of(cursor.Word.Length, Style.Bold) : Token.None;
    }

    public static Token Status(ref LineCursor cursor)
    {
        if (cursor.Word.Length != StatusLength || !StartsWithStatus(cursor.Word))
        {
            return Token.None;
        }

        cursor.StatusIndex ??= StatusIndexIn(cursor.Line);
        Style style = cursor.Word[0] switch { '5' => Style.BoldRed, '4' => Style.Yellow, _ => Style.Green };
        return cursor.Index == cursor.StatusIndex ? Token.Of(StatusLength, style) : Token.None;
    }

    private static bool IsPathOrUrl(ReadOnlySpan<char> text) =>
        text.StartsWith(" /") || text.StartsWith(" http://") || text.StartsWith(" https://");

    // Three digits are not a status code if they start a longer number or a duration, such as 200.5 or 200ms.
    private static bool StartsWithStatus(ReadOnlySpan<char> text) =>
        text is [>= '1' and <= '5', ..] && Digits.Skip(text, 0) == StatusLength
        && text[StatusLength..] is not ([>= 'a' and <= 'z', ..] or ['.', >= '0' and <= '9', ..]);

    private static int StatusIndexIn(ReadOnlySpan<char> line)
    {
        foreach ((string phrase, string prefix) in Messages)
        {
            int start = line.IndexOf(phrase);
            for (int end = line.Length; start >= 0 && line[start..end].LastIndexOf(prefix) is >= 0 and int found;)
            {
                int status = start + found + prefix.Length;
                if (StartsWithStatus(line[status..]))
                {
                    return status;
                }

                // Two prefixes can share a space, as in " - - ", so the next search includes this prefix's first
                // character.
                end = start + found + 1;
            }
        }

        return -1;
    }
}
