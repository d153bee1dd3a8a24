using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>Recognises the statuses of HTTP responses, gRPC calls and health checks.</summary>
internal static class StatusTokens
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
        ("StatusCode: ", "StatusCode: "),
        ("Received HTTP/", " response "),
        ("Result: '", "Result: '"),
    ];

    public static Token Find(ref LineCursor cursor) =>
        RoleOf(ref cursor, cursor.Word, cursor.Index) is StyleRole role
            ? Token.Of(cursor.Word.Length, role)
            : Token.None;

    /// <summary>Returns the role of a status in the quotes at the cursor, or null if the text is no status.</summary>
    public static StyleRole? RoleOfQuoted(ref LineCursor cursor, ReadOnlySpan<char> text)
    {
        // gRPC logs a failed call as information, with "Status code: 'Unavailable'" or StatusCode="Unavailable".
        ReadOnlySpan<char> before = cursor.Before;
        bool isGrpcStatus = before.EndsWith("Status code: ") || before.EndsWith("StatusCode=");
        bool isGrpcFailure = isGrpcStatus && text is [>= 'A' and <= 'Z', ..] and not "OK";
        cursor.IsFailure |= isGrpcFailure;
        return isGrpcFailure ? StyleRole.StatusError : RoleOf(ref cursor, text, cursor.Index + 1);
    }

    private static StyleRole? RoleOf(ref LineCursor cursor, ReadOnlySpan<char> word, int index)
    {
        if (word.Length != StatusLength || !StartsWithStatus(word))
        {
            return word is "Unhealthy" ? StyleRole.StatusError : word is "Degraded" ? StyleRole.StatusWarning : null;
        }

        cursor.StatusIndex ??= StatusIndexIn(cursor.Line);
        StyleRole role = word[0] == '5' ? StyleRole.StatusError
            : word[0] == '4' ? StyleRole.StatusWarning
            : StyleRole.StatusOk;
        return index == cursor.StatusIndex ? role : null;
    }

    // Three digits are not a status code if they start a longer number or a duration, such as 200.5 or 200ms.
    private static bool StartsWithStatus(ReadOnlySpan<char> text) =>
        text is [>= '1' and <= '5', ..] && AsciiDigits.Skip(text, 0) == StatusLength
        && text[StatusLength..] is not ([>= 'a' and <= 'z', ..] or ['.', >= '0' and <= '9', ..]);

    private static int StatusIndexIn(ReadOnlySpan<char> line)
    {
        foreach ((string phrase, string prefix) in Messages)
        {
            int start = line.IndexOf(phrase);
            for (int found = start < 0 ? -1 : line[start..].LastIndexOf(prefix); found >= 0;)
            {
                int status = start + found + prefix.Length;
                if (StartsWithStatus(line[status..]))
                {
                    return status;
                }

                // Two prefixes can share a space, as in " - - ", so the next search includes this prefix's first
                // character.
                found = line.Slice(start, found + 1).LastIndexOf(prefix);
            }
        }

        return -1;
    }
}
