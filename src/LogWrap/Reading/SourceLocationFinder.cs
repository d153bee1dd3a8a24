using System.Text;
using LogWrap.Unicode;

namespace LogWrap.Reading;

/// <summary>
/// Finds the source locations in one plain text, in order, in time that is linear in the text:
/// <c>PATH:line N</c>, <c>PATH:N</c>, <c>PATH:N:M</c> and <c>PATH(N,M)</c>.
/// </summary>
/// <param name="from">No path starts before this index.</param>
internal struct SourceLocationFinder(int from)
{
    public const string LineWord = ":line";

    private const int MaxExtensionLength = 10;

    private int _searched = from;
    private int _lastEnd = from;

    /// <summary>
    /// Where the path starts if it is a stack frame's, which may hold spaces; else <see cref="Start"/>.
    /// </summary>
    public int FrameStart { get; private set; }

    /// <summary>Where the path's last word starts; <see cref="int.MaxValue"/> if no location is left.</summary>
    public int Start { get; private set; }

    /// <summary>Where the file's name starts.</summary>
    public int NameStart { get; private set; }

    public int End { get; private set; }

    /// <summary>Whether it is ASCII from <see cref="Start"/> on.</summary>
    public bool IsAscii { get; private set; }

    /// <summary>Passes over line numbers that are known to be of no interest.</summary>
    public void StartAt(int index) => _searched = Math.Max(_searched, index);

    /// <summary>Moves on to the first location that ends after <paramref name="index"/>.</summary>
    public void SkipTo(ReadOnlySpan<char> text, int index)
    {
        while (End <= index)
        {
            int found = text[_searched..].IndexOfAny(':', '(');
            if (found < 0)
            {
                FrameStart = Start = NameStart = End = int.MaxValue;
                return;
            }

            int pathEnd = _searched + found;
            int length = PositionLength(text[_lastEnd..pathEnd], text[pathEnd..]);
            _searched = pathEnd + Math.Max(1, length);
            if (length > 0)
            {
                ReadPath(text, pathEnd);
                _lastEnd = End = _searched;
            }
        }
    }

    /// <summary>The length of the line and column that <paramref name="rest"/> starts with, or 0.</summary>
    private static int PositionLength(ReadOnlySpan<char> before, ReadOnlySpan<char> rest)
    {
        if (rest.StartsWith(LineWord + " "))
        {
            int end = Digits.Skip(rest, LineWord.Length + 1);
            return end > LineWord.Length + 1 && before is [.., > ' '] ? end : 0;
        }

        if (rest is not [_, >= '0' and <= '9', ..] || !EndsInExtension(before))
        {
            return 0;
        }

        bool isBracketed = rest[0] == '(';
        int length = Digits.Skip(rest, 1);
        while (rest[length..] is [char separator, >= '0' and <= '9', ..] && separator == (isBracketed ? ',' : ':'))
        {
            length = Digits.Skip(rest, length + 1);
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
