using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>Puts a round's output on the console: as it is, or in a frame above the pane.</summary>
internal sealed class ScreenWriter(IConsoleDevice device, DeviceWriter writer)
{
    private readonly ScrollbackBuffer _scrollback = new();
    private readonly PaneFrameBuilder _composer = new();

    public void Show(OutputBatch batch, in PaneSnapshot view, bool hasNews)
    {
        ReadOnlySpan<char> text = batch.Text;
        foreach (BatchSegment run in batch.Segments)
        {
            if (view.IsFrame && device.IsOnScreen(run.Stream))
            {
                _scrollback.Add(text[..run.Length], run);
            }
            else
            {
                writer.Write(text[..run.Length], run.Stream, run.Encoding);
                batch.WrittenLength += run.Length;
            }

            text = text[run.Length..];
        }

        bool isUpToDate = view.Pane is not null && !hasNews && batch.Segments.IsEmpty && _composer.IsDrawnAt(view.Size);
        if (view.IsFrame && !isUpToDate)
        {
            SendFrame(view);
        }
    }

    private void SendFrame(in PaneSnapshot view)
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
