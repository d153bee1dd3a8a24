using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.RegularExpressions;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Formats;

/// <summary>A row of a table of headers or prefixes: a regular expression for the start of a line.</summary>
internal sealed partial class LinePattern
{
    // A built-in header or prefix is never longer, and the limit bounds the time that its expression can take.
    private const int MaxBuiltInLength = 400;
    private const RegexOptions Options = RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private readonly byte[] _start;
    private readonly byte[] _marker;
    private readonly Lazy<Regex> _regex;

    /// <summary>Creates a built-in row. Two quick tests keep most lines from reaching the regular expression.</summary>
    /// <param name="name">Who writes the format.</param>
    /// <param name="start">How a line starts, with 0 for any digit and a for any letter.</param>
    /// <param name="marker">Text that the line's start contains.</param>
    /// <param name="pattern">The regular expression, which is matched at the line's start.</param>
    public LinePattern(string name, string start, string marker, [StringSyntax("Regex")] string pattern)
        : this(name, start, marker, new Lazy<Regex>(() => new Regex($"^({pattern})", Options)))
    {
    }

    private LinePattern(string name, string start, string marker, Lazy<Regex> regex) =>
        (Name, _start, _marker, _regex) = (name, Encoding.UTF8.GetBytes(start), Encoding.UTF8.GetBytes(marker), regex);

    public string Name { get; }

    public bool IsFromUser { get; private init; }

    /// <summary>A third quick test, for a row whose start and marker fit a common format too.</summary>
    public Utf8Predicate? MayMatch { get; init; }

    /// <summary>A regex substitution that rewrites the time, for a format whose dates would be ambiguous.</summary>
    public string? TimeSubstitution { get; init; }

    /// <summary>A regex substitution that rewrites the text behind a prefix.</summary>
    public string? TextSubstitution { get; init; }

    /// <summary>Whether the format calls all console output information, whatever the program has logged.</summary>
    public bool WrapsConsoleOutput { get; init; }

    /// <summary>The level names that only this format uses.</summary>
    public Dictionary<string, RecordLevel> Levels { get; init; } = [];

    /// <summary>Whether <see cref="Match"/> has ever succeeded.</summary>
    public bool HasMatched { get; private set; }

    public string[] GroupNames => _regex.Value.GetGroupNames();

    /// <summary>Creates the row for a <c>--pattern</c>, which is matched anywhere in a line, in linear time.</summary>
    /// <exception cref="RegexParseException">The pattern is not valid.</exception>
    /// <exception cref="NotSupportedException">The pattern cannot be matched in linear time.</exception>
    public static LinePattern FromUser(string pattern)
    {
        // A field that is taken for a value would not be shown, so the likely spellings of the fields are accepted.
        string normalized = FieldGroup().Replace(pattern, group => group.Value.ToLowerInvariant());
        normalized = normalized.Replace("(?<msg>", "(?<message>", StringComparison.Ordinal);
        var regex = new Regex(normalized, Options | RegexOptions.NonBacktracking);
        return new LinePattern(pattern, start: "", marker: "", new Lazy<Regex>(regex)) { IsFromUser = true };
    }

    /// <summary>Returns the bytes of a line that lie between two of a match's character positions.</summary>
    public static ReadOnlySpan<byte> Slice(ReadOnlySpan<byte> line, int start, int end)
    {
        int from = ByteIndexOf(line, start);
        return line.Slice(from, ByteIndexOf(line[from..], end - start));
    }

    /// <summary>Returns the bytes of a line that a group captured, which are none if it did not take part.</summary>
    public static ReadOnlySpan<byte> Slice(ReadOnlySpan<byte> line, Group group) =>
        Slice(line, group.Index, group.Index + group.Length);

    public static ReadOnlySpan<byte> After(ReadOnlySpan<byte> line, Group group) =>
        line[ByteIndexOf(line, group.Index + group.Length)..];

    public bool MayStartWith(byte first) => TimeScanner.StartsLike([first], _start.AsSpan(0, 1));

    /// <summary>Returns the match in a line of UTF-8, or null.</summary>
    public Match? Match(ReadOnlySpan<byte> line)
    {
        line = IsFromUser ? line : line[..Math.Min(line.Length, MaxBuiltInLength)];
        if (!TimeScanner.StartsLike(line, _start) || line.IndexOf(_marker) < 0 || MayMatch?.Invoke(line) == false)
        {
            return null;
        }

        Match match = _regex.Value.Match(Encoding.UTF8.GetString(line));
        HasMatched |= match.Success;
        return match.Success ? match : null;
    }

    [GeneratedRegex(@"\(\?<(time|level|category|message|msg|trace)>", RegexOptions.IgnoreCase)]
    private static partial Regex FieldGroup();

    private static int ByteIndexOf(ReadOnlySpan<byte> line, int characters)
    {
        int index = 0;
        while (characters > 0 && index < line.Length)
        {
            Rune.DecodeFromUtf8(line[index..], out Rune rune, out int length);
            (index, characters) = (index + length, characters - rune.Utf16SequenceLength);
        }

        return index;
    }
}
