using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace LogWrap.Terminals;

[SupportedOSPlatform("windows")]
internal static class WindowsConsole
{
    private const int StandardInputHandle = -10;
    private const uint ReadAndWriteAccess = 0xC0000000;
    private const uint ProcessedOutput = 0x0001;
    private const uint VirtualTerminalProcessing = 0x0004;

    /// <summary>Turns escape sequences on for stdout (1) or stderr (2), and returns whether that succeeded.</summary>
    public static bool EnableEscapeSequences(int fileDescriptor)
    {
        nint handle = GetStdHandle(StandardInputHandle - fileDescriptor);
        return GetConsoleMode(handle, out uint mode) != 0
            && SetConsoleMode(handle, mode | ProcessedOutput | VirtualTerminalProcessing) != 0;
    }

    /// <summary>
    /// Returns the size of the process's console window. <see cref="Console.WindowWidth"/> throws if standard output
    /// and standard error are both redirected, as they are under <c>dotnet watch</c>.
    /// </summary>
    public static TerminalSize ReadSize()
    {
        using SafeFileHandle console = CreateFile(
            "CONOUT$", ReadAndWriteAccess, FileShare.ReadWrite, security: 0, FileMode.Open, flags: 0, template: 0);
        return !console.IsInvalid && GetConsoleScreenBufferInfo(console, out ScreenBufferInfo info) != 0
            ? new TerminalSize(info.WindowRight - info.WindowLeft + 1, info.WindowBottom - info.WindowTop + 1)
            : default;
    }

    [DllImport("kernel32.dll", EntryPoint = "CreateFileW", CharSet = CharSet.Unicode)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern SafeFileHandle CreateFile(
        string name, uint access, FileShare share, nint security, FileMode mode, uint flags, nint template);

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int GetConsoleScreenBufferInfo(SafeFileHandle console, out ScreenBufferInfo info);

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern nint GetStdHandle(int which);

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int GetConsoleMode(nint handle, out uint mode);

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int SetConsoleMode(nint handle, uint mode);

    /// <summary>The fields of CONSOLE_SCREEN_BUFFER_INFO, in order.</summary>
    private readonly record struct ScreenBufferInfo(
        short BufferWidth, short BufferHeight, short CursorLeft, short CursorTop, ushort Attributes,
        short WindowLeft, short WindowTop, short WindowRight, short WindowBottom, short MaxWidth, short MaxHeight);
}
