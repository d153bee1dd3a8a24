using System.Text;

namespace LogWrap.Tool.Printing;

/// <summary>Gathers entries into pages, prints those on the cores that are free, and writes them in order.</summary>
internal sealed class Press(EntryPrinter printer, Stream output, Encoding encoding)
{
    private const int PageSize = 64 * 1024;

    // Enough for printing to go on while a write waits for the reader.
    private const int MostUnwritten = 8 * PageSize;

    private readonly Queue<(Task<Page> Printing, int Size)> _unwritten = [];
    private readonly Stack<Page> _blank = [];
    private List<ListedEntry> _gathered = [];
    private int _gatheredSize;
    private int _unwrittenSize;

    public void Add(ListedEntry listed)
    {
        _gathered.Add(listed);
        _gatheredSize += listed.Entry.Size;
        if (_gatheredSize >= PageSize)
        {
            StartPrinting();
            WriteDownTo(MostUnwritten);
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
        Page last = Print(_gathered, TakePage());
        _gathered.Clear();
        _gatheredSize = 0;
        WriteDownTo(0);
        Write(last);
    }

    private void StartPrinting()
    {
        List<ListedEntry> entries = _gathered;
        Page page = TakePage();
        _unwritten.Enqueue((Task.Run(() => Print(entries, page)), _gatheredSize));
        _unwrittenSize += _gatheredSize;
        (_gathered, _gatheredSize) = (new(entries.Count), 0);
    }

    private Page TakePage() => _blank.TryPop(out Page? blank) ? blank : new Page(encoding);

    private Page Print(List<ListedEntry> entries, Page page)
    {
        foreach (ListedEntry listed in entries)
        {
            printer.Print(listed, page);
        }

        return page;
    }

    private void WriteDownTo(int unwrittenSize)
    {
        while (_unwrittenSize > unwrittenSize)
        {
            (Task<Page> printing, int size) = _unwritten.Dequeue();
            _unwrittenSize -= size;
            Write(printing.GetAwaiter().GetResult());
        }
    }

    private void Write(Page page)
    {
        page.MoveTo(output);
        _blank.Push(page);
    }
}
