using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>Decides which frames are the program's own, and which of the others are worth showing.</summary>
internal static class FrameSelector
{
    // A program's frames come from few folders, and the bound keeps the work linear.
    private const int MaxDirectories = 16;

    public static void Classify(ref StackTraceLines lines, IReadOnlyList<string> namespaces, ref SourceDirectories folders)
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

    private static void FindOwn(ref StackTraceLines lines, IReadOnlyList<string> namespaces, ref SourceDirectories folders)
    {
        Span<Range> located = stackalloc Range[MaxDirectories];
        int count = 0;
        bool hasOthers = false;
        for (int index = 0; index < lines.Count; index++)
        {
            if (!lines[index].IsFrame)
            {
                continue;
            }

            FrameLine frame = lines.FrameAt(index);
            bool hasPath = !frame.Path.IsEmpty;
            bool isOwn = !LibraryFrames.IsIn(frame, namespaces)
                || (hasPath && folders.IsUnderWorkingDirectory(frame.Path));
            lines[index].Kind = isOwn ? LineKind.OwnFrame : LineKind.FoldedFrame;
            hasOthers |= hasPath && !isOwn;
            if (isOwn && hasPath && count < MaxDirectories && !IsBeside(lines, located[..count], frame.Path))
            {
                located[count++] = lines.RangeOf(SourceDirectories.DirectoryOf(frame.Path));
            }
        }

        for (int index = 0; hasOthers && index < lines.Count; index++)
        {
            bool isOwn = lines[index].IsHidden && IsBeside(lines, located[..count], lines.FrameAt(index).Path);
            lines[index].Kind = isOwn ? LineKind.OwnFrame : lines[index].Kind;
        }
    }

    private static bool IsBeside(in StackTraceLines lines, ReadOnlySpan<Range> folders, ReadOnlySpan<char> path)
    {
        foreach (Range folder in folders)
        {
            if (SourceDirectories.Contains(lines.TextAt(folder), path))
            {
                return true;
            }
        }

        return false;
    }

    private static void ChooseInRun(ref StackTraceLines lines, int start, int end)
    {
        int called = -1;
        bool isAllPlumbing = true;
        for (int index = start; index < end; index++)
        {
            var method = MethodName.Of(lines.FrameAt(index).Signature);
            bool isAwaiter = LibraryFrames.IsAwaiter(method);
            bool isPlumbing = isAwaiter || LibraryFrames.IsThrowHelper(method);
            lines[index].Kind = isPlumbing ? LineKind.HelperFrame : LineKind.FoldedFrame;
            called = isAwaiter ? called : index;
            isAllPlumbing &= isPlumbing;
        }

        bool hasCaller = end < lines.Count && lines[end].Kind == LineKind.OwnFrame;
        if (hasCaller && called >= 0)
        {
            lines[called].Kind = LineKind.KeptFrame;
        }

        // A trace is never left with no frame at all.
        bool threw = lines[start].Kind == LineKind.FoldedFrame || (isAllPlumbing && !hasCaller);
        if (lines[start].IsTop && threw)
        {
            lines[start].Kind = LineKind.KeptFrame;
        }
    }
}
