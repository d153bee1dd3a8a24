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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal WrapEnumerator(ReadOnlySpan<char> text, int width, WrapOptions options, bool isPrintableAscii = false)
    {
        _text = text;
        _width = width;
        _options = options;
        Vectorised = !options.BreakOnHyphens;
        MaxFollowedIndent = width;
        Reset();
        _asciiEnd = isPrintableAscii ? text.Length : -1;
    }

    /// <summary>The line that the last <see cref="MoveNext"/> found.</summary>
    public readonly WrappedLine Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_text[_line.Start.._line.End], _indent, _line.Width);
    }

    /// <summary>The number of lines in the whole text, wherever the enumeration stands. Each read wraps the text once.</summary>
    public readonly int Height
    {
        [MethodImpl(MethodImplOptions.NoInlining)]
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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reset()
    {
        _line = new LineFit(0, 0, 0, 0, EndsSourceLine: true);
        _indent = 0;
        _nextIndent = _options.FirstLineIndent;
        _asciiEnd = -1;
    }

    /// <summary>Finds the next line.</summary>
    /// <returns><see langword="false"/> when there are no more lines.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        ReadOnlySpan<char> text = _text;
        int start = _line.Next;

        // A reset that trails the last line end is no line of its own.
        if (EscapeSequence.Skip(text, start) == text.Length)
        {
            return false;
        }

        if (_asciiEnd < start)
        {
            _asciiEnd = AsciiFitter.RunEnd(text, start);
        }

        _indent = Math.Min(_nextIndent, _width - 1);
        int room = _width - _indent;
        if (!Vectorised || _options.SpaceMustFit
            || !AsciiFitter.TryFit(text, start, _asciiEnd, room, _options.LongWords, out LineFit line) || line.Next <= HeaderLength)
        {
            line = FitOtherText(text, start, _asciiEnd, room, _options, HeaderLength, Vectorised);

            // The indent gives way to a wide cluster. A kept word keeps its indent, as it may overflow anyway.
            if (line.Width > room && _options.LongWords != LongWords.Keep)
            {
                _indent = Math.Max(0, _width - line.Width);
            }
        }

        if (line.EndsSourceLine || _line.EndsSourceLine)
        {
            long leading = _options.FollowIndentation && !line.EndsSourceLine ? LeadingWhitespace(text, start) : 0;
            _nextIndent = leading == 0 ? _options.Indent : Math.Max(_options.Indent, (int)Math.Min(_indent + leading + FollowedHang, MaxFollowedIndent));
        }

        _line = line;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int CountRest()
    {
        int count = 0;
        while (MoveNext())
        {
            count++;
        }

        return count;
    }

    // The helpers are static, so that the enumerator's fields can stay in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static LineFit FitOtherText(ReadOnlySpan<char> text, int start, int asciiEnd, int room, WrapOptions options, int headerLength, bool vectorised) =>
        vectorised && !options.SpaceMustFit && asciiEnd < text.Length && text[asciiEnd] == EscapeSequence.Escape
            && AsciiFitter.TryFitStyled(text, start, asciiEnd, room, out LineFit line) && line.Next > headerLength
            ? line
            : GeneralFitter.Fit(text, start, room, options, headerLength, vectorised);

    private static long LeadingWhitespace(ReadOnlySpan<char> text, int start)
    {
        long cells = 0;
        for (int index = start; TextUnit.Read(text, index, cells) is { Kind: UnitKind.Whitespace or UnitKind.Escape } unit; index += unit.Length)
        {
            cells += unit.Width;
        }

        return cells;
    }
}
