using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>Decides which frames are the program's own, and which of the others are worth showing.</summary>
internal static class FrameChoice
{
    // A program's frames come from few folders, and the bound keeps the work linear.
    private const int MostFolders = 16;

    public static void Make(ref TraceLines lines, IReadOnlyList<string> namespaces, ref SourceFolders folders)
    {
        FindOwn(ref lines, namespaces, ref folders);
        for (int start = 0; start < lines.Count; start++)
        {
            int end = start;
            while (end < lines.Count && lines[end].IsHidden && lines.SharesBlock(start, end))
            {
                end++;
            }

            if (end > start)
            {
                ChooseInRun(ref lines, start, end);
                start = end - 1;
            }
        }
    }

    private static void FindOwn(ref TraceLines lines, IReadOnlyList<string> namespaces, ref SourceFolders folders)
    {
        Span<Range> located = stackalloc Range[MostFolders];
        int count = 0;
        bool hasOthers = false;
        for (int index = 0; index < lines.Count; index++)
        {
            if (!lines[index].IsFrame)
            {
                continue;
            }

            Frame frame = lines.FrameAt(index);
            bool hasPath = !frame.Path.IsEmpty;
            bool isOwn = !LibraryFrames.IsIn(frame, namespaces)
                || (hasPath && folders.IsUnderWorkingDirectory(frame.Path));
            lines[index].Kind = isOwn ? TraceLineKind.OwnFrame : TraceLineKind.FoldedFrame;
            hasOthers |= hasPath && !isOwn;
            if (isOwn && hasPath && count < MostFolders && !IsBeside(lines, located[..count], frame.Path))
            {
                located[count++] = lines.RangeOf(SourceFolders.FolderOf(frame.Path));
            }
        }

        for (int index = 0; hasOthers && index < lines.Count; index++)
        {
            bool isOwn = lines[index].IsHidden && IsBeside(lines, located[..count], lines.FrameAt(index).Path);
            lines[index].Kind = isOwn ? TraceLineKind.OwnFrame : lines[index].Kind;
        }
    }

    private static bool IsBeside(in TraceLines lines, ReadOnlySpan<Range> folders, ReadOnlySpan<char> path)
    {
        foreach (Range folder in folders)
        {
            if (SourceFolders.Holds(lines.TextAt(folder), path))
            {
                return true;
            }
        }

        return false;
    }

    private static void ChooseInRun(ref TraceLines lines, int start, int end)
    {
        int called = -1;
        bool isAllPlumbing = true;
        for (int index = start; index < end; index++)
        {
            var method = MethodName.Of(lines.FrameAt(index).Signature);
            bool isAwaiter = LibraryFrames.IsAwaiter(method);
            bool isPlumbing = isAwaiter || LibraryFrames.IsThrowHelper(method);
            lines[index].Kind = isPlumbing ? TraceLineKind.PlumbingFrame : TraceLineKind.FoldedFrame;
            called = isAwaiter ? called : index;
            isAllPlumbing &= isPlumbing;
        }

        bool hasCaller = end < lines.Count && lines[end].Kind == TraceLineKind.OwnFrame;
        if (hasCaller && called >= 0)
        {
            lines[called].Kind = TraceLineKind.KeptFrame;
        }

        // A trace is never left with no frame at all.
        bool threw = lines[start].Kind == TraceLineKind.FoldedFrame || (isAllPlumbing && !hasCaller);
        if (lines[start].IsTop && threw)
        {
            lines[start].Kind = TraceLineKind.KeptFrame;
        }
    }
}
