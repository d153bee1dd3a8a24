using LogWrap.Ansi;
using LogWrap.Reading;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>Reads a finished record's text, and adds styles beside it. So it can never move a break.</summary>
internal readonly struct Highlighter(RecordDraft draft, StyleMerger styles, bool sparesAwaitedLines)
{
    // Marks take many times the memory of their text, and nobody reads this many.
    private const int MaxMarks = 32 * 1024;

    public void Highlight()
    {
        foreach (ref readonly Block block in draft.EndedBlocks)
        {
            int start = block.Start + block.HeaderLength;
            bool isScopes = block is { IsPretty: true, Start: > 0 } && draft.Text[start, block.End].StartsWith("=> ");
            if (isScopes)
            {
                styles.TryAdd(draft, start, block.End, Style.Dim);
            }
            else
            {
                HighlightLines(start, block.End);
            }
        }

        styles.Finish(draft);
    }

    private void HighlightLines(int start, int end)
    {
        ReadOnlySpan<char> previous = [];
        bool isInSql = false;
        bool isInLine = false;
        while (start < end)
        {
            ReadOnlySpan<char> text = draft.Text[start, end];
            int length = LineEnds.IndexIn(text) is >= 0 and int found ? found : text.Length;
            var at = new LineCursor(text, length);
            at.IsInSql = isInLine || (isInSql && SqlStatements.Continues(previous, at.Line));
            if (!sparesAwaitedLines || !ServerReadyLine.Is(at.Line))
            {
                HighlightLine(ref at, start);
            }

            // A token in SQL may have run into a later line.
            previous = at.Line.IsWhiteSpace() ? previous : at.Line;
            isInSql = at.IsInSql;
            isInLine = at.Index > length;
            start += isInLine ? at.Index : LineEnds.NextStart(text, length);
        }
    }

    private void HighlightLine(ref LineCursor at, int lineStart)
    {
        Token token = Token.None;
        while (styles.MarkCount < MaxMarks && at.Advance(token.Length))
        {
            token = TokenFinders.Find(ref at);
            if (token is { Style: Style style, StyledLength: > 0 })
            {
                styles.TryAdd(draft, lineStart + at.Index, lineStart + at.Index + token.StyledLength, style);
            }
        }
    }
}
