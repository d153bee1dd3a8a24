using System.Runtime.CompilerServices;
using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>Follows one block's inner exceptions as they are read, and leaves out those that repeat another.</summary>
internal struct InnerExceptionTracker
{
    private const int MaxTracked = 64;

    // The headers of the inner exceptions so far, and of the numbered ones that have not ended, as indexes of lines.
    private Indexes _headers;
    private Indexes _open;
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

    /// <summary>Takes the marks that end numbered exceptions off a line.</summary>
    /// <returns>How many there were.</returns>
    public readonly int TakeEnds(ref ReadOnlySpan<char> line)
    {
        int count = 0;
        for (; count < _depth && line.EndsWith(StackTraceMarkers.EndOfNumbered); count++)
        {
            line = line[..^StackTraceMarkers.EndOfNumbered.Length];
        }

        return count;
    }

    /// <summary>Ends the innermost numbered exception with the last line.</summary>
    public void Close(ref StackTraceLines lines)
    {
        HasJustClosed = true;
        int header = _open[--_depth];
        lines[lines.Count - 1].EndsNumbered = true;
        int parent = _depth > 0 ? _open[_depth - 1] : -1;
        for (int index = 0; index < _headerCount && _headers[index] < header; index++)
        {
            if (_headers[index] > parent && Repeats(lines, _headers[index], header))
            {
                // .NET Framework lists the first exception again, as number 0.
                bool isListedAgain = lines.TextOf(header)[..lines.HeaderAt(header).Start].EndsWith("#0) ");
                lines[_headers[index]].Copies += isListedAgain ? 0 : 1;
                lines.Remove(header, lines.Count);
                break;
            }
        }

        // Only the exceptions of one aggregate are counted together.
        while (_headerCount > 0 && _headers[_headerCount - 1] >= Math.Min(header + 1, lines.Count))
        {
            _headerCount--;
        }
    }

    /// <summary>Whether the last lines, from a header on, are a whole earlier exception again.</summary>
    private static bool Repeats(in StackTraceLines lines, int earlier, int header)
    {
        int length = lines.Count - header;
        int end = earlier + length;
        if (end > header || !(lines[end - 1].EndsNumbered || !lines[end].IsFrame && !IsCause(lines, end)))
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

        return WithoutLead(lines, earlier).SequenceEqual(WithoutLead(lines, header));
    }

    /// <summary>Whether a line goes on with the exception before it, as its message or its own inner one.</summary>
    private static bool IsCause(in StackTraceLines lines, int index) => lines[index].Kind == LineKind.Text
        || (lines[index].Kind == LineKind.Header && !lines.HeaderAt(index).IsNumbered);

    private static ReadOnlySpan<char> WithoutLead(in StackTraceLines lines, int header) =>
        lines.TextOf(header)[lines.HeaderAt(header).Start..];

    [InlineArray(MaxTracked)]
    private struct Indexes
    {
        private int _first;
    }
}
