namespace LogWrap.Output;

/// <summary>
/// Finds the descriptor to which .NET 8 and 9 print an unhandled exception on Unix. Those runtimes copy the three
/// standard descriptors, in order, before any managed code runs. .NET 10 and Native AOT print to descriptor 2 itself.
/// </summary>
internal static class RuntimeDescriptors
{
    private const string Folder = "/proc/self/fd";
    private const int StandardCount = 3;
    private const int MaxDescriptor = 256;

    public static bool MayHaveCopies => Environment.Version.Major < 10;

    /// <summary>Whether the system lists a process's descriptors, as Linux does.</summary>
    public static bool CanBeListed => Directory.Exists(Folder);

    /// <summary>Returns the runtime's copy of standard error, or null if there is none.</summary>
    public static int? FindErrorCopy()
    {
        string?[] files = [.. Enumerable.Range(0, MaxDescriptor).Select(FileOf)];
        int first = files.AsSpan(StandardCount).IndexOf(files.AsSpan(0, StandardCount));
        return first < 0 ? null : StandardCount + first + StandardCount - 1;
    }

    private static string? FileOf(int descriptor) => new FileInfo($"{Folder}/{descriptor}").LinkTarget;
}
