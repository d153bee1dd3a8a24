using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace LogWrap.Tool.Input;

/// <summary>The standard streams as files, which tell what <see cref="Console"/>'s streams hide.</summary>
internal static class StandardHandles
{
    private const int WindowsInput = -10;

    /// <param name="descriptor">0 for standard input, and 1 for standard output.</param>
    /// <param name="access">What it is used for.</param>
    public static FileStream Open(int descriptor, FileAccess access)
    {
        nint handle = OperatingSystem.IsWindows() ? GetStdHandle(WindowsInput - descriptor) : descriptor;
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
            // It is closed.
            return false;
        }
    }

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern nint GetStdHandle(int which);
}
