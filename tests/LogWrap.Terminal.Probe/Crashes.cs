using System.Reflection;
using System.Runtime.ExceptionServices;
using LogWrap.Testing;

namespace LogWrap.Terminal.Probe;

internal static class Crashes
{
    public static void Crash(string way)
    {
        Action crash = way switch
        {
            "main" => Throw,
            "thread" => () => OnThreads(1),
            "threads" => () => OnThreads(2),

            // This is what the compiler generates for an async Main.
            "async" => () => ThrowAsync().GetAwaiter().GetResult(),
            "unprintable" => () => throw Unruly.Throwing,
            _ => throw new ArgumentException($"Unknown way to crash '{way}'."),
        };
        crash();
    }

    /// <summary>Raises the event for an unhandled exception, as a host for native callbacks does, and goes on.</summary>
    public static void RaiseEvent(bool isThrown)
    {
        var exception = new TimeoutException("raised by hand");
        ExceptionHandling.RaiseAppDomainUnhandledExceptionEvent(isThrown ? ExceptionDispatchInfo.SetCurrentStackTrace(exception) : exception);
    }

    public static void ImitateDebugger() => typeof(CrashReport).Assembly
        .GetType("LogWrap.Terminals.TerminalEnvironment", throwOnError: true)!
        .GetProperty("IsDebuggerAttached", BindingFlags.Public | BindingFlags.Static)!
        .SetValue(null, () => true);

    private static void Throw() => throw new InvalidOperationException("crashed on purpose");

    private static async Task ThrowAsync()
    {
        await Task.Yield();
        Throw();
    }

    private static void OnThreads(int count)
    {
        using var barrier = new Barrier(count);
        Thread[] threads = [.. Enumerable.Range(0, count).Select(_ => new Thread(() =>
        {
            barrier.SignalAndWait();
            Throw();
        }))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
    }
}
