using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Reading;

/// <summary>Merges the entries of several files in order of time. Each file must already be in order.</summary>
internal static class EntryMerger
{
    /// <summary>Yields the entries in order. If two times are equal, the earlier file's entry goes first.</summary>
    public static IEnumerable<Entry> Merge(IEnumerator<Entry>[] files)
    {
        PriorityQueue<int, (DateTimeOffset Time, int File)> next = new();
        for (int file = 0; file < files.Length; file++)
        {
            Advance(file);
        }

        while (next.TryDequeue(out int file, out _))
        {
            yield return files[file].Current;
            Advance(file);
        }

        void Advance(int file)
        {
            if (files[file].MoveNext())
            {
                next.Enqueue(file, (files[file].Current.SortTime ?? DateTimeOffset.MinValue, file));
            }
        }
    }
}
