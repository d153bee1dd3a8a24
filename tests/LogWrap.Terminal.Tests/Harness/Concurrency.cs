using System.Runtime.CompilerServices;

// Each test has processes and a folder of its own, and spends most of its time waiting for them.
[assembly: CollectionBehavior(MaxParallelThreads = 4)]

namespace LogWrap.Terminal.Tests.Harness;

internal static class Concurrency
{
    /// <summary>Waiting tests hold threads of the pool, which also has to read their children's output.</summary>
    [ModuleInitializer]
    internal static void WidenThreadPool() => ThreadPool.SetMinThreads(Math.Max(32, Environment.ProcessorCount), 1);
}
