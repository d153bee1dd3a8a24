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

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern nint GetStdHandle(int which);
}
