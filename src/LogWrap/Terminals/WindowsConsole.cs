using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace LogWrap.Terminals;

[SupportedOSPlatform("windows")]
internal static class WindowsConsole
{
    private const int StandardInputHandle = -10;
    private const uint ProcessedOutput = 0x0001;
    private const uint VirtualTerminalProcessing = 0x0004;

    /// <summary>Turns escape sequences on for stdout (1) or stderr (2), and returns whether that succeeded.</summary>
    public static bool EnableEscapeSequences(int fileDescriptor)
    {
        nint handle = GetStdHandle(StandardInputHandle - fileDescriptor);
        return GetConsoleMode(handle, out uint mode) != 0
            && SetConsoleMode(handle, mode | ProcessedOutput | VirtualTerminalProcessing) != 0;
    }

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern nint GetStdHandle(int which);

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int GetConsoleMode(nint handle, out uint mode);

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int SetConsoleMode(nint handle, uint mode);
}
