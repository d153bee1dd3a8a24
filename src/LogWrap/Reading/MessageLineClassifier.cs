using LogWrap.Unicode;

namespace LogWrap.Reading;

/// <summary>
/// Finds the lists of pairs in a message: four or more lines in a row of the form <c>Name: value</c>. Lines are left
/// alone if their own layout says something, because they are aligned or nested, or are code or an exception.
/// </summary>
internal struct MessageLineClassifier
{
    /// <summary>The number of spaces between two pairs on a row.</summary>
    public const int PairGap = 2;

    private const int MinPairs = 4;

    private CodeFenceFinder _fences;
    private bool _isInException;
    private bool _followsIndentedLine;
    private int _examinedEnd;

    /// <summary>Whether the last line that was read is inside a code fence.</summary>
    public bool IsInFence { get; private set; }

    /// <summary>The end of the latest list. A line that starts before this index is a pair.</summary>
    public int ListEnd { get; private set; }

    /// <summary>Returns the length of a pair's name with its colon, or 0 if the line is not a pair.</summary>
    public static int NameLength(ReadOnlySpan<char> line)
    {
        // A line that ends at its colon is a heading. A name with another colon in it is a location or a time.
        int length = Math.Max(0, line.IndexOf(' '));
        bool isPair = line[..length] is [> ' ' and <= '~', .., ':'] && line.IndexOf(':') == length - 1
            && !line.Contains('\t');
        return isPair && !ExceptionHeader.TryParse(line, out _) ? length : 0;
    }

    /// <summary>Reads the line that starts at an index. Only the lines of a list may be skipped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(ReadOnlySpan<char> text, int start)
    {
        ReadOnlySpan<char> line = LineEnds.FirstLineOf(text[start..]);
        IsInFence = _fences.IsInside(text, start, start + line.Length);
        _isInException = _isInException || (!IsInFence && ExceptionHeader.TryParse(line, out _));
        if (start >= _examinedEnd && !IsInFence && !_isInException)
        {
            ExamineList(text, start);
        }

        _followsIndentedLine = line is [' ' or '\t', ..];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ExamineList(ReadOnlySpan<char> text, int start)
    {
        int count = 0;
        bool isAligned = false;
        for (_examinedEnd = start; _examinedEnd < text.Length; count++)
        {
            ReadOnlySpan<char> line = LineEnds.FirstLineOf(text[_examinedEnd..]);
            int name = line.Contains("```", StringComparison.Ordinal) ? 0 : NameLength(line);
            if (name == 0)
            {
                break;
            }

            isAligned |= line[name..].TrimEnd(' ').StartsWith("  ");
            _examinedEnd = LineEnds.NextStart(text, _examinedEnd + line.Length);
        }

        bool isNested = _followsIndentedLine || text[_examinedEnd..] is [' ' or '\t', ..] or ['-', ' ', ..];
        ListEnd = count >= MinPairs && !isAligned && !isNested ? _examinedEnd : ListEnd;
    }
}
