using System.Runtime.CompilerServices;
using LogWrap.Wrapping;

namespace LogWrap;

/// <summary>Enumerates the lines of wrapped text without allocating. Get one from <see cref="TextWrap.Lines"/>.</summary>
public ref struct WrapEnumerator
{
    private const int FollowedHang = 2;

    private readonly ReadOnlySpan<char> _text;
    private readonly int _width;
    private readonly WrapOptions _options;
    private LineFit _line;
    private int _indent;
    private int _nextIndent;
    private int _asciiEnd;

    internal WrapEnumerator(ReadOnlySpan<char> text, int width, WrapOptions options)
    {
        _text = text;
        _width = width;
        _options = options;
        Vectorised = !options.BreakOnHyphens;
        MaxFollowedIndent = width;
        Reset();
    }

    /// <summary>The line that the last <see cref="MoveNext"/> found.</summary>
    public readonly WrappedLine Current => new(_text[_line.Start.._line.End], _indent, _line.Width);

    /// <summary>The number of lines in the whole text, wherever the enumeration stands. Each read wraps the text once.</summary>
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

    /// <summary>Tests turn this off, to hold the vectorised searches equal to the general path.</summary>
    internal bool Vectorised { get; init; }

    /// <summary>How deep <see cref="WrapOptions.FollowIndentation"/> may go.</summary>
    internal int MaxFollowedIndent { get; init; }

    /// <summary>The length of a header that the first word stays beside, even if it is cut for that.</summary>
    internal int HeaderLength { get; init; }

    /// <summary>Returns this enumerator, for <c>foreach</c>.</summary>
    public readonly WrapEnumerator GetEnumerator() => this;

    /// <summary>Goes back to before the first line.</summary>
    public void Reset()
    {
        _line = new LineFit(0, 0, 0, 0, EndsSourceLine: true);
        _indent = 0;
        _nextIndent = _options.FirstLineIndent;
        _asciiEnd = -1;
    }

    /// <summary>Finds the next line.</summary>
    /// <returns><see langword="false"/> when there are no more lines.</returns>
    public bool MoveNext()
    {
        ReadOnlySpan<char> text = _text;
        int start = _line.Next;

        // A reset that trails the last line end is no line of its own.
        if (start == text.Length || (text[start] == EscapeSequence.Escape && EscapeSequence.Skip(text, start) == text.Length))
        {
            return false;
        }

        if (_asciiEnd < start)
        {
            _asciiEnd = AsciiFitter.RunEnd(text, start);
        }

        bool startsSourceLine = _line.EndsSourceLine;
        _indent = Math.Min(_nextIndent, _width - 1);
        int room = _width - _indent;
        if (!Vectorised || _options.SpaceMustFit
            || !AsciiFitter.TryFit(text, start, _asciiEnd, room, _options.LongWords, out _line) || _line.Next <= HeaderLength)
        {
            FitGenerally(start, room);
        }

        if (_line.EndsSourceLine)
        {
            _nextIndent = _options.Indent;
        }
        else if (startsSourceLine)
        {
            _nextIndent = _options.FollowIndentation ? FollowedIndent(start) : _options.Indent;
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

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FitGenerally(int start, int room)
    {
        _line = GeneralFitter.Fit(_text, start, room, _options, HeaderLength, Vectorised);

        // The indent gives way to a wide cluster. A kept word keeps its indent, as it may overflow anyway.
        if (_line.Width > room && _options.LongWords != LongWords.Keep)
        {
            _indent = Math.Max(0, _width - _line.Width);
        }
    }

    private readonly int FollowedIndent(int start)
    {
        long leading = 0;
        for (int index = start; TextUnit.Read(_text, index, leading) is { Kind: UnitKind.Whitespace or UnitKind.Escape } unit; index += unit.Length)
        {
            leading += unit.Width;
        }

        return leading == 0 ? _options.Indent : Math.Max(_options.Indent, (int)Math.Min(_indent + leading + FollowedHang, MaxFollowedIndent));
    }
}
