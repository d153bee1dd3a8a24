using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>Puts a round's output on the console: as it is, or in a frame above the pane.</summary>
internal sealed class Screen(IConsoleDevice device, DeviceWriter writer)
{
    private readonly Scrollback _scrollback = new();
    private readonly FrameComposer _composer = new();
    private bool _hasWrittenUnfinishedLine;

    public void Show(Batch batch, in PaneView view, bool hasNews)
    {
        if (_hasWrittenUnfinishedLine && (view.WasShown || !view.IsAwaitingRecord))
        {
            TakeBackUnfinishedLine(view);
        }

        ReadOnlySpan<char> text = batch.Text;
        foreach (Run run in batch.Runs)
        {
            Show(text[..run.Length], run, view);
            text = text[run.Length..];
        }

        bool isUpToDate = view.Pane is not null && !hasNews && batch.Runs.IsEmpty && _composer.IsDrawnAt(view.Size);
        if (view.WasShown && !isUpToDate)
        {
            SendFrame(view);
        }
    }

    private void Show(ReadOnlySpan<char> text, in Run run, in PaneView view)
    {
        bool isOnScreen = device.IsOnScreen(run.Stream);
        if (isOnScreen && view.WasShown)
        {
            _scrollback.Add(text, run);
            return;
        }

        writer.Write(text, run.Stream, run.Encoding);
        if (isOnScreen && view.IsAwaitingRecord)
        {
            NoteWritten(text, run);
        }
    }

    // A line that the program began before the pane appeared has to go on above it, in one piece.
    private void NoteWritten(ReadOnlySpan<char> text, in Run run)
    {
        _hasWrittenUnfinishedLine = run.Kind == RunKind.ProgramText;
        if (_hasWrittenUnfinishedLine)
        {
            _scrollback.Add(text, run);
            _scrollback.ClearReady();
        }
        else
        {
            _scrollback.ForgetProgram();
        }
    }

    private void TakeBackUnfinishedLine(in PaneView view)
    {
        _hasWrittenUnfinishedLine = false;
        if (view.IsInBackground || !view.WasShown || !_composer.TryTakeBack(_scrollback.UnfinishedLine, view.Size))
        {
            _scrollback.ForgetProgram();
        }
    }

    private void SendFrame(in PaneView view)
    {
        try
        {
            if (view.Pane is null)
            {
                _scrollback.Finish(device.Colors);
                _composer.AppendUnpinned(view, _scrollback.Ready);
            }
            else
            {
                _composer.AppendPinned(view.Pane, view, _scrollback.Ready, _scrollback.UnfinishedLine);
            }

            writer.Write(_composer.Frame, StandardStream.Output, view.Encoding);
        }
        finally
        {
            _composer.Clear();
            _scrollback.ClearReady();
        }
    }
}
