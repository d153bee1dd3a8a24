using System.Runtime.InteropServices;

namespace LogWrap.Terminals;

/// <summary>
/// Tells a terminal's size without waiting. <see cref="Console.WindowWidth"/> cannot be read in a log call:
/// on Unix it takes the lock that a stalled write holds, and misses a resize when stdin is no terminal.
/// </summary>
internal abstract class TerminalSizeSource
{
    // Both numbers in one field, so that a reader never sees half of a resize.
    private volatile uint _packed;

    /// <summary>Whether the platform has a console at all.</summary>
    public static bool HasConsole =>
        !(OperatingSystem.IsAndroid() || OperatingSystem.IsIOS() || OperatingSystem.IsTvOS()
            || OperatingSystem.IsBrowser());

    // ioctl is variadic, and a plain declaration crashes on Apple Silicon, so it is called only where it is tested.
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
