namespace LogWrap.Terminal.Tests.Harness;

internal static class Eventually
{
    /// <summary>Repeats assertions until they hold. After a minute their failure is the test's, with what was seen.</summary>
    public static void Holds(Action assert, Func<string> seen)
    {
        long deadline = Environment.TickCount64 + 60_000;
        while (Record.Exception(assert) is Exception failure)
        {
            if (Environment.TickCount64 > deadline)
            {
                Assert.Fail($"{failure.Message}\nSeen:\n{seen()}");
            }

            Thread.Sleep(40);
        }
    }
}
