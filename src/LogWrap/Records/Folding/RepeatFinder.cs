namespace LogWrap.Records;

/// <summary>Finds repetition in stack traces: recursive frames, and an exception that is printed twice.</summary>
internal static class RepeatFinder
{
    private const int MaxCycleLength = 128;

    /// <summary>
    /// Finds the repeating cycle of frames that starts at an index and covers the most lines. Returns the number of
    /// frames in the cycle, and the number of times that it repeats after its first occurrence.
    /// </summary>
    public static (int Length, int Repeats) CycleAt(in StackTraceLines lines, int index)
    {
        (int Length, int Repeats) best = (1, 0);
        for (int length = 1; length <= MaxCycleLength && index + 2 * length <= lines.Count; length++)
        {
            int end = index + length;
            while (end < lines.Count && lines[end].IsFrame && lines.AreEqual(end - length, end)
                && lines.SharesBlock(index, end))
            {
                end++;
            }

            // The count takes a row itself, so it must replace more than one frame.
            int repeats = (end - index) / length - 1;
            bool coversMore = length * (repeats + 1) > best.Length * (best.Repeats + 1);
            best = length * repeats > 1 && coversMore ? (length, repeats) : best;
        }

        return best;
    }

    /// <summary>Removes an exception's text if the message already contains it, as EF Core's messages do.</summary>
    public static void RemoveSecondCopy(ref StackTraceLines lines)
    {
        int lastFrame = lines.Count - 1;
        while (lastFrame >= 0 && !lines[lastFrame].IsFrame)
        {
            lastFrame--;
        }

        // A template produces only a few blocks. For any other record, this limit keeps the running time linear.
        const int MaxBlocks = 8;
        for (int second = 1, tried = 0; second <= lastFrame && tried < MaxBlocks; second++)
        {
            if (lines.SharesBlock(second - 1, second) || lines[second].IsFrame)
            {
                continue;
            }

            tried++;
            int end = second + CountCopiedLines(lines, second);
            if (end > lastFrame)
            {
                lines.Remove(second, end);
                return;
            }
        }
    }

    /// <summary>
    /// Counts the lines from an index onwards that repeat earlier lines. The first line only has to match the end of an
    /// earlier line, because other text may have preceded it there.
    /// </summary>
    private static int CountCopiedLines(in StackTraceLines lines, int second)
    {
        ReadOnlySpan<char> start = lines.TextOf(second);
        int first = 0;
        while (first < second && (start.IsEmpty || !lines.TextOf(first).EndsWith(start)))
        {
            first++;
        }

        int count = first < second ? 1 : 0;
        while (count > 0 && first + count < second && second + count < lines.Count
            && lines.AreEqual(first + count, second + count))
        {
            count++;
        }

        return count;
    }
}
