using System.Text;
using LogWrap.Ansi;
using LogWrap.Unicode;

namespace LogWrap.Reading;

/// <summary>Finds the URLs in a plain text, in order and in linear time.</summary>
internal struct UrlFinder
{
    public const string SchemeSeparator = "://";

    private int _searchStart;

    /// <summary>Where the current URL starts, or <see cref="int.MaxValue"/> if no URL is left.</summary>
    public int Start { get; private set; }

    /// <summary>Where the current URL ends, excluding the punctuation of the sentence around it.</summary>
    public int End { get; private set; }

    public bool IsAscii { get; private set; }

    /// <summary>Whether the URL uses http or https and can be a hyperlink's target exactly as it is shown.</summary>
    public bool IsLinkable { get; private set; }

    /// <summary>Excludes the text before <paramref name="index"/> from the search.</summary>
    public void StartAt(int index) => _searchStart = Math.Max(_searchStart, index);

    /// <summary>Moves on to the first URL that ends after <paramref name="index"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SkipTo(ReadOnlySpan<char> text, int index)
    {
        while (End <= index)
        {
            int found = text[_searchStart..].IndexOf(SchemeSeparator);
            if (found < 0)
            {
                Start = End = int.MaxValue;
                return;
            }

            ReadOnlySpan<char> before = text.Slice(_searchStart, found);
            int webScheme = WebSchemeLength(before);
            int scheme = webScheme > 0 ? webScheme : OtherSchemeLength(before);
            Start = _searchStart + found - scheme;
            _searchStart += found + SchemeSeparator.Length;
            int address = scheme > 0 ? AddressLength(text[_searchStart..]) : 0;
            _searchStart += address;
            End = address > 0 ? _searchStart : 0;
            if (End > 0)
            {
                ReadOnlySpan<char> url = text[Start..End];
                IsAscii = Ascii.IsValid(url);
                IsLinkable = webScheme > 0 && IsAscii && url.Length <= Hyperlink.MaxLength && !url.Contains('\\');
            }
        }
    }

    /// <summary>Measures the part of a URL after <c>://</c>, without the punctuation that ends its sentence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int AddressLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        for (int index = 0, depth = 0; index < text.Length; index++)
        {
            char c = text[index];
            depth += c is '(' or '[' ? 1 : c is ')' or ']' ? -1 : 0;
            if (depth < 0 || EndsAddress(c))
            {
                break;
            }

            length = c is '.' or ',' or ';' or ':' or '!' or '?' or '\'' ? length : index + 1;
        }

        return length;
    }

    private static int WebSchemeLength(ReadOnlySpan<char> before)
    {
        string scheme = before is [.., 's' or 'S'] ? "https" : "http";
        bool matches = before.Length >= scheme.Length && Ascii.EqualsIgnoreCase(before[^scheme.Length..], scheme);
        return matches ? scheme.Length : 0;
    }

    private static int OtherSchemeLength(ReadOnlySpan<char> before)
    {
        const int MaxSchemeLength = 24;
        int length = 0;
        while (length < Math.Min(MaxSchemeLength, before.Length) && IsInScheme(before[^(length + 1)]))
        {
            length++;
        }

        return length;
    }

    private static bool IsInScheme(char c) => char.IsAsciiLetterOrDigit(c) || c is '+' or '-';

    private static bool EndsAddress(char c) => char.IsAscii(c)
        ? c is <= ' ' or '"' or '<' or '>' or '`' or '{' or '}'
        : char.IsWhiteSpace(c) || char.IsPunctuation(c) || c == VisibleSpace.Character;
}
