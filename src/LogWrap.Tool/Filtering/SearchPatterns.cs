using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Filtering;

/// <summary>Creates and runs the regular expressions of <c>--grep</c> and <c>--exclude</c>, in linear time.</summary>
internal static class SearchPatterns
{
    private const RegexOptions Options =
        RegexOptions.NonBacktracking | RegexOptions.CultureInvariant | RegexOptions.Multiline;

    /// <summary>Creates a regular expression that ignores case unless the pattern has a capital letter.</summary>
    /// <exception cref="RegexParseException">The pattern is not valid.</exception>
    /// <exception cref="NotSupportedException">The pattern cannot be matched in linear time.</exception>
    public static Regex Create(string pattern) =>
        new(pattern, HasCapital(pattern) ? Options : Options | RegexOptions.IgnoreCase);

    public static bool AnyMatches(Regex[] patterns, ReadOnlySpan<char> text)
    {
        // In .NET's regular expressions, $ matches only before LF.
        string? withLf = text.Contains('\r') ? text.ToString().ReplaceLineEndings("\n") : null;
        foreach (Regex pattern in patterns)
        {
            if (pattern.IsMatch(text) || (withLf is not null && pattern.IsMatch(withLf)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a pattern matches a name or a value in valid JSON, or matches across several.</summary>
    public static bool MayMatchValueIn(Regex[] patterns, ReadOnlySpan<byte> json)
    {
        byte[]? unescaped = json.Contains((byte)'\\') ? ArrayPool<byte>.Shared.Rent(json.Length) : null;
        char[] chars = ArrayPool<char>.Shared.Rent(json.Length);
        ReadOnlySpan<byte> utf8 = unescaped is null ? json : JsonEscapes.Unescape(json, unescaped);
        Span<char> text = chars.AsSpan(0, Encoding.UTF8.GetChars(utf8, chars));

        // Each string gets a line of its own, so that ^ and $ match at its ends.
        text.Replace('"', '\n');
        bool matches = AnyMatches(patterns, text);
        ArrayPool<char>.Shared.Return(chars);
        if (unescaped is not null)
        {
            ArrayPool<byte>.Shared.Return(unescaped);
        }

        return matches;
    }

    public static void FindAll(Regex[] patterns, ReadOnlySpan<char> text, List<(int Start, int End)> matches)
    {
        // Finding one match takes linear time, but each further match may scan to the end again, so both are limited.
        const int MaxMatches = 500;
        const int MaxTextLength = 64 * 1024;
        text = text[..Math.Min(text.Length, MaxTextLength)];

        // Each CR becomes an LF, so that $ matches before it and the positions stay the same.
        text = text.Contains('\r') ? text.ToString().Replace('\r', '\n') : text;
        foreach (Regex pattern in patterns)
        {
            Regex.ValueMatchEnumerator found = pattern.EnumerateMatches(text);
            for (int count = 0; count < MaxMatches && found.MoveNext(); count++)
            {
                matches.Add((found.Current.Index, found.Current.Index + found.Current.Length));
            }
        }
    }

    // A capital letter that is part of an escape, such as \S or \p{L}, does not count.
    private static bool HasCapital(ReadOnlySpan<char> pattern)
    {
        while (pattern is [char first, .. var rest])
        {
            if (char.IsUpper(first))
            {
                return true;
            }

            pattern = pattern switch
            {
                ['\\', 'p' or 'P', '{', ..] => rest[Math.Max(0, rest.IndexOf('}'))..],
                ['\\', _, .. var after] => after,
                _ => rest,
            };
        }

        return false;
    }
}
