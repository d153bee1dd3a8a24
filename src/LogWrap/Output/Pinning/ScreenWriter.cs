using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>
/// Writes a batch to the console, either directly or as part of a frame that redraws the pane. Records are held back
/// while the program has suspended the pane or hidden the cursor, because it is then drawing on the screen itself.
/// </summary>
internal sealed class ScreenWriter(IConsoleDevice device, DeviceWriter writer)
{
    private readonly ScrollbackBuffer _scrollback = new();
    private readonly PaneFrameBuilder _frameBuilder = new();
    private readonly ProgramCursor _cursor = new();
    private CharBuffer _held = new();
    private volatile int _heldLines;
    private volatile int _releasedLines;

    /// <summary>The number of lines that were held back, and are not written yet. Any thread may read this.</summary>
    public int HeldLines => _heldLines + _releasedLines;

    /// <summary>Returns how many held lines were released into a frame that failed, and forgets them.</summary>
    public int TakeReleasedLines() => Interlocked.Exchange(ref _releasedLines, 0);

    public void Show(OutputBatch batch, in PaneSnapshot snapshot, bool hasChanges)
    {
        // A display finds its top by moving up, so a pane that appears below it must leave the cursor on its row.
        if (snapshot.IsFrame && !_frameBuilder.IsDrawn && _cursor.IsHidden)
        {
            _frameBuilder.ReusesCursorRow = true;
            _scrollback.AddProgramText(_cursor.CurrentLine, colors: default);
        }

        if (_cursor.PostponedLength > (snapshot.IsCrashing ? OutputQueue.MaxLength : 0))
        {
            var postponed = new BatchSegment(SegmentKind.ProgramText, StandardStream.Output, snapshot.Encoding);
            ShowProgramText(_cursor.TakePostponedText(), postponed, snapshot);
        }

        ReleaseHeldRecordsIfDue(snapshot);
        ReadOnlySpan<char> text = batch.Text;
        foreach (BatchSegment segment in batch.Segments)
        {
            bool isOnScreen = device.IsOnScreen(segment.Stream);
            if (!isOnScreen)
            {
                writer.Write(text[..segment.Length], segment.Stream, segment.Encoding);
            }
            else if (segment.Kind == SegmentKind.ProgramText)
            {
                ShowProgramText(text[..segment.Length], segment, snapshot);
            }
            else
            {
                ShowRecords(text[..segment.Length], segment, snapshot);
            }

            batch.WrittenLength += snapshot.IsFrame && isOnScreen ? 0 : segment.Length;
            text = text[segment.Length..];
        }

        // This comes after the batch's text, in which a display may have ended by itself.
        if (!snapshot.MayHoldRecords)
        {
            ReleaseHeldRecords(snapshot);
        }

        bool isUpToDate = snapshot.Pane is not null && !hasChanges && batch.Segments.IsEmpty
            && _scrollback.ReadyText.IsEmpty && _frameBuilder.IsDrawnAt(snapshot.Size);
        if (snapshot.IsFrame && !isUpToDate)
        {
            SendFrame(snapshot);
        }
    }

    private void ShowProgramText(ReadOnlySpan<char> text, in BatchSegment segment, in PaneSnapshot snapshot)
    {
        while (!text.IsEmpty)
        {
            bool wasHidden = _cursor.IsHidden;
            ReadOnlySpan<char> part = _cursor.Read(ref text, snapshot.IsCrashing ? segment.ThreadDuringCrash : null);
            if (!snapshot.IsFrame)
            {
                writer.Write(part, segment.Stream, segment.Encoding);
            }
            else if (wasHidden && !_cursor.IsHidden)
            {
                _scrollback.AddProgramText(part[..^ProgramCursor.Show.Length], segment.Colors);
                _scrollback.EndDisplay();
            }
            else
            {
                _scrollback.AddProgramText(part, segment.Colors);
            }

            ReleaseHeldRecordsIfDue(snapshot);
        }
    }

    private void ShowRecords(ReadOnlySpan<char> text, in BatchSegment segment, in PaneSnapshot snapshot)
    {
        if (segment.Kind == SegmentKind.FinalPaneRows && snapshot.IsFrame)
        {
            _scrollback.EndLine();
            ReleaseHeldRecords(snapshot);
            _scrollback.AddRecords(text);
            _cursor.NoteRecords();
        }
        else if (segment.Kind == SegmentKind.SuspendedRecords || _cursor.IsHidden || _held.Length > 0)
        {
            // No record may overtake those that are held.
            _held.Append(text);
            _heldLines += text.Count('\n');
            ReleaseHeldRecordsIfDue(snapshot);
        }
        else if (snapshot.IsFrame)
        {
            _scrollback.AddRecords(text);
        }
        else
        {
            writer.Write(text, segment.Stream, segment.Encoding);
            _cursor.NoteRecords();
        }
    }

    private void ReleaseHeldRecordsIfDue(in PaneSnapshot snapshot)
    {
        bool isProgramDrawing = snapshot.IsSuspended || _cursor.IsHidden;
        if (!isProgramDrawing || _held.Length > OutputQueue.MaxLength)
        {
            ReleaseHeldRecords(snapshot);
        }
    }

    private void ReleaseHeldRecords(in PaneSnapshot snapshot)
    {
        if (_held.Length == 0)
        {
            return;
        }

        if (_cursor.IsHidden)
        {
            _scrollback.EndLine();
        }

        _scrollback.AddRecords(_held.Span);
        _cursor.NoteRecords();
        _held.Dispose();
        (_releasedLines, _heldLines) = (_releasedLines + _heldLines, 0);

        // Even with no pane, the records are sent as a frame, because a frame starts on a fresh row.
        if (!snapshot.IsFrame)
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
            _releasedLines = 0;
        }
        finally
        {
            _frameBuilder.Clear();
            _scrollback.ClearReadyText();
        }
    }
}
