namespace LogWrap.Records;

/// <summary>Finds the frames of a recursion.</summary>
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
}
