using System.Text;
using LogWrap.Ansi;
using LogWrap.Buffers;
using LogWrap.Panes;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>
/// Builds a frame: the text and escape sequences that print new output and redraw the pane. Between frames the cursor
/// rests on the program's current line, above the pane, so everything below it can be overwritten, even after a resize.
/// Moves are relative to that cursor or the bottom edge, so a stale terminal size cannot damage the scrollback.
/// </summary>
internal sealed class PaneFrameBuilder
{
    private const string SaveCursor = "\e7";
    private const string RestoreCursor = "\e8";
    private const string EraseToRowEnd = "\e[K";
    private const string NextRow = "\r\e[B";

    // The downward erase starts in the second column, because tmux treats an erase from the top left corner as clearing
    // the screen, and copies the screen into the scrollback.
    private const string EraseRowAndBelow = EraseToRowEnd + "\e[C\e[J\r";

    private CharBuffer _frame = new();
    private TerminalSize _drawnSize;
    private int _drawnRows;

    public ReadOnlySpan<char> Frame => _frame.Span;

    public bool IsDrawn => _drawnSize.IsKnown;

    /// <summary>Whether the next frame starts on the cursor's row, even if the pane has not been drawn yet.</summary>
    public bool ReusesCursorRow { get; set; }

    /// <summary>Returns the pane's rows as ordinary text, without those that are in the scrollback.</summary>
    public static string LastFrame(in PaneSnapshot snapshot)
    {
        var rows = new StringBuilder();
        int height = Math.Max(1, snapshot.Rows);
        using PaneViewport viewport = snapshot.Pane!.GetViewport(snapshot.Size.TextWidth, height, scrollBack: 0);
        viewport.Visit(
            color: true, static (row, rows) => rows.Append(row.Text).AppendLine(), rows, movesToScrollback: true);
        Span<char> text = rows.ToString().ToCharArray();
        return new string(text[..LegacyEncoding.Fit(text, snapshot.Encoding)]);
    }

    public bool IsDrawnAt(TerminalSize size) => size == _drawnSize;

    public void Clear()
    {
        _frame.Dispose();
        ReusesCursorRow = false;
    }

    /// <summary>Appends the new output, the pane below it, and the end of the program's unfinished line.</summary>
    public void AppendPinned(
        LogPane pane, in PaneSnapshot snapshot, ReadOnlySpan<char> output, ReadOnlySpan<char> unfinished)
    {
        TerminalSize size = snapshot.Size;
        AppendStart(size, erases: size != _drawnSize || snapshot.Rows != _drawnRows);
        (_drawnSize, _drawnRows) = (size, snapshot.Rows);
        AppendOverPane(size, output);
        int paneStart = _frame.Length;

        // Turn auto-wrap off, so that a row which the terminal draws wider than measured cannot scroll the screen.
        _frame.Append("\e[?7l");
        if (snapshot.Rows > 0)
        {
            // Newlines scroll the screen only as far as is needed to make room for the pane. The pane is then drawn
            // from its top row, which is found by moving to the bottom edge and back up.
            Repeat("\n", snapshot.Rows);
            AppendMove(snapshot.Rows, 'A');
            _frame.Append(SaveCursor);
            AppendMove(short.MaxValue, 'B');
            AppendMove(snapshot.Rows - 1, 'A');
            using PaneViewport viewport = pane.GetViewport(size.TextWidth, snapshot.Rows, 0);
            Repeat(EraseToRowEnd + NextRow, viewport.BlankRows);
            viewport.Visit(color: true, static (row, self) => self.AppendRow(row), this);
            _frame.Append(RestoreCursor);
        }

        AppendUnfinishedLine(unfinished, size.TextWidth);
        _frame.Append(EraseToRowEnd + "\e[?7h");
        _frame.Length = paneStart + LegacyEncoding.Fit(_frame.Span[paneStart..], snapshot.Encoding);
    }

    /// <summary>Appends the sequences that erase the pane, and then the output as ordinary text.</summary>
    public void AppendUnpinned(in PaneSnapshot snapshot, ReadOnlySpan<char> output)
    {
        if (!snapshot.IsInBackground && snapshot.Size.IsKnown)
        {
            AppendStart(snapshot.Size, erases: IsDrawn);
        }

        _drawnSize = default;
        _frame.Append(output);
    }

    private void AppendStart(TerminalSize size, bool erases)
    {
        _frame.Append(EscapeSequence.Reset);
        if (!IsDrawn && !ReusesCursorRow)
        {
            // Earlier output may have ended in the middle of a row, which must not be overwritten. A full row of spaces
            // wraps to a new row, unless the cursor was already at the start of a row.
            _frame.AppendSpaces(size.Columns);
            _frame.Append("\r" + EraseToRowEnd);
        }

        _frame.Append(erases ? "\r" + EraseRowAndBelow : "\r");
    }

    private void AppendOverPane(TerminalSize size, ReadOnlySpan<char> output)
    {
        if (!output.IsEmpty)
        {
            // Tabs and long lines would let the old pane show through, so first clear every row that the output could
            // reach, allowing 2 cells for a character and 8 more for a tab.
            long maxCells = 2L * output.Length + 8L * output.Count('\t');
            long maxRows = output.Count('\n') + maxCells / size.Columns;
            _frame.Append(SaveCursor);
            Repeat(EraseToRowEnd + NextRow, (int)Math.Min(maxRows, size.Rows));
            _frame.Append(RestoreCursor);
            _frame.Append(output);
        }
    }

    private void AppendUnfinishedLine(ReadOnlySpan<char> partialLine, int width)
    {
        using CharBuffer visible = TerminalLine.Visible(partialLine);
        ReadOnlySpan<char> lastRow = default;
        foreach (WrappedLine line in new WrapEnumerator(visible.Span, width, options: default))
        {
            lastRow = line.Text;
        }

        _frame.Append(lastRow);
    }

    private void AppendRow(PaneRow row)
    {
        _frame.Append(row.Text);
        _frame.Append(EraseToRowEnd + NextRow);
    }

    private void AppendMove(int count, char direction)
    {
        if (count > 0)
        {
            _frame.Append("\e[");
            _frame.AppendNumber(count);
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
