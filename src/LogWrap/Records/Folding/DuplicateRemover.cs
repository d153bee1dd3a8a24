using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>
/// Keeps only the longest copy of a stack trace that one record holds twice. EF Core's messages contain the exception,
/// Quartz appends the inner exception again, and a logger's layout can name both the exception and its stack trace.
/// </summary>
internal static class DuplicateRemover
{
    // A real record has few places where a copy can start. For any other, this limit keeps the running time linear.
    private const int MaxTries = 8;

    public static void RemoveCopies(ref StackTraceLines lines)
    {
        for (int second = 1, tries = 0; second < lines.Count && tries < MaxTries; second++)
        {
            bool startsBlock = !lines.SharesBlock(second - 1, second) && !lines[second].IsFrame;
            if (startsBlock || lines[second].MayStartCopy)
            {
                tries++;
                second -= RemoveShorterCopy(ref lines, second) ? 1 : 0;
            }
        }
    }

    /// <returns>Whether the lines from <paramref name="second"/> on were the shorter copy.</returns>
    private static bool RemoveShorterCopy(ref StackTraceLines lines, int second)
    {
        (int first, int count) = FindLongestMatch(lines, second);
        int end = second + count;
        bool hasFrame = count > 0 && HasFrame(lines, second, end);
        bool secondGoesOn = end < lines.Count && lines[end].IsFrame;
        if (hasFrame && (lines[second].MayStartCopy ? !secondGoesOn : end > lines.LastFrame))
        {
            lines.Remove(second, end);
            return true;
        }

        // The exception gained frames between the two times that it was formatted.
        bool firstGoesOn = first + count < second && lines[first + count].IsFrame;
        if (hasFrame && secondGoesOn && !firstGoesOn && !lines[second].MayStartCopy)
        {
            RemoveFirstCopy(ref lines, first, count, isFirstLineWhole: lines.AreEqual(first, second));
        }

        return false;
    }

    // A block's first line is emptied instead of removed, because the record's header is written with it.
    private static void RemoveFirstCopy(ref StackTraceLines lines, int first, int count, bool isFirstLineWhole)
    {
        bool startsBlock = first == 0 || !lines.SharesBlock(first - 1, first);
        if (isFirstLineWhole && startsBlock)
        {
            lines[first] = lines[first] with { End = lines[first].Start, Kind = StackTraceLineKind.Text };
        }

        lines.Remove(isFirstLineWhole && !startsBlock ? first : first + 1, first + count);
    }

    /// <summary>
    /// Finds the earlier lines that the lines from an index onwards repeat. The first line only has to match the end of
    /// an earlier line, because other text may have preceded it there.
    /// </summary>
    private static (int First, int Count) FindLongestMatch(in StackTraceLines lines, int second)
    {
        ReadOnlySpan<char> start = lines.TextOf(second);
        start = start.StartsWith(StackTraceMarkers.SeeNested) ? start[StackTraceMarkers.SeeNested.Length..] : start;
        (int First, int Count) best = default;
        for (int first = 0, tries = 0; first < second && tries < MaxTries && !start.IsEmpty; first++)
        {
            int count = lines.TextOf(first).EndsWith(start) ? 1 : 0;
            tries += count;
            while (count > 0 && first + count < second && second + count < lines.Count
                && lines.AreEqual(first + count, second + count))
            {
                count++;
            }

            best = count > best.Count ? (first, count) : best;
        }

        return best;
    }

    private static bool HasFrame(in StackTraceLines lines, int start, int end)
    {
        while (start < end && !lines[start].IsFrame)
        {
            start++;
        }

        return start < end;
    }
}
