using System.Text;

namespace LogWrap.Tool.Printing;

/// <summary>Gathers entries into pages, prints those on the cores that are free, and writes them in order.</summary>
internal sealed class ParallelRenderer(EntryRenderer printer, Stream output, Encoding encoding)
{
    private const int PageSize = 64 * 1024;

    // Enough for printing to go on while a write waits for the reader.
    private const int MaxUnwrittenSize = 8 * PageSize;

    private readonly Queue<(Task<OutputBuffer> Printing, int Size)> _unwritten = [];
    private readonly Stack<OutputBuffer> _blank = [];
    private List<SequencedEntry> _gathered = [];
    private int _gatheredSize;
    private int _unwrittenSize;

    public void Add(SequencedEntry listed)
    {
        _gathered.Add(listed);
        _gatheredSize += listed.Entry.Size;
        if (_gatheredSize >= PageSize)
        {
            StartPrinting();
            WriteDownTo(MaxUnwrittenSize);
        }
    }

    public void Flush()
    {
        if (_gathered.Count == 0)
        {
            WriteDownTo(0);
            return;
        }

        // This thread would only wait, and a live log's few entries then wake no other.
        OutputBuffer last = Print(_gathered, TakePage());
        _gathered.Clear();
        _gatheredSize = 0;
        WriteDownTo(0);
        Write(last);
    }

    private void StartPrinting()
    {
        List<SequencedEntry> entries = _gathered;
        OutputBuffer page = TakePage();
        _unwritten.Enqueue((Task.Run(() => Print(entries, page)), _gatheredSize));
        _unwrittenSize += _gatheredSize;
        (_gathered, _gatheredSize) = (new(entries.Count), 0);
    }

    private OutputBuffer TakePage() => _blank.TryPop(out OutputBuffer? blank) ? blank : new OutputBuffer(encoding);

    private OutputBuffer Print(List<SequencedEntry> entries, OutputBuffer page)
    {
        foreach (SequencedEntry listed in entries)
        {
            printer.Render(listed, page);
        }

        return page;
    }

    private void WriteDownTo(int unwrittenSize)
    {
        while (_unwrittenSize > unwrittenSize)
        {
            (Task<OutputBuffer> printing, int size) = _unwritten.Dequeue();
            _unwrittenSize -= size;
            Write(printing.GetAwaiter().GetResult());
        }
    }

    private void Write(OutputBuffer page)
    {
        page.WriteAndClear(output);
        _blank.Push(page);
    }
}
