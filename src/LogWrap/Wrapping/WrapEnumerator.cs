using LogWrap.Ansi;
using LogWrap.Wrapping;

namespace LogWrap;

/// <summary>
/// Enumerates the lines of wrapped text without allocating. Get one from <see cref="TextWrap.Lines"/>.
/// </summary>
public ref struct WrapEnumerator
{
    private readonly int _width;
    private readonly WrapOptions _options;
    private readonly LineFitter _fitter;
    private LineFit _line;
    private int _indent;
    private int _nextIndent;

    internal WrapEnumerator(ReadOnlySpan<char> text, int width, WrapOptions options, bool vectorised = true)
    {
        _width = width;
        _options = options;
        _fitter = new LineFitter(text, options, vectorised: vectorised);
        Reset();
    }

    /// <summary>The line that the last <see cref="MoveNext"/> found.</summary>
    public readonly WrappedLine Current => new(_fitter.Text[_line.Start.._line.End], _indent, _line.Width);

    /// <summary>
    /// The number of lines in the whole text, wherever the enumeration stands. Each read wraps the text once.
    /// </summary>
    public readonly int Height
    {
        get
        {
            WrapEnumerator lines = this;
            lines.Reset();
            return lines.CountRest();
        }
    }

    /// <summary>Where <see cref="Current"/> lies in the text.</summary>
    internal readonly LineFit Position => _line;

    /// <summary>Returns this enumerator, for <c>foreach</c>.</summary>
    public readonly WrapEnumerator GetEnumerator() => this;

    /// <summary>Goes back to before the first line.</summary>
    public void Reset()
    {
        _line = new LineFit(0, 0, 0, 0, EndsSourceLine: true);
        _indent = 0;
        _nextIndent = _options.FirstLineIndent;
    }

    /// <summary>Finds the next line.</summary>
    /// <returns><see langword="false"/> when there are no more lines.</returns>
    public bool MoveNext()
    {
        int start = _line.Next;
        if (IsAtEnd(start))
        {
            return false;
        }

        bool startsSourceLine = _line.EndsSourceLine;
        _indent = _nextIndent;
        _line = _fitter.Fit(start, _width, ref _indent);
        if (_line.EndsSourceLine)
        {
            _nextIndent = _options.Indent;
        }
        else if (startsSourceLine)
        {
            _nextIndent = HangingIndent(start);
        }

        return true;
    }

    internal int CountRest()
    {
        int count = 0;
        while (MoveNext())
        {
            count++;
        }

        return count;
    }

    // A reset that trails the last line end is no line of its own.
    private readonly bool IsAtEnd(int index) => EscapeSequence.Skip(_fitter.Text, index) == _fitter.Text.Length;

    /// <summary>The indent of the rest of the source line that begins at <paramref name="start"/>.</summary>
    private readonly int HangingIndent(int start) => _options.FollowIndentation
        ? Math.Max(_options.Indent, LineFitter.FollowedIndent(_fitter.Text[start..], _indent, _width))
        : _options.Indent;
}
