namespace LogWrap.Records;

/// <summary>Finds what a trace says more than once.</summary>
internal static class RepeatFinder
{
    private const int MaxCycleLength = 128;

    /// <summary>
    /// The cycle of frames at an index that covers the most lines: its length, and how often it comes again.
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

            // A count is no shorter than one frame.
            int repeats = (end - index) / length - 1;
            bool coversMore = length * (repeats + 1) > best.Length * (best.Repeats + 1);
            best = length * repeats > 1 && coversMore ? (length, repeats) : best;
        }

        return best;
    }

    /// <summary>
    /// An exception starts a block. If the message already holds its text, as EF Core's do, it is dropped.
    /// </summary>
    public static void RemoveSecondCopy(ref StackTraceLines lines)
    {
        int lastFrame = lines.Count - 1;
        while (lastFrame >= 0 && !lines[lastFrame].IsFrame)
        {
            lastFrame--;
        }

        // A template has few blocks, and the bound keeps the work linear for any other record.
        const int MaxBlocks = 8;
        for (int second = 1, tried = 0; second <= lastFrame && tried < MaxBlocks; second++)
        {
            if (lines.SharesBlock(second - 1, second) || lines[second].IsFrame)
            {
                continue;
            }

            tried++;
            int end = second + CopiedLines(lines, second);
            if (end > lastFrame)
            {
                lines.Remove(second, end);
                return;
            }
        }
    }

    /// <summary>
    /// How many lines from an index on repeat earlier ones. The first may have followed other text there.
    /// </summary>
    private static int CopiedLines(in StackTraceLines lines, int second)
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
