using System.Runtime.InteropServices;

namespace LogWrap.Terminals;

/// <summary>
/// Asks the kernel, at most once a clock tick. Unlike SIGWINCH, this also works for a background job.
/// </summary>
internal sealed class LinuxSizeSource(int fileDescriptor) : TerminalSizeSource
{
    private const nuint GetWindowSize = 0x5413;

    private long _askedAt = -1;

    public override TerminalSize Size
    {
        get
        {
            long now = Environment.TickCount64;
            if (Volatile.Read(ref _askedAt) != now)
            {
                Last = Ask();
                Volatile.Write(ref _askedAt, now);
            }

            return Last;
        }
    }

    private TerminalSize Ask()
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
