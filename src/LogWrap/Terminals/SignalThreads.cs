namespace LogWrap.Terminals;

/// <summary>
/// The runtime calls a signal's handlers one after another, on a thread that it starts for them. So while a program's
/// own handler waits for a logger, ours has not been told, and only that thread shows that a signal has come.
/// </summary>
internal static class SignalThreads
{
    // As much of the name as Linux keeps.
    private const string Name = ".NET Signal Han";

    /// <summary>This is slow, and only on Linux does it see a thread other than the caller's.</summary>
    public static bool IsAnyRunning()
    {
        try
        {
            return IsOne(Thread.CurrentThread.Name) || (OperatingSystem.IsLinux() && Directory
                .EnumerateDirectories("/proc/self/task")
                .Any(thread => IsOne(File.ReadAllText(Path.Combine(thread, "comm")))));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A thread has just ended, or there is no /proc.
            return false;
        }
    }

    private static bool IsOne(string? name) => name?.StartsWith(Name, StringComparison.Ordinal) == true;
}
