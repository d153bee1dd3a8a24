using LogWrap.Buffers;
using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>Decides which stack frames are the program's own, and which library frames are worth showing.</summary>
internal static class FrameSelector
{
    // A program's frames come from only a few directories, and this limit keeps the running time linear.
    private const int MaxDirectories = 16;

    public static void Classify(
        ref StackTraceLines lines, IReadOnlyList<string> namespaces, ref SourceDirectories directories)
    {
        MarkOwnFrames(ref lines, namespaces, ref directories);

        // A user who has replaced the default list has said exactly which frames to fold.
        if (KnownLibraries.AreAllIn(namespaces))
        {
            FoldUnrelatedFrames(ref lines, ref directories);
        }

        for (int start = 0; start < lines.Count; start++)
        {
            int end = start;
            while (end < lines.Count && lines[end].IsHidden && lines.SharesBlock(start, end))
            {
                end++;
            }

            if (end > start)
            {
                SelectLibraryFrames(ref lines, start, end);
                start = end - 1;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MarkOwnFrames(
        ref StackTraceLines lines, IReadOnlyList<string> namespaces, ref SourceDirectories directories)
    {
        Span<Range> ownRanges = stackalloc Range[MaxDirectories];
        int count = 0;
        bool hasLibraryPaths = false;
        for (int index = 0; index < lines.Count; index++)
        {
            if (!lines[index].IsFrame)
            {
                continue;
            }

            FrameLine frame = lines.FrameAt(index);
            bool hasPath = !frame.Path.IsEmpty;
            bool isInProgram = !LibraryFrames.IsIn(frame, namespaces)
                || (hasPath && directories.IsUnderWorkingDirectory(frame.Path));
            bool isOwn = isInProgram && !SourceDirectories.IsGenerated(frame.Path);
            lines[index].Kind = isOwn ? StackTraceLineKind.OwnFrame : StackTraceLineKind.FoldedFrame;
            hasLibraryPaths |= hasPath && !isOwn;
            if (isOwn && hasPath && count < MaxDirectories && !IsUnderAny(lines, ownRanges[..count], frame.Path))
            {
                ownRanges[count++] = lines.RangeOf(SourceDirectories.DirectoryOf(frame.Path));
            }
        }

        for (int index = 0; hasLibraryPaths && index < lines.Count; index++)
        {
            ReadOnlySpan<char> path = lines[index].IsHidden ? lines.FrameAt(index).Path : [];
            bool isOwn = !SourceDirectories.IsGenerated(path) && IsUnderAny(lines, ownRanges[..count], path);
            lines[index].Kind = isOwn ? StackTraceLineKind.OwnFrame : lines[index].Kind;
        }
    }

    /// <summary>
    /// If some frames are certainly the program's, because their files are under the working directory, folds the
    /// frames that share neither their namespace's first part nor their source tree with those frames.
    /// </summary>
    private static void FoldUnrelatedFrames(ref StackTraceLines lines, ref SourceDirectories directories)
    {
        Span<Range> roots = stackalloc Range[MaxDirectories];
        int count = 0;
        for (int index = 0; index < lines.Count && count < roots.Length; index++)
        {
            if (lines[index].Kind == StackTraceLineKind.OwnFrame && lines.FrameAt(index) is { Path: [_, ..] } frame
                && directories.IsUnderWorkingDirectory(frame.Path) && !HasAnyRoot(lines, roots[..count], frame))
            {
                roots[count++] = lines.RangeOf(RootNamespaceOf(frame));
            }
        }

        for (int index = 0; count > 0 && index < lines.Count; index++)
        {
            if (lines[index].Kind == StackTraceLineKind.OwnFrame && lines.FrameAt(index) is FrameLine frame
                && !HasAnyRoot(lines, roots[..count], frame) && !directories.IsInSourceTree(frame.Path))
            {
                lines[index].Kind = StackTraceLineKind.FoldedFrame;
            }
        }
    }

    private static ReadOnlySpan<char> RootNamespaceOf(FrameLine frame)
    {
        ReadOnlySpan<char> typeNamespace = MethodName.Of(frame.Signature).Namespace;
        return typeNamespace.Before(typeNamespace.IndexOfAny('.', '+'));
    }

    private static bool HasAnyRoot(in StackTraceLines lines, ReadOnlySpan<Range> roots, FrameLine frame)
    {
        foreach (Range root in roots)
        {
            if (lines.TextAt(root).SequenceEqual(RootNamespaceOf(frame)))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsUnderAny(in StackTraceLines lines, ReadOnlySpan<Range> directories, ReadOnlySpan<char> path)
    {
        foreach (Range directory in directories)
        {
            if (SourceDirectories.Contains(lines.TextAt(directory), path))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SelectLibraryFrames(ref StackTraceLines lines, int start, int end)
    {
        int calledFrame = -1;
        bool areAllHelpers = true;
        for (int index = start; index < end; index++)
        {
            var method = MethodName.Of(lines.FrameAt(index).Signature);
            bool isAwaiter = LibraryFrames.IsAwaiter(method);
            bool isHelper = isAwaiter || LibraryFrames.IsThrowHelper(method);
            lines[index].Kind = isHelper ? StackTraceLineKind.HelperFrame : StackTraceLineKind.FoldedFrame;
            calledFrame = isAwaiter ? calledFrame : index;
            areAllHelpers &= isHelper;
        }

        bool hasOwnCaller = end < lines.Count && lines[end].Kind == StackTraceLineKind.OwnFrame;
        if (hasOwnCaller && calledFrame >= 0)
        {
            lines[calledFrame].Kind = StackTraceLineKind.KeptFrame;
        }

        // Keep the frame that threw. If it is a helper, keep it only when the stack trace would otherwise show no
        // frame.
        bool threw = lines[start].Kind == StackTraceLineKind.FoldedFrame || (areAllHelpers && !hasOwnCaller);
        if (lines[start].IsTop && threw)
        {
            lines[start].Kind = StackTraceLineKind.KeptFrame;
        }
    }
}
