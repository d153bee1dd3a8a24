using LogWrap.Ansi;
using LogWrap.Unicode;
using LogWrap.Wrapping;

namespace LogWrap;

/// <summary>
/// Enumerates the lines of wrapped text without allocating. Get one from <see cref="TextWrap.Lines"/>.
/// </summary>
public ref struct WrapEnumerator
{
    // Checking a whole text for ASCII once is faster than checking each line, unless few of its lines are read.
    private const int MaxCheckedLength = 4096;

    // Every foreach copies this struct, so it stores nothing twice.
    private readonly LineFitter _fitter;
    private readonly int _width;
    private readonly int _firstIndent;
    private readonly int _laterIndent;
    private readonly bool _followsIndentation;
    private bool _startsSourceLine;
    private int _start;
    private int _end;
    private int _cells;
    private int _indent;
    private int _next;
    private int _nextIndent;

    internal WrapEnumerator(ReadOnlySpan<char> text, int width, WrapOptions options, bool useFastPaths = true)
    {
        var fitOptions = new FitOptions(options.LongWords, options.BreakOnHyphens, options.SpaceMustFit)
        {
            IsAscii = text.Length <= MaxCheckedLength && PrintableAscii.RunEnd(text, 0) == text.Length,
        };
        _fitter = new LineFitter(text, useFastPaths ? fitOptions : fitOptions with { UsesFastPaths = false });
        _width = width;
        _firstIndent = options.FirstLineIndent;
        _laterIndent = options.Indent;
        _followsIndentation = options.FollowIndentation;
        Reset();
    }

    /// <summary>The line that the last <see cref="MoveNext"/> found.</summary>
    public readonly WrappedLine Current => new(_fitter.Text[_start.._end], _indent, _cells);

    /// <summary>
    /// The number of lines in the whole text, regardless of the current position. Each read wraps the text again.
    /// </summary>
    public readonly int Height
    {
        get
        {
            WrapEnumerator lines = this;
            lines.Reset();
            int count = 0;
            while (lines.MoveNext())
            {
                count++;
            }

            return count;
        }
    }

    /// <summary>The range of <see cref="Current"/> in the text.</summary>
    internal readonly (int Start, int End) Position => (_start, _end);

    /// <summary>Returns this enumerator, for <c>foreach</c>.</summary>
    public readonly WrapEnumerator GetEnumerator() => this;

    /// <summary>Goes back to before the first line.</summary>
    public void Reset()
    {
        _start = _end = _cells = _indent = _next = 0;
        _startsSourceLine = true;
        _nextIndent = _firstIndent;
    }

    /// <summary>Finds the next line.</summary>
    /// <returns><see langword="false"/> when there are no more lines.</returns>
    public bool MoveNext()
    {
        int start = _next;
        if (IsAtEnd(start))
        {
            return false;
        }

        int indent = _nextIndent;
        LineFit line = _fitter.Fit(start, _width, ref indent);
        (_start, _end, _cells, _indent, _next) = (line.Start, line.End, line.Width, indent, line.Next);
        if (line.EndsSourceLine)
        {
            _nextIndent = _laterIndent;
        }
        else if (_startsSourceLine)
        {
            _nextIndent = HangingIndent(start);
        }

        _startsSourceLine = line.EndsSourceLine;
        return true;
    }

    // Escape sequences after the last line end, such as a colour reset, do not make another line.
    private readonly bool IsAtEnd(int index) => EscapeSequence.Skip(_fitter.Text, index) == _fitter.Text.Length;

    /// <summary>The indent of the rest of the source line that begins at <paramref name="start"/>.</summary>
    private readonly int HangingIndent(int start) => _followsIndentation
        ? Math.Max(_laterIndent, LineFitter.HangingIndentFor(_fitter.Text[start..], _indent, _width))
        : _laterIndent;
}
