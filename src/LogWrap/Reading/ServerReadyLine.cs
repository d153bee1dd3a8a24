using System.Text;
using LogWrap.Unicode;

namespace LogWrap.Reading;

/// <summary>The lines that other programs wait for, such as <c>dotnet watch</c> before it opens a browser.</summary>
internal static class ServerReadyLine
{
    /// <summary>No more characters than this lie between such a line's first one and the slashes of its URL.</summary>
    public const int MaxPrefixLength = 36;

    // ASP.NET Core's, and Aspire's.
    private static readonly string[] Phrases = ["Now listening on: ", "Login to the dashboard at "];

    public static bool Is(ReadOnlySpan<char> line) =>
        line.Contains("://", StringComparison.Ordinal) && EndIn(line, line.Length) > 0;

    /// <summary>
    /// Where the URL ends, if such a line starts in the text's first <paramref name="length"/> characters.
    /// </summary>
    /// <returns>0 if none does.</returns>
    public static int EndIn(ReadOnlySpan<char> text, int length)
    {
        int end = 0;
        foreach (string phrase in Phrases)
        {
            int found = text[..Math.Min(text.Length, length - 1 + phrase.Length)].LastIndexOf(phrase);
            if (found >= 0 && UrlLength(text[(found + phrase.Length)..]) is > 0 and int url)
            {
                end = Math.Max(end, found + phrase.Length + url);
            }
        }

        return end;
    }

    /// <summary>Measures a first word that is an ASCII URL, with the punctuation around it, or gives 0.</summary>
    private static int UrlLength(ReadOnlySpan<char> text)
    {
        int scheme = text.IndexOfAny(": \t\r\n");
        if (scheme < 0 || !text[scheme..].StartsWith(UrlFinder.AfterScheme))
        {
            return 0;
        }

        int end = scheme + UrlFinder.AfterScheme.Length;
        end += UrlFinder.AddressLength(text[end..]);
        end += Punctuation.ClosingLength(text[end..]);
        return Ascii.IsValid(text[..end]) && Cluster.JoinedAt(text, end) == 0 ? end : 0;
    }
}
