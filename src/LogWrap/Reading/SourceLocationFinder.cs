using System.Text;
using LogWrap.Unicode;

namespace LogWrap.Reading;

/// <summary>
/// Finds the source locations in a plain text, in order and in linear time. A location has the form <c>PATH:line N</c>,
/// <c>PATH:N</c>, <c>PATH:N:M</c> or <c>PATH(N,M)</c>.
/// </summary>
/// <param name="from">The earliest index at which a path may start.</param>
internal struct SourceLocationFinder(int from)
{
    public const string LineWord = ":line";

    private const int MaxExtensionLength = 10;

    private int _searchStart = from;
    private int _lastEnd = from;

    /// <summary>Where a stack frame's path starts, as it may contain spaces; else <see cref="Start"/>.</summary>
    public int FrameStart { get; private set; }

    /// <summary>Where the path's last word starts; <see cref="int.MaxValue"/> if no location is left.</summary>
    public int Start { get; private set; }

    /// <summary>Where the file's name starts.</summary>
    public int NameStart { get; private set; }

    public int End { get; private set; }

    /// <summary>Whether the location is all ASCII from <see cref="Start"/> on.</summary>
    public bool IsAscii { get; private set; }

    /// <summary>Ignores the locations whose line number comes before <paramref name="index"/>.</summary>
    public void StartAt(int index) => _searchStart = Math.Max(_searchStart, index);

    /// <summary>Moves on to the first location that ends after <paramref name="index"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SkipTo(ReadOnlySpan<char> text, int index)
    {
        while (End <= index)
        {
            int found = text[_searchStart..].IndexOfAny(':', '(');
            if (found < 0)
            {
                FrameStart = Start = NameStart = End = int.MaxValue;
                return;
            }

            int pathEnd = _searchStart + found;
            int length = PositionLength(text[_lastEnd..pathEnd], text[pathEnd..]);
            _searchStart = pathEnd + Math.Max(1, length);
            if (length > 0)
            {
                ReadPath(text, pathEnd);
                _lastEnd = End = _searchStart;
            }
        }
    }

    /// <summary>Returns the length of the <c>:line 7</c>, <c>:7:2</c> or <c>(7,2)</c> after a path, or 0.</summary>
    private static int PositionLength(ReadOnlySpan<char> before, ReadOnlySpan<char> rest)
    {
        if (rest.StartsWith(LineWord + " "))
        {
            int end = AsciiDigits.Skip(rest, LineWord.Length + 1);
            return end > LineWord.Length + 1 && before is [.., > ' '] ? end : 0;
        }

        if (rest is not [_, >= '0' and <= '9', ..] || !EndsInExtension(before))
        {
            return 0;
        }

        bool isBracketed = rest[0] == '(';
        int length = AsciiDigits.Skip(rest, 1);
        while (rest[length..] is [char separator, >= '0' and <= '9', ..] && separator == (isBracketed ? ',' : ':'))
        {
            length = AsciiDigits.Skip(rest, length + 1);
        }

        return !isBracketed ? length : rest[length..] is [')', ..] && rest[..length].Contains(',') ? length + 1 : 0;
    }

    private static bool EndsInExtension(ReadOnlySpan<char> path)
    {
        int dot = path.Length - 1;
        while (dot > 0 && path.Length - dot <= MaxExtensionLength && char.IsAsciiLetterOrDigit(path[dot]))
        {
            dot--;
        }

        return dot > 0 && path[dot..] is ['.', char first, ..] && char.IsAsciiLetter(first);
    }

    private void ReadPath(ReadOnlySpan<char> text, int pathEnd)
    {
        int start = pathEnd;
        while (start > _lastEnd && IsInPath(text[start - 1]))
        {
            start--;
        }

        Start = start;
        NameStart = start + text[start..pathEnd].LastIndexOfAny('/', '\\') + 1;
        IsAscii = Ascii.IsValid(text[start..pathEnd]);
        int framePath = FrameLine.PathStart(text[_lastEnd..pathEnd]);
        FrameStart = framePath < 0 ? start : Math.Min(start, _lastEnd + framePath);
    }

    private static bool IsInPath(char c) => !char.IsWhiteSpace(c) && c is not ('"' or '\'' or '<' or '>' or '(' or '['
        or '{' or '=' or ',' or ';' or '|');
}
