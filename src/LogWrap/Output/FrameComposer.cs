using LogWrap.Ansi;
using LogWrap.Buffers;
using LogWrap.Panes;
using LogWrap.Records;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>
/// Composes what is sent to the terminal. Between frames the cursor rests on the program's current line, above
/// the pane, so all that lies below it is ours to overwrite, however a resize has reflowed it. Every move is
/// relative to that cursor or to the bottom edge, so a size that is already out of date cannot reach the history.
/// </summary>
internal sealed class FrameComposer(LogPane pane, int height, OutputTarget target)
{
    private const string SaveCursor = "\e7";
    private const string RestoreCursor = "\e8";
    private const string EraseToRowEnd = "\e[K";
    private const string NextRow = "\r\e[B";

    // From column 1, because tmux takes an erase from the top left corner for a clear, and files the screen as history.
    private const string EraseRowAndBelow = EraseToRowEnd + "\e[C\e[J\r";

    private CharBuffer _frame = new();
    private TextStyle _programStyle;
    private TerminalSize _drawnAt;

    public ReadOnlySpan<char> Frame => _frame.Span;

    public bool NeedsRedrawAt(TerminalSize size) => size != _drawnAt;

    public void Clear() => _frame.Dispose();

    /// <summary>
    /// Moves to a new row unless the cursor is at the start of one: only then does a row of spaces not spill over.
    /// </summary>
    public void AppendFreshRow(TerminalSize size)
    {
        _frame.AppendSpaces(size.Columns);
        _frame.Append("\r" + EraseToRowEnd);
    }

    /// <summary>Appends the new output, the pane below it, and the end of the program's unfinished line.</summary>
    public void AppendPinned(TerminalSize size, List<Backlog.Item> items, string partialLine)
    {
        _frame.Append("\r" + EscapeSequence.Reset);
        _frame.Append(NeedsRedrawAt(size) ? EraseRowAndBelow : "");
        _drawnAt = size;
        AppendOutput(size, items);

        // With auto-wrap off, a row that the terminal draws wider than we measured cannot scroll the screen.
        _frame.Append("\e[?7l");
        int rows = HeightAt(size);
        if (rows > 0)
        {
            // Newlines scroll just as far as the pane needs.
            Repeat("\n", rows);
            AppendMove(rows, 'A');
            _frame.Append(SaveCursor);
            AppendMove(short.MaxValue, 'B');
            AppendMove(rows - 1, 'A');
            using PaneWindow window = pane.Window(size.TextWidth, rows, 0);
            Repeat(EraseToRowEnd + NextRow, window.BlankRows);
            window.Visit(color: true, static (row, self) => self.AppendRow(row, EraseToRowEnd + NextRow), this);
            _frame.Append(RestoreCursor);
        }

        AppendPreview(partialLine, size.TextWidth);
        _frame.Append(EraseToRowEnd + "\e[?7h");
    }

    /// <summary>Takes the pane off the screen.</summary>
    public void AppendErase()
    {
        _frame.Append("\r" + EscapeSequence.Reset + EraseRowAndBelow);
        _drawnAt = default;
    }

    /// <summary>Appends the output as ordinary text, on a screen with no pane.</summary>
    public void AppendUnpinned(List<Backlog.Item> items, string partialLine)
    {
        Render(items, ref _frame);
        _programStyle.Open(ref _frame);
        _programStyle = default;
        _frame.Append(partialLine);
    }

    /// <summary>Appends the pane's rows as ordinary text.</summary>
    public void AppendLastFrame(TerminalSize size, bool afterPartialLine)
    {
        _frame.Append(EscapeSequence.Reset);
        _frame.Append(afterPartialLine ? Environment.NewLine : "");
        using PaneWindow window = pane.Window(size.TextWidth, Math.Max(1, HeightAt(size)), 0);
        window.Visit(color: true, static (row, self) => self.AppendRow(row, Environment.NewLine), this);
    }

    // One row is always the program's.
    private int HeightAt(TerminalSize size) => Math.Clamp(size.Rows - 1, 0, height);

    private void AppendOutput(TerminalSize size, List<Backlog.Item> items)
    {
        var output = new CharBuffer();
        try
        {
            Render(items, ref output);
            if (output.Length > 0)
            {
                // Output may hold tabs and long lines, which would let the old pane show through, so its rows are
                // cleared first.
                long mostCells = 2L * output.Length + 8L * output.Span.Count('\t');
                long mostRows = output.Span.Count('\n') + mostCells / size.Columns;
                _frame.Append(SaveCursor);
                Repeat(EraseToRowEnd + NextRow, (int)Math.Min(mostRows, size.Rows));
                _frame.Append(RestoreCursor);
                _frame.Append(output.Span);
            }
        }
        finally
        {
            output.Dispose();
        }
    }

    private void Render(List<Backlog.Item> items, ref CharBuffer output)
    {
        foreach (Backlog.Item item in items)
        {
            if (item.Record is not null)
            {
                RowRules rules = item.Record.RulesFor(target);
                using CharBuffer rows = RecordWriter.Render(item.Record.RecordFor(rules), rules, scratch: []);
                output.Append(rows.Span);
                output.Append(output.Span is [.., '\n'] ? "" : Environment.NewLine);
            }
            else
            {
                // A colour that the program leaves on spans its own lines, but not ours.
                _programStyle.Open(ref output);
                output.Append(item.Lines);
                _programStyle.ApplyAll(item.Lines);
                _programStyle.Close(forLegacyParser: false, ref output);
            }
        }
    }

    private void AppendPreview(ReadOnlySpan<char> partialLine, int width)
    {
        var visible = new CharBuffer();
        try
        {
            partialLine = partialLine.TrimEnd('\r');
            EscapeSequence.Strip(partialLine[(partialLine.LastIndexOf('\r') + 1)..], ref visible);
            ReadOnlySpan<char> lastRow = default;
            foreach (WrappedLine line in TextWrap.Lines(visible.Span, width))
            {
                lastRow = line.Text;
            }

            foreach (char c in lastRow)
            {
                _frame.Append(char.IsControl(c) ? ' ' : c);
            }
        }
        finally
        {
            visible.Dispose();
        }
    }

    private void AppendRow(PaneRow row, string ending)
    {
        _frame.Append(row.Text);
        _frame.Append(ending);
    }

    private void AppendMove(int rows, char direction)
    {
        if (rows > 0)
        {
            _frame.Append("\e[");
            _frame.AppendNumber(rows);
            _frame.Append(direction);
        }
    }

    private void Repeat(string text, int count)
    {
        for (int i = 0; i < count; i++)
        {
            _frame.Append(text);
        }
    }
}
