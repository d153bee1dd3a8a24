using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.RegularExpressions;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Filtering;

/// <summary>
/// A regular expression of <c>--grep</c> or <c>--exclude</c>, which is matched in linear time. It ignores case unless
/// it has a capital letter. Thread-safe.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A pattern lasts as long as the process.")]
internal sealed class SearchPattern
{
    private const int ScratchLength = 32 * 1024;
    private const RegexOptions Options =
        RegexOptions.NonBacktracking | RegexOptions.CultureInvariant | RegexOptions.Multiline;

    // These can name a capital letter without having one, or can change how case is treated.
    private static readonly string[] CaseConstructs = [@"\p", @"\P", @"\u", @"\x", @"\0", @"\1", "(?-", "["];

    [ThreadStatic]
    private static byte[]? s_bytes;

    [ThreadStatic]
    private static char[]? s_chars;

    [ThreadStatic]
    private static char[]? s_lowered;

    // Threads that share a Regex keep creating new state for it.
    private readonly ThreadLocal<Regex> _regex;
    private readonly string? _literal;

    // The runtime ignores case one character at a time when it has no culture data, as in this tool. It is several
    // times faster to put the text in lower case first.
    private readonly bool _lowersText;

    /// <exception cref="RegexParseException">The pattern is not valid.</exception>
    /// <exception cref="NotSupportedException">The pattern cannot be matched in linear time.</exception>
    public SearchPattern(string pattern)
    {
        bool ignoresCase = !HasCapital(pattern);
        _lowersText = ignoresCase && !CaseConstructs.Any(pattern.Contains);
        RegexOptions options = ignoresCase && !_lowersText ? Options | RegexOptions.IgnoreCase : Options;
        _regex = new(() => new Regex(pattern, options)) { Value = new Regex(pattern, options) };
        _literal = pattern.Any(@"\.*+?()[{|^$".Contains) ? null : pattern;
    }

    public static bool AnyMatches(SearchPattern[] patterns, ReadOnlySpan<char> text)
    {
        // In .NET's regular expressions, $ matches only before LF.
        string? withLf = text.Contains('\r') ? text.ToString().ReplaceLineEndings("\n") : null;
        foreach (SearchPattern pattern in patterns)
        {
            if (pattern.IsMatch(text) || (withLf is not null && pattern.IsMatch(withLf)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a pattern matches a name or a value in valid JSON, or matches across several.</summary>
    public static bool MayMatchValueIn(SearchPattern[] patterns, ReadOnlySpan<byte> json)
    {
        json = json.Contains((byte)'\\') ? JsonEscapes.Unescape(json, ScratchOf(ref s_bytes, json.Length)) : json;
        Span<char> text = ScratchOf(ref s_chars, json.Length);
        text = text[..Encoding.UTF8.GetChars(json, text)];

        // Each string gets a line of its own, so that ^ and $ match at its ends.
        text.Replace('"', '\n');
        return AnyMatches(patterns, text);
    }

    /// <summary>Adds the ranges of the first matches to a list.</summary>
    public void FindAll(ReadOnlySpan<char> text, List<(int Start, int End)> matches)
    {
        // Finding one match takes linear time, but each further match may scan to the end again, so both are limited.
        const int MaxMatches = 500;
        const int MaxTextLength = 64 * 1024;
        text = text[..Math.Min(text.Length, MaxTextLength)];

        // Each CR becomes an LF, so that $ matches before it and the positions stay the same.
        text = text.Contains('\r') ? text.ToString().Replace('\r', '\n') : text;
        text = _lowersText ? ToLower(text) : text;
        Regex.ValueMatchEnumerator found = _regex.Value!.EnumerateMatches(text);
        for (int count = 0; count < MaxMatches && found.MoveNext(); count++)
        {
            matches.Add((found.Current.Index, found.Current.Index + found.Current.Length));
        }
    }

    private bool IsMatch(ReadOnlySpan<char> text)
    {
        text = _lowersText ? ToLower(text) : text;
        return _literal is not null ? text.IndexOf(_literal) >= 0 : _regex.Value!.IsMatch(text);
    }

    private static Span<char> ToLower(ReadOnlySpan<char> text)
    {
        Span<char> buffer = ScratchOf(ref s_lowered, text.Length);
        if (Ascii.ToLower(text, buffer, out int length) != OperationStatus.Done)
        {
            text[length..].ToLowerInvariant(buffer[length..]);
        }

        return buffer;
    }

    private static Span<T> ScratchOf<T>(ref T[]? reused, int length) =>
        length <= ScratchLength ? (reused ??= new T[ScratchLength]).AsSpan(0, length) : new T[length];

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
