using LogWrap.Ansi;

namespace LogWrap.Output;

/// <summary>
/// Collects the text to print above the pane. A line that the program writes is held back until it ends, so that
/// nothing is drawn into the middle of it. A colour that the program leaves on applies to its later lines, but not to
/// records.
/// </summary>
internal sealed class ScrollbackBuffer
{
    private const int MaxLineLength = 1024 * 1024;

    private CharBuffer _ready = new();
    private CharBuffer _unfinished = new();
    private TextStyle _style;
    private ConsoleColorPair _colors;

    public ReadOnlySpan<char> ReadyText => _ready.Span;

    public ReadOnlySpan<char> UnfinishedLine => _unfinished.Span;

    public void AddProgramText(ReadOnlySpan<char> text, ConsoleColorPair colors)
    {
        Recolor(colors);
        AddProgramText(text);
    }

    public void AddRecords(ReadOnlySpan<char> text)
    {
        _ready.Append(text);
        _ready.Append(text is [] or [.., '\n'] ? "" : Environment.NewLine);
    }

    /// <summary>Ends the program's unfinished line, so that records which are added next come after it.</summary>
    public void EndLine()
    {
        if (_unfinished.Length > 0)
        {
            AddProgramText(Environment.NewLine);
        }
    }

    /// <summary>
    /// Releases the sequences with which a display has removed itself and shown the cursor. They usually end in no
    /// newline, and would otherwise erase the records that are added next.
    /// </summary>
    public void EndDisplay()
    {
        int length = ProgramCursor.LengthThroughLastMoveUp(_unfinished.Span);
        if (length > 0)
        {
            string rest = _unfinished.Span[length..].ToString();
            _unfinished.Length = length;
            ReleaseUnfinished();
            _ready.Append("\r\e[K");
            _unfinished.Append(rest);
        }

        _ready.Append(ProgramCursor.Show);
    }

    /// <summary>Releases the unfinished line too, and leaves the terminal in the program's colours.</summary>
    public void Finish(ConsoleColorPair colors)
    {
        Recolor(colors);
        _style.Open(ref _ready);
        _ready.Append(_unfinished.Span);
        _unfinished.Dispose();
        (_style, _colors) = (default, default);
    }

    public void ClearReadyText() => _ready.Dispose();

    // Console sends a colour change at once, ahead of text that is waiting for a frame, so repeat it in the text.
    private void Recolor(ConsoleColorPair colors)
    {
        if (colors != _colors)
        {
            _colors = colors;
            _unfinished.Append(EscapeSequence.Reset);
            _unfinished.Append(ConsoleColors.Sequences(colors.Foreground, colors.Background));
        }
    }

    private void AddProgramText(ReadOnlySpan<char> text)
    {
        int completeLength = text.LastIndexOf('\n') + 1;
        if (completeLength > 0)
        {
            _unfinished.Append(text[..completeLength]);
            ReleaseUnfinished();
        }

        _unfinished.Append(text[completeLength..]);
        if (_unfinished.Length > MaxLineLength)
        {
            AddProgramText(Environment.NewLine);
        }
    }

    private void ReleaseUnfinished()
    {
        _style.Open(ref _ready);
        _ready.Append(_unfinished.Span);
        _style.ApplyAll(_unfinished.Span);
        _style.Close(forLegacyParser: false, ref _ready);
        _unfinished.Dispose();
    }
}
