using System.Text;
using LogWrap.Unicode;

namespace LogWrap.Reading;

/// <summary>
/// Recognises lines such as <c>Now listening on: http://localhost:5000</c>, which other programs watch for. For
/// example, <c>dotnet watch</c> waits for this line before it opens a browser.
/// </summary>
internal static class ServerReadyLine
{
    /// <summary>The maximum distance from the start of a server-ready line to the slashes of its URL.</summary>
    public const int MaxPrefixLength = 36;

    // ASP.NET Core logs the first phrase, and Aspire logs the second.
    private static readonly string[] Phrases = ["Now listening on: ", "Login to the dashboard at "];

    public static bool Is(ReadOnlySpan<char> line) =>
        line.Contains("://", StringComparison.Ordinal) && FindUrlEnd(line, line.Length) > 0;

    /// <summary>Finds a server-ready line that starts in the first <paramref name="length"/> characters.</summary>
    /// <returns>The index at which the line's URL ends, or 0 if there is no such line.</returns>
    public static int FindUrlEnd(ReadOnlySpan<char> text, int length)
    {
        int end = 0;
        foreach (string phrase in Phrases)
        {
            int found = text[..Math.Min(text.Length, length - 1 + phrase.Length)].LastIndexOf(phrase);
            int url = found < 0 ? 0 : UrlLength(text[(found + phrase.Length)..]);
            if (url > 0)
            {
                end = Math.Max(end, found + phrase.Length + url);
            }
        }

        return end;
    }

    /// <summary>Returns the length of the first word, punctuation included, if it is an ASCII URL; else 0.</summary>
    private static int UrlLength(ReadOnlySpan<char> text)
    {
        int scheme = text.IndexOfAny(": \t\r\n");
        if (scheme < 0 || !text[scheme..].StartsWith(UrlFinder.SchemeSeparator))
        {
            return 0;
        }

        int end = scheme + UrlFinder.SchemeSeparator.Length;
        end += UrlFinder.AddressLength(text[end..]);
        end += Punctuation.ClosingLength(text[end..]);
        return Ascii.IsValid(text[..end]) && GraphemeCluster.JoinedLengthAt(text, end) == 0 ? end : 0;
    }
}
