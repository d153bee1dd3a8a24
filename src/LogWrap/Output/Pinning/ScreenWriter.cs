using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>Writes a batch to the console, either directly or as part of a frame that redraws the pane.</summary>
internal sealed class ScreenWriter(IConsoleDevice device, DeviceWriter writer)
{
    private readonly ScrollbackBuffer _scrollback = new();
    private readonly PaneFrameBuilder _frameBuilder = new();

    public void Show(OutputBatch batch, in PaneSnapshot snapshot, bool hasChanges)
    {
        ReadOnlySpan<char> text = batch.Text;
        foreach (BatchSegment segment in batch.Segments)
        {
            if (snapshot.IsFrame && device.IsOnScreen(segment.Stream))
            {
                _scrollback.Add(text[..segment.Length], segment);
            }
            else
            {
                writer.Write(text[..segment.Length], segment.Stream, segment.Encoding);
                batch.WrittenLength += segment.Length;
            }

            text = text[segment.Length..];
        }

        bool isUpToDate = snapshot.Pane is not null && !hasChanges && batch.Segments.IsEmpty
            && _frameBuilder.IsDrawnAt(snapshot.Size);
        if (snapshot.IsFrame && !isUpToDate)
        {
            SendFrame(snapshot);
        }
    }

    private void SendFrame(in PaneSnapshot snapshot)
    {
        try
        {
            if (snapshot.Pane is null)
            {
                _scrollback.Finish(device.Colors);
                _frameBuilder.AppendUnpinned(snapshot, _scrollback.ReadyText);
            }
            else
            {
                _frameBuilder.AppendPinned(snapshot.Pane, snapshot, _scrollback.ReadyText, _scrollback.UnfinishedLine);
            }

            writer.Write(_frameBuilder.Frame, StandardStream.Output, snapshot.Encoding);
        }
        finally
        {
            _frameBuilder.Clear();
            _scrollback.ClearReadyText();
        }
    }
}
