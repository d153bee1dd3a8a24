using System.Text;

namespace LogWrap.Tool.Printing;

/// <summary>Gathers entries, prints them in pages on the cores that are free, and writes the pages in order.</summary>
internal sealed class Press(EntryPrinter printer, Stream output, Encoding encoding)
{
    private const int PageSize = 32 * 1024;
    private const int MostPages = 8;

    private readonly List<ListedEntry> _entries = [];
    private readonly Page[] _pages = [.. Enumerable.Range(0, MostPages).Select(_ => new Page(encoding))];
    private int _size;

    public void Add(ListedEntry listed)
    {
        _entries.Add(listed);
        _size += listed.Entry.Size;
        if (_size >= MostPages * PageSize)
        {
            Flush();
        }
    }

    public void Flush()
    {
        if (_entries.Count == 0)
        {
            return;
        }

        int count = Math.Clamp(_size / PageSize, 1, MostPages);
        Parallel.For(0, count, page => Print(page, count));
        _entries.Clear();
        _size = 0;
        foreach (Page page in _pages.AsSpan(0, count))
        {
            page.MoveTo(output);
        }
    }

    private void Print(int page, int count)
    {
        int end = (page + 1) * _entries.Count / count;
        for (int index = page * _entries.Count / count; index < end; index++)
        {
            printer.Print(_entries[index], _pages[page]);
        }
    }
}
