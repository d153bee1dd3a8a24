using LogWrap.Ansi;

namespace LogWrap.Output;

/// <summary>
/// Follows what the program's text does to the cursor. A progress bar or a menu hides the cursor, redraws itself by
/// moving the cursor up, and shows the cursor at the end. A redraw would erase any record that was written meanwhile.
/// </summary>
internal sealed class ProgramCursor
{
    public const string Show = "\e[?25h";

    private const string Hide = "\e[?25l";
    private const int MaxSequenceLength = 32;
    private const int MaxLineLength = 4096;

    private readonly HashSet<int> _postponedThreads = [];
    private CharBuffer _postponed = new();
    private CharBuffer _output = new();
    private CharBuffer _line = new();

    // A sequence can be split between two writes, so it is collected until it is complete.
    private CharBuffer _sequence = new();

    // Whether records have been written below a display, whose next redraw must therefore not move up.
    private bool _isInterrupted;

    public bool IsHidden { get; private set; }

    /// <summary>The text on the cursor's row, which is empty if it was too long to keep.</summary>
    public ReadOnlySpan<char> CurrentLine => _line.Length > MaxLineLength ? [] : _line.Span;

    /// <summary>The length of the text that has been set aside during a crash.</summary>
    public int PostponedLength => _postponed.Length;

    /// <summary>Returns the length of the text up to the end of its last upward move, or 0 if it has none.</summary>
    public static int LengthThroughLastMoveUp(ReadOnlySpan<char> text)
    {
        for (int start = text.LastIndexOf('\e'); start >= 0; start = text[..start].LastIndexOf('\e'))
        {
            int length = EscapeSequence.Length(text[start..]);
            if (IsMoveUp(text.Slice(start, length)))
            {
                return start + length;
            }
        }

        return 0;
    }

    /// <summary>Consumes text until it ends, or until it hides or shows the cursor.</summary>
    /// <param name="text">The program's text, which is left with the rest.</param>
    /// <param name="threadDuringCrash">The thread that wrote the text, if another thread was crashing.</param>
    /// <returns>The text to write, which is valid until the next call.</returns>
    public ReadOnlySpan<char> Read(ref ReadOnlySpan<char> text, int? threadDuringCrash)
    {
        _output.Dispose();
        bool wasHidden = IsHidden;
        while (!text.IsEmpty && IsHidden == wasHidden)
        {
            int textLength = _sequence.Length > 0 ? 0 : text.IndexOf('\e');
            if (threadDuringCrash is int thread && _postponedThreads.Contains(thread))
            {
                _postponed.Append(text);
                text = [];
            }
            else if (textLength == 0)
            {
                AddToSequence(text[0], threadDuringCrash);
                text = text[1..];
            }
            else
            {
                ReadOnlySpan<char> plain = textLength < 0 ? text : text[..textLength];
                AddText(plain);
                text = text[plain.Length..];
            }
        }

        return _output.Span;
    }

    /// <summary>Notes that records have been written, which leaves the cursor at the start of an empty row.</summary>
    public void NoteRecords()
    {
        _isInterrupted = IsHidden;
        _line.Dispose();
    }

    /// <summary>Returns the text that was set aside, for a process that has survived its crash.</summary>
    public string TakePostponedText()
    {
        string text = _postponed.Span.ToString();
        _isInterrupted = true;
        _postponed.Dispose();
        _postponedThreads.Clear();
        return text;
    }

    private static bool IsMoveUp(ReadOnlySpan<char> sequence) => sequence is ['\e', '[', .., 'A' or 'F'];

    private void AddToSequence(char c, int? threadDuringCrash)
    {
        _sequence.Append(c);
        ReadOnlySpan<char> sequence = _sequence.Span;
        if (sequence is ['\e'] or ['\e', '['] or ['\e', '[', .., >= '0' and <= '?'] and { Length: < MaxSequenceLength })
        {
            return;
        }

        if (sequence is Hide or Show)
        {
            IsHidden = sequence is Hide;
            _isInterrupted &= IsHidden;
            _output.Append(sequence);
        }
        else if (!IsMoveUp(sequence))
        {
            Append(sequence);
        }
        else if (IsHidden && threadDuringCrash is int thread)
        {
            // The display would be drawn again below the crash report, or over it, in the process's last moments.
            _postponedThreads.Add(thread);
            _postponed.Append('\r');
            _postponed.Append(sequence);
        }
        else if (!_isInterrupted)
        {
            _output.Append(sequence);
            _line.Dispose();
        }

        _sequence.Dispose();
    }

    private void AddText(ReadOnlySpan<char> text)
    {
        // A display that is drawn again starts where the cursor is, and can safely move up from then on.
        _isInterrupted &= !text.ContainsAnyExcept('\r');
        Append(text);
    }

    private void Append(ReadOnlySpan<char> text)
    {
        _output.Append(text);
        int lineStart = text.LastIndexOf('\n') + 1;
        if (lineStart > 0)
        {
            _line.Dispose();
        }

        _line.Append(_line.Length > MaxLineLength ? [] : text[lineStart..]);
    }
}
