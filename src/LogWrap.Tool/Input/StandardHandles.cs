using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace LogWrap.Tool.Input;

/// <summary>Opens standard streams as files, which expose details that <see cref="Console"/>'s streams hide.</summary>
internal static class StandardHandles
{
    private const int StdInputHandle = -10;

    /// <summary>Opens standard input (descriptor 0) or standard output (descriptor 1).</summary>
    public static FileStream Open(int descriptor, FileAccess access)
    {
        nint handle = OperatingSystem.IsWindows() ? GetStdHandle(StdInputHandle - descriptor) : descriptor;
        return new FileStream(new SafeFileHandle(handle, ownsHandle: false), access, bufferSize: 0);
    }

    /// <summary>
    /// Whether a standard descriptor was closed when the process started. The runtime may since have reused its number
    /// for a file of its own. Such a file is marked close-on-exec, which an inherited descriptor never is.
    /// </summary>
    public static bool IsClosed(int descriptor)
    {
        const int GetDescriptorFlags = 1;
        return !OperatingSystem.IsWindows() && Fcntl(descriptor, GetDescriptorFlags) != 0;
    }

    /// <summary>Whether the process may open this many more files at once.</summary>
    public static bool CanOpen(int count)
    {
        List<int> opened = [];
        while (!OperatingSystem.IsWindows() && opened.Count < count && opened is not [.., < 0])
        {
            opened.Add(Duplicate(1));
        }

        opened.ForEach(descriptor => _ = Close(descriptor));
        return opened is not [.., < 0];
    }

    /// <summary>Raises the limit on open files to its maximum, which only a native program has to do itself.</summary>
    public static void RaiseLimitOnOpenFiles()
    {
        // macOS reports no maximum, but refuses a limit above this.
        const nuint MaxOnMacOS = 10_240;
        const int OpenFilesOnLinux = 7;
        const int OpenFilesOnBsd = 8;
        int resource = OperatingSystem.IsLinux() ? OpenFilesOnLinux : OpenFilesOnBsd;
        nuint[] limits = [0, 0];
        if (!OperatingSystem.IsWindows() && GetLimits(resource, limits) == 0)
        {
            nuint maximum = OperatingSystem.IsMacOS() ? Math.Min(limits[1], MaxOnMacOS) : limits[1];
            _ = SetLimits(resource, [Math.Max(limits[0], maximum), limits[1]]);
        }
    }

    public static bool IsInputAPipe()
    {
        try
        {
            using FileStream input = Open(0, FileAccess.Read);
            return Console.IsInputRedirected && !input.CanSeek;
        }
        catch (Exception error) when (error is IOException or ArgumentException or UnauthorizedAccessException)
        {
            // Standard input is closed.
            return false;
        }
    }

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Fcntl(int descriptor, int command);

    [DllImport("libc", EntryPoint = "getrlimit")]
    private static extern int GetLimits(int resource, [Out] nuint[] softAndHard);

    [DllImport("libc", EntryPoint = "setrlimit")]
    private static extern int SetLimits(int resource, nuint[] softAndHard);

    [DllImport("libc", EntryPoint = "dup")]
    private static extern int Duplicate(int descriptor);

    [DllImport("libc", EntryPoint = "close")]
    private static extern int Close(int descriptor);

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern nint GetStdHandle(int which);
}
