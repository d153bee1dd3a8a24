using System.Runtime.CompilerServices;

// Each test has processes and a folder of its own, and spends most of its time waiting for them.
[assembly: CollectionBehavior(MaxParallelThreads = 4)]

namespace LogWrap.Terminal.Tests.Harness;

internal static class Pace
{
    [ModuleInitializer]
    internal static void Set()
    {
        // Waiting tests hold threads of the pool, which also has to read their children's output.
        ThreadPool.SetMinThreads(Math.Max(32, Environment.ProcessorCount), 1);

        // Hundreds of short processes spend most of their time in starting and compiling, which these slow down.
        foreach (string feature in (string[])["TieredPGO", "EnableWriteXorExecute", "EnableDiagnostics"])
        {
            Environment.SetEnvironmentVariable("DOTNET_" + feature, "0");
        }
    }
}
