using System.Text;
using LogWrap.Ansi;

namespace LogWrap.Reading;

/// <summary>Finds the http and https addresses in one plain text that a link can hold, in order.</summary>
internal struct UrlFinder
{
    private const string AfterScheme = "://";

    private int _searched;

    /// <summary>Where the address that was found last starts; <see cref="int.MaxValue"/> if none is left.</summary>
    public int Start { get; private set; }

    public int End { get; private set; }

    /// <summary>Moves on to the first address that ends after <paramref name="index"/>.</summary>
    public void SkipTo(ReadOnlySpan<char> text, int index)
    {
        while (End <= index)
        {
            int found = text[_searched..].IndexOf(AfterScheme);
            if (found < 0)
            {
                Start = End = int.MaxValue;
                return;
            }

            int schemeLength = SchemeLength(text.Slice(_searched, found));
            Start = _searched + found - schemeLength;
            _searched += found + AfterScheme.Length;
            End = schemeLength > 0 ? ReadAddress(text) : 0;
        }
    }

    private static int SchemeLength(ReadOnlySpan<char> before)
    {
        string scheme = before is [.., 's' or 'S'] ? "https" : "http";
        bool matches = before.Length >= scheme.Length && Ascii.EqualsIgnoreCase(before[^scheme.Length..], scheme);
        return matches ? scheme.Length : 0;
    }

    /// <returns>Where the address ends, less the punctuation of the sentence around it; 0 if it gets no link.</returns>
    private int ReadAddress(ReadOnlySpan<char> text)
    {
        int end = 0;
        for (int depth = 0; _searched < text.Length; _searched++)
        {
            char c = text[_searched];
            depth += c is '(' or '[' ? 1 : c is ')' or ']' ? -1 : 0;
            if (depth < 0 || c is <= ' ' or > '~' or '\\' or '"' or '<' or '>' or '`' or '{' or '}')
            {
                break;
            }

            end = c is '.' or ',' or ';' or ':' or '!' or '?' or '\'' ? end : _searched + 1;
        }

        bool goesOn = _searched < text.Length && ContinuesAddress(text[_searched]);
        return goesOn || end - Start > Hyperlink.Longest ? 0 : end;
    }

    // An address that goes on in characters that a link cannot hold would lead somewhere else.
    private static bool ContinuesAddress(char c) =>
        c == '\\' || !(char.IsAscii(c) || char.IsWhiteSpace(c) || char.IsPunctuation(c));
}
