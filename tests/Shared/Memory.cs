namespace LogWrap.Testing;

internal static class Memory
{
    /// <summary>The bytes that 100 warm calls allocate. The least of three rounds, as the runtime may recompile during one.</summary>
    public static long AllocatedBy(Action action)
    {
        long least = long.MaxValue;
        for (int round = 0; round < 3; round++)
        {
            action();
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int i = 0; i < 100; i++)
            {
                action();
            }

            least = Math.Min(least, GC.GetAllocatedBytesForCurrentThread() - before);
        }

        return least;
    }
}
