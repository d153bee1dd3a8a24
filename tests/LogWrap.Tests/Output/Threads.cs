namespace LogWrap.Tests.Output;

internal static class Threads
{
    public static Thread Start(Action action)
    {
        var thread = new Thread(action.Invoke) { IsBackground = true };
        thread.Start();
        return thread;
    }

    public static void Ends(this Thread thread) => Assert.True(thread.Join(TimeSpan.FromSeconds(10)), "It hangs.");

    public static void KeepsWaiting(this Thread thread) => Assert.False(thread.Join(FakeConsole.StallMilliseconds + 500), "It did not wait.");
}
