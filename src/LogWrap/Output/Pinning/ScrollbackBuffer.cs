using LogWrap.Ansi;

namespace LogWrap.Output;

/// <summary>
/// Gathers what goes above the pane. A line of the program's is held back until it ends, so that nothing is drawn into
/// the middle of it, and a colour that the program leaves on spans its own lines, but not ours.
/// </summary>
internal sealed class ScrollbackBuffer
{
    private const int MaxLineLength = 1024 * 1024;

    private CharBuffer _ready = new();
    private CharBuffer _unfinished = new();
    private TextStyle _style;
    private ConsoleColorPair _colors;

    public ReadOnlySpan<char> Ready => _ready.Span;

    public ReadOnlySpan<char> UnfinishedLine => _unfinished.Span;

    public void Add(ReadOnlySpan<char> text, in BatchSegment run)
    {
        if (run.Kind == SegmentKind.ProgramText)
        {
            Recolor(run.Colors);
            AddProgramText(text);
            return;
        }

        if (run.Kind == SegmentKind.LastRecords && _unfinished.Length > 0)
        {
            AddProgramText(Environment.NewLine);
        }

        _ready.Append(text);
        _ready.Append(text is [.., '\n'] ? "" : Environment.NewLine);
    }

    /// <summary>Lets the unfinished line go too, and leaves the terminal in the program's colours.</summary>
    public void Finish(ConsoleColorPair colors)
    {
        Recolor(colors);
        _style.Open(ref _ready);
        _ready.Append(_unfinished.Span);
        _unfinished.Dispose();
        (_style, _colors) = (default, default);
    }

    public void ClearReady() => _ready.Dispose();

    // Console sends its colours to the terminal at once, ahead of text that waits for a frame, so they are repeated.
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
        int whole = text.LastIndexOf('\n') + 1;
        if (whole > 0)
        {
            _unfinished.Append(text[..whole]);
            _style.Open(ref _ready);
            _ready.Append(_unfinished.Span);
            _style.ApplyAll(_unfinished.Span);
            _style.Close(forLegacyParser: false, ref _ready);
            _unfinished.Dispose();
        }

        _unfinished.Append(text[whole..]);
        if (_unfinished.Length > MaxLineLength)
        {
            AddProgramText(Environment.NewLine);
        }
    }
}
