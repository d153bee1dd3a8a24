using LogWrap.Buffers;
using LogWrap.Reading;
using LogWrap.Records;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Reading;

/// <summary>
/// Gathers a stack trace that is in no record, such as a crash report, into one entry for the core to fold. A stack
/// overflow can have any number of frames, so a long cycle is counted as it comes.
/// </summary>
internal sealed class TraceGatherer(Entry entry)
{
    private const int MostCharacters = 1024 * 1024;

    // A cycle is looked for each time that so many more lines have come, and has to fill them.
    private const int Window = 512;

    private readonly List<string> _lines = [];
    private int _characters;

    // While the last lines repeat: how many they are, and how many lines have only been counted.
    private int _cycle;
    private int _counted;

    public bool IsFull => _characters > MostCharacters || _counted == int.MaxValue;

    public static bool Starts(ReadOnlySpan<char> line) =>
        ExceptionHeader.TryParse(line, out _) || (Frame.TryParse(line, out _, out bool isCertain) && isCertain);

    public static bool Continues(ReadOnlySpan<char> line) =>
        Frame.TryParse(line, out _, out _) || TraceMarks.IsRethrow(line.TrimStart(' '))
        || (ExceptionHeader.TryParse(line, out ExceptionHeader header) && header.IsInner)
        || line.EndsWith(TraceMarks.EndOfNumbered) || TraceMarks.LengthBeforeInner(line) > 0;

    public void Add(string line)
    {
        if (_cycle > 0 && line == _lines[^(_cycle - _counted % _cycle)])
        {
            _counted++;
            return;
        }

        EndCycle();
        Keep(line);
        if (_lines.Count % Window == 0)
        {
            StartCycle();
        }
    }

    public void Finish()
    {
        EndCycle();
        entry.Body.Append(string.Join('\n', _lines));
    }

    private void Keep(string line)
    {
        _lines.Add(line);
        _characters += line.Length + 1;
    }

    private void StartCycle()
    {
        for (int length = 1; length <= Window / 4 && _cycle == 0; length++)
        {
            int start = _lines.Count - length;
            while (start > 0 && _lines[start - 1] == _lines[start - 1 + length])
            {
                start--;
            }

            if (_lines.Count - start >= Window / 2 && Frame.TryParse(_lines[start], out _, out _))
            {
                (_cycle, _counted) = (length, _lines.Count - start - length);
                _characters -= _lines[^_counted..].Sum(line => line.Length + 1);
                _lines.RemoveRange(start + length, _counted);
            }
        }
    }

    private void EndCycle()
    {
        if (_cycle == 0)
        {
            return;
        }

        List<string> unfinished = _lines.GetRange(_lines.Count - _cycle, _counted % _cycle);
        var count = new PooledBuffer<char>();
        TraceText.DescribeRepeats(_cycle, _counted / _cycle, ref count);
        Keep(string.Concat(TraceText.Note, count.Span));
        count.Dispose();
        unfinished.ForEach(Keep);
        (_cycle, _counted) = (0, 0);
    }
}
