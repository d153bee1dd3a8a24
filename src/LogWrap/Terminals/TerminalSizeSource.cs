using System.Runtime.InteropServices;

namespace LogWrap.Terminals;

/// <summary>
/// Provides a terminal's size without blocking. A log call cannot use <see cref="Console.WindowWidth"/>: on Unix that
/// property takes the lock that a stalled write holds, and misses a resize when stdin is not a terminal.
/// </summary>
internal abstract class TerminalSizeSource
{
    // Columns and rows share one field, so that another thread never sees half of a resize.
    private volatile uint _packed;

    /// <summary>Whether the platform has a console at all.</summary>
    public static bool HasConsole =>
        !(OperatingSystem.IsAndroid() || OperatingSystem.IsIOS() || OperatingSystem.IsTvOS()
            || OperatingSystem.IsBrowser());

    // ioctl is variadic, and a plain P/Invoke of it crashes on Apple Silicon, so it is used only on tested platforms.
    public static bool CanUseIoctl =>
        OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture is Architecture.X64 or Architecture.Arm64;

    public virtual TerminalSize Size => Last;

    protected TerminalSize Last
    {
        get
        {
            uint packed = _packed;
            return new TerminalSize((int)(packed >> 16), (ushort)packed);
        }

        set => _packed = (uint)ushort.CreateSaturating(value.Columns) << 16 | ushort.CreateSaturating(value.Rows);
    }

    public static TerminalSizeSource For(int fileDescriptor) =>
        CanUseIoctl ? new LinuxSizeSource(fileDescriptor) : PolledSizeSource.OfConsole;
}
