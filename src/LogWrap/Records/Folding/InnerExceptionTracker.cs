using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>
/// Tracks the inner exceptions in one block as its lines are read, and removes duplicates. A "numbered" exception is an
/// entry in an AggregateException's list, which starts with "(Inner Exception #1)" or similar.
/// </summary>
internal struct InnerExceptionTracker
{
    private const int MaxTracked = 64;

    // The line indexes of the inner exceptions' headers: all that were seen, and the numbered ones that are still open.
    private HeaderLineIndexes _headers;
    private HeaderLineIndexes _open;
    private int _headerCount;
    private int _depth;

    /// <summary>Whether a numbered exception has just ended, after which the runtime leaves a blank line.</summary>
    public bool HasJustClosed { get; set; }

    public void Open(int header, bool isNumbered)
    {
        if (_headerCount < MaxTracked)
        {
            _headers[_headerCount++] = header;
        }

        if (isNumbered && _depth < MaxTracked)
        {
            _open[_depth++] = header;
        }
    }

    /// <summary>Removes the trailing <c>&lt;---</c> markers, each of which ends a numbered exception.</summary>
    /// <returns>The number of markers removed.</returns>
    public readonly int TakeEnds(ref ReadOnlySpan<char> line)
    {
        int count = 0;
        for (; count < _depth && line.EndsWith(StackTraceMarkers.EndOfNumbered); count++)
        {
            line = line[..^StackTraceMarkers.EndOfNumbered.Length];
        }

        return count;
    }

    /// <summary>Ends the innermost numbered exception at the last line, and removes it if it is a duplicate.</summary>
    public void Close(ref StackTraceLines lines)
    {
        HasJustClosed = true;
        int header = _open[--_depth];
        lines[lines.Count - 1].EndsNumbered = true;
        int parent = _depth > 0 ? _open[_depth - 1] : -1;
        for (int index = 0; index < _headerCount && _headers[index] < header; index++)
        {
            if (_headers[index] > parent && IsDuplicate(lines, _headers[index], header))
            {
                // .NET Framework lists the first exception again, as number 0.
                bool isListedAgain = lines.TextOf(header)[..lines.HeaderAt(header).Start].EndsWith("#0) ");
                lines[_headers[index]].Copies += isListedAgain ? 0 : 1;
                lines.Remove(header, lines.Count);
                break;
            }
        }

        // Forget the headers nested in this exception, because only exceptions of the same aggregate are compared.
        while (_headerCount > 0 && _headers[_headerCount - 1] >= Math.Min(header + 1, lines.Count))
        {
            _headerCount--;
        }
    }

    /// <summary>Whether the lines from a header to the end repeat the whole of an earlier exception.</summary>
    private static bool IsDuplicate(in StackTraceLines lines, int earlier, int header)
    {
        int length = lines.Count - header;
        int end = earlier + length;
        if (end > header || !(lines[end - 1].EndsNumbered || !lines[end].IsFrame && !ContinuesException(lines, end)))
        {
            return false;
        }

        for (int offset = 1; offset < length; offset++)
        {
            (int first, int second) = (earlier + offset, header + offset);
            if (!lines.AreEqual(first, second) || lines[first].Copies != lines[second].Copies)
            {
                return false;
            }
        }

        return WithoutPrefix(lines, earlier).SequenceEqual(WithoutPrefix(lines, header));
    }

    /// <summary>Whether a line continues the preceding exception, as message text or as its inner exception.</summary>
    private static bool ContinuesException(in StackTraceLines lines, int index) =>
        lines[index].Kind == StackTraceLineKind.Text
        || (lines[index].Kind == StackTraceLineKind.Header && !lines.HeaderAt(index).IsNumbered);

    private static ReadOnlySpan<char> WithoutPrefix(in StackTraceLines lines, int header) =>
        lines.TextOf(header)[lines.HeaderAt(header).Start..];

    [InlineArray(MaxTracked)]
    private struct HeaderLineIndexes
    {
        private int _first;
    }
}
