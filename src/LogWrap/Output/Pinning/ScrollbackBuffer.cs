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

    public void Add(ReadOnlySpan<char> text, in BatchSegment segment)
    {
        if (segment.Kind == SegmentKind.ProgramText)
        {
            Recolor(segment.Colors);
            AddProgramText(text);
            return;
        }

        if (segment.Kind == SegmentKind.FinalPaneRows && _unfinished.Length > 0)
        {
            AddProgramText(Environment.NewLine);
        }

        _ready.Append(text);
        _ready.Append(text is [.., '\n'] ? "" : Environment.NewLine);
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
            _style.Open(ref _ready);
            _ready.Append(_unfinished.Span);
            _style.ApplyAll(_unfinished.Span);
            _style.Close(forLegacyParser: false, ref _ready);
            _unfinished.Dispose();
        }

        _unfinished.Append(text[completeLength..]);
        if (_unfinished.Length > MaxLineLength)
        {
            AddProgramText(Environment.NewLine);
        }
    }
}
