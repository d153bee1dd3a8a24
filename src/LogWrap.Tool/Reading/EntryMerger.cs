using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Reading;

/// <summary>Merges the entries of several files, each of which is in order itself, by their times.</summary>
internal static class EntryMerger
{
    /// <summary>Each file's entries come with the timeline that places them. In a tie, the earlier file wins.</summary>
    public static IEnumerable<Entry> Merge((IEnumerator<Entry> Entries, MergeTimeTracker Timeline)[] files)
    {
        PriorityQueue<int, (DateTimeOffset Time, int File)> next = new();
        for (int file = 0; file < files.Length; file++)
        {
            Advance(file);
        }

        while (next.TryDequeue(out int file, out _))
        {
            yield return files[file].Entries.Current;
            Advance(file);
        }

        void Advance(int file)
        {
            (IEnumerator<Entry> entries, MergeTimeTracker timeline) = files[file];
            if (entries.MoveNext())
            {
                next.Enqueue(file, (timeline.SortTimeOf(entries.Current), file));
            }
        }
    }
}
