using LogWrap.Reading;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>Colours numbers, strings, URLs and other tokens. It only adds style marks, so no row break moves.</summary>
internal readonly struct Highlighter(RecordDraft draft, StyleMerger styles, bool isFailure, bool skipsServerReadyLines)
{
    // A mark takes many times the memory of the text that it styles, and nobody reads this many tokens.
    private const int MaxMarks = 32 * 1024;

    public void Highlight()
    {
        foreach (ref readonly Block block in draft.EndedBlocks)
        {
            int start = block.Start + block.HeaderLength;
            bool isScopes = block is { IsPretty: true, Start: > 0 } && draft.Text[start, block.End].StartsWith("=> ");
            if (isScopes)
            {
                styles.TryAdd(draft, start, block.End, StyleRole.Scope);
            }
            else
            {
                HighlightLines(start, block.End, mayHoldPairs: block is { IsPrettyMessage: true, IsComplex: true });
            }
        }

        styles.Finish(draft);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void HighlightLines(int start, int end, bool mayHoldPairs)
    {
        MessageLineClassifier lines = default;
        ReadOnlySpan<char> previous = [];
        bool isInSql = false;
        bool resumesMidLine = false;
        while (start < end)
        {
            ReadOnlySpan<char> text = draft.Text[start, end];
            int length = LineEnds.FirstLineOf(text).Length;
            var cursor = new LineCursor(text, length) { IsFailure = isFailure };
            cursor.IsInSql = resumesMidLine || (isInSql && SqlStatements.Continues(previous, cursor.Line));
            if (mayHoldPairs)
            {
                lines.Read(draft.Text[0, end], start);
            }

            if (!skipsServerReadyLines || !ServerReadyLine.Is(cursor.Line))
            {
                int nameLength = start < lines.ListEnd ? MessageLineClassifier.NameLength(cursor.Line) : 0;
                HighlightLine(ref cursor, start, nameLength);
            }

            // An SQL string or comment may have ended on a later line. In that case, continue from the token's end.
            previous = cursor.Line.IsWhiteSpace() ? previous : cursor.Line;
            isInSql = cursor.IsInSql;
            resumesMidLine = cursor.Index > length;
            start += resumesMidLine ? cursor.Index : LineEnds.NextStart(text, length);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void HighlightLine(ref LineCursor cursor, int lineStart, int nameLength)
    {
        if (nameLength > 0 && styles.MarkCount < MaxMarks)
        {
            styles.TryAdd(draft, lineStart, lineStart + nameLength, StyleRole.Name);
        }

        var token = Token.Plain(nameLength);
        while (styles.MarkCount < MaxMarks && cursor.Advance(token.Length))
        {
            token = TokenFinders.Find(ref cursor);
            if (token.StyledLength > 0)
            {
                int start = lineStart + cursor.Index;
                styles.TryAdd(draft, start, start + token.StyledLength, token.Role);
            }
        }
    }
}
