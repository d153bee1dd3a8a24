using LogWrap.Ansi;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>Finds a request's method, and a response's status.</summary>
internal static class HttpTokens
{
    private const int StatusLength = 3;

    // In a line that holds the phrase, the status is the last one that follows the lead.
    private static readonly (string Phrase, string Lead)[] Messages =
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

    public static Token Method(ref LineCursor at)
    {
        bool isMethod = at.Word is "GET" or "POST" or "PUT" or "PATCH" or "DELETE" or "HEAD" or "OPTIONS";
        return isMethod && IsTarget(at.AfterWord) ? Token.Of(at.Word.Length, Style.Bold) : Token.None;
    }

    public static Token Status(ref LineCursor at)
    {
        if (at.Word.Length != StatusLength || !StartsWithStatus(at.Word))
        {
            return Token.None;
        }

        at.StatusIndex ??= StatusIndexIn(at.Line);
        Style style = at.Word[0] switch { '5' => Style.BoldRed, '4' => Style.Yellow, _ => Style.Green };
        return at.Index == at.StatusIndex ? Token.Of(StatusLength, style) : Token.None;
    }

    private static bool IsTarget(ReadOnlySpan<char> text) =>
        text.StartsWith(" /") || text.StartsWith(" http://") || text.StartsWith(" https://");

    // Not the start of a longer number, or of a duration.
    private static bool StartsWithStatus(ReadOnlySpan<char> text) =>
        text is [>= '1' and <= '5', ..] && Digits.Skip(text, 0) == StatusLength
        && text[StatusLength..] is not ([>= 'a' and <= 'z', ..] or ['.', >= '0' and <= '9', ..]);

    private static int StatusIndexIn(ReadOnlySpan<char> line)
    {
        foreach ((string phrase, string lead) in Messages)
        {
            int start = line.IndexOf(phrase);
            for (int end = line.Length; start >= 0 && line[start..end].LastIndexOf(lead) is >= 0 and int found;)
            {
                int status = start + found + lead.Length;
                if (StartsWithStatus(line[status..]))
                {
                    return status;
                }

                // One lead's first space may end the one before.
                end = start + found + 1;
            }
        }

        return -1;
    }
}
