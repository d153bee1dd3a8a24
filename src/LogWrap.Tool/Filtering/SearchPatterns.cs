using System.Text.RegularExpressions;

namespace LogWrap.Tool.Filtering;

/// <summary>The user's regular expressions, which match in linear time.</summary>
internal static class SearchPatterns
{
    private const RegexOptions Options =
        RegexOptions.NonBacktracking | RegexOptions.CultureInvariant | RegexOptions.Multiline;

    /// <summary>Case is ignored unless the pattern has a capital.</summary>
    /// <exception cref="RegexParseException">It is not valid.</exception>
    /// <exception cref="NotSupportedException">It cannot be matched in linear time.</exception>
    public static Regex Create(string pattern) =>
        new(pattern, HasCapital(pattern) ? Options : Options | RegexOptions.IgnoreCase);

    public static bool AnyMatches(Regex[] patterns, ReadOnlySpan<char> text)
    {
        foreach (Regex pattern in patterns)
        {
            if (pattern.IsMatch(text))
            {
                return true;
            }
        }

        return false;
    }

    public static void FindAll(Regex[] patterns, ReadOnlySpan<char> text, List<(int Start, int End)> matches)
    {
        // One match takes linear time, but each further one may read to the end again.
        const int MaxMatches = 500;
        const int MaxTextLength = 64 * 1024;
        foreach (Regex pattern in patterns)
        {
            Regex.ValueMatchEnumerator found = pattern.EnumerateMatches(text[..Math.Min(text.Length, MaxTextLength)]);
            for (int count = 0; count < MaxMatches && found.MoveNext(); count++)
            {
                matches.Add((found.Current.Index, found.Current.Index + found.Current.Length));
            }
        }
    }

    // Not that of an escape, such as \S or \p{L}.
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
