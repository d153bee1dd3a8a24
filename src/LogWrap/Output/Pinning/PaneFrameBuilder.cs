using System.Text;
using LogWrap.Ansi;
using LogWrap.Buffers;
using LogWrap.Panes;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>
/// Composes what is sent to the terminal. Between frames the cursor rests on the program's current line, above
/// the pane, so all that lies below it is ours to overwrite, however a resize has reflowed it. Every move is
/// relative to that cursor or to the bottom edge, so a size that is already out of date cannot reach the history.
/// </summary>
internal sealed class PaneFrameBuilder
{
    private const string SaveCursor = "\e7";
    private const string RestoreCursor = "\e8";
    private const string EraseToRowEnd = "\e[K";
    private const string NextRow = "\r\e[B";

    // From column 1, because tmux takes an erase from the top left corner for a clear, and files the screen as history.
    private const string EraseRowAndBelow = EraseToRowEnd + "\e[C\e[J\r";

    private CharBuffer _frame = new();
    private TerminalSize _drawnAt;
    private int _drawnRows;

    public ReadOnlySpan<char> Frame => _frame.Span;

    /// <summary>The pane's rows as ordinary text, perhaps only those that the scrollback does not have yet.</summary>
    public static string LastFrame(in PaneSnapshot view, bool onlyNews)
    {
        var rows = new StringBuilder();
        using PaneViewport window = view.Pane!.Window(view.Size.TextWidth, Math.Max(1, view.Rows), scrollBack: 0);
        window.Visit(color: true, static (row, rows) => rows.Append(row.Text).AppendLine(), rows, onlyNews);
        Span<char> text = rows.ToString().ToCharArray();
        return new string(text[..LegacyEncoding.Fit(text, view.Encoding)]);
    }

    public bool IsDrawnAt(TerminalSize size) => size == _drawnAt;

    public void Clear() => _frame.Dispose();

    /// <summary>Appends the new output, the pane below it, and the end of the program's unfinished line.</summary>
    public void AppendPinned(LogPane pane, in PaneSnapshot view, ReadOnlySpan<char> output, ReadOnlySpan<char> unfinished)
    {
        TerminalSize size = view.Size;
        AppendStart(size, erases: size != _drawnAt || view.Rows != _drawnRows);
        (_drawnAt, _drawnRows) = (size, view.Rows);
        AppendOverPane(size, output);
        int paneStart = _frame.Length;

        // With auto-wrap off, a row that the terminal draws wider than we measured cannot scroll the screen.
        _frame.Append("\e[?7l");
        if (view.Rows > 0)
        {
            // Newlines scroll just as far as the pane needs.
            Repeat("\n", view.Rows);
            AppendMove(view.Rows, 'A');
            _frame.Append(SaveCursor);
            AppendMove(short.MaxValue, 'B');
            AppendMove(view.Rows - 1, 'A');
            using PaneViewport window = pane.Window(size.TextWidth, view.Rows, 0);
            Repeat(EraseToRowEnd + NextRow, window.BlankRows);
            window.Visit(color: true, static (row, self) => self.AppendRow(row), this);
            _frame.Append(RestoreCursor);
        }

        AppendPreview(unfinished, size.TextWidth);
        _frame.Append(EraseToRowEnd + "\e[?7h");
        _frame.Length = paneStart + LegacyEncoding.Fit(_frame.Span[paneStart..], view.Encoding);
    }

    /// <summary>Takes the pane off the screen, and appends the output as ordinary text.</summary>
    public void AppendUnpinned(in PaneSnapshot view, ReadOnlySpan<char> output)
    {
        if (!view.IsInBackground)
        {
            AppendStart(view.Size, erases: _drawnAt.IsKnown);
        }

        _drawnAt = default;
        _frame.Append(output);
    }

    private void AppendStart(TerminalSize size, bool erases)
    {
        _frame.Append(EscapeSequence.Reset);
        if (!_drawnAt.IsKnown)
        {
            // Whoever wrote last may have stopped in the middle of a row, which must not be drawn over. A row of spaces
            // spills over into a new one unless the cursor is at the start of its own.
            _frame.AppendSpaces(size.Columns);
            _frame.Append("\r" + EraseToRowEnd);
        }

        _frame.Append(erases ? "\r" + EraseRowAndBelow : "\r");
    }

    private void AppendOverPane(TerminalSize size, ReadOnlySpan<char> output)
    {
        if (!output.IsEmpty)
        {
            // Output may hold tabs and long lines, which would let the old pane show through, so its rows are cleared
            // first.
            long mostCells = 2L * output.Length + 8L * output.Count('\t');
            long mostRows = output.Count('\n') + mostCells / size.Columns;
            _frame.Append(SaveCursor);
            Repeat(EraseToRowEnd + NextRow, (int)Math.Min(mostRows, size.Rows));
            _frame.Append(RestoreCursor);
            _frame.Append(output);
        }
    }

    private void AppendPreview(ReadOnlySpan<char> partialLine, int width)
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
