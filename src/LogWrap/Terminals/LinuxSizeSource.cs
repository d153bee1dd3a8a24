using System.Runtime.InteropServices;

namespace LogWrap.Terminals;

/// <summary>Queries the kernel at most once a clock tick. Unlike SIGWINCH, this works in a background job.</summary>
internal sealed class LinuxSizeSource(int fileDescriptor) : TerminalSizeSource
{
    private const nuint GetWindowSize = 0x5413;

    private long _queriedAt = -1;

    public override TerminalSize Size
    {
        get
        {
            long now = Environment.TickCount64;
            if (Volatile.Read(ref _queriedAt) != now)
            {
                Last = Query();
                Volatile.Write(ref _queriedAt, now);
            }

            return Last;
        }
    }

    private TerminalSize Query()
    {
        try
        {
            // struct winsize is four 16-bit fields: rows, columns, and two in pixels.
            return Ioctl(fileDescriptor, GetWindowSize, out ulong size) == 0
                ? new TerminalSize((ushort)(size >> 16), (ushort)size)
                : default;
        }
        catch (TypeLoadException)
        {
            return default;
        }
    }

    [DllImport("libc", EntryPoint = "ioctl")]
    private static extern int Ioctl(int fileDescriptor, nuint request, out ulong size);
}
