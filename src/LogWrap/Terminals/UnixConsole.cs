using System.Runtime.InteropServices;

namespace LogWrap.Terminals;

/// <summary>What would become of a write now.</summary>
internal enum WriteStatus
{
    Full,
    Writable,
    ReaderHasGone,

    /// <summary>The stream cannot be asked, as <c>/dev/tty</c> on macOS cannot.</summary>
    Unknown,
}

/// <summary>
/// The standard streams, through the C library. Every write through <see cref="Console"/>'s own streams waits for the
/// lock of <see cref="Console.Out"/>, whose holder may be waiting for that very write.
/// </summary>
internal static class UnixConsole
{
    private const int Interrupted = 4;
    private const short Writable = 4;
    private const short ErrorOrHangUp = 8 | 16;
    private const short Invalid = 32;
    private const int RetryMilliseconds = 10;
    private const int MaxNameLength = 256;

    public static bool IsAvailable { get; } = !OperatingSystem.IsWindows() && CanCall();

    private static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    /// <summary>Writes the bytes, unless the stream fails: its reader has gone, or its disk is full.</summary>
    public static void Write(StandardStream stream, ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            nint written = Write((int)stream, ref MemoryMarshal.GetReference(bytes), (nuint)bytes.Length);
            int error = Marshal.GetLastPInvokeError();
            if (written > 0)
            {
                bytes = bytes[(int)written..];
            }
            else if (error == WouldBlock)
            {
                Thread.Sleep(WaitUntilWritable(stream, Timeout.Infinite) == WriteStatus.Unknown ? RetryMilliseconds : 0);
            }
            else if (error != Interrupted)
            {
                return;
            }
        }
    }

    public static WriteStatus WaitUntilWritable(StandardStream stream, int milliseconds)
    {
        var request = new PollRequest((int)stream, Writable, 0);
        return Poll(ref request, 1, milliseconds) > 0 ? StatusFor(request.ReturnedEvents) : WriteStatus.Full;
    }

    /// <param name="events">What <c>poll</c> has answered.</param>
    public static WriteStatus StatusFor(short events) =>
        (events & Invalid) != 0 ? WriteStatus.Unknown : (events & ErrorOrHangUp) != 0 ? WriteStatus.ReaderHasGone : WriteStatus.Writable;

    /// <summary>The bytes in a pipe that its reader has not taken yet; 0 where the kernel cannot be asked.</summary>
    public static int UnreadIn(StandardStream stream)
    {
        const nuint BytesToRead = 0x541B;
        return IsAvailable && TerminalSizeSource.CanUseIoctl && Ioctl((int)stream, BytesToRead, out int count) == 0 ? count : 0;
    }

    /// <summary>Whether a shell has put the process in the background of the stream's terminal.</summary>
    public static bool IsInBackground(StandardStream stream) =>
        ForegroundGroup((int)stream) is > 0 and int foreground && foreground != OwnGroup();

    /// <summary>Whether two streams that are both terminals are the same one.</summary>
    public static bool AreOneTerminal(StandardStream first, StandardStream second)
    {
        // Only the controlling terminal tells its group, and it also goes by the name /dev/tty.
        bool areControlling = ForegroundGroup((int)first) >= 0 && ForegroundGroup((int)second) >= 0;
        return areControlling || NameOf(first).AsSpan().SequenceEqual(NameOf(second));
    }

    private static byte[] NameOf(StandardStream stream)
    {
        byte[] name = new byte[MaxNameLength];
        return TerminalName((int)stream, name, MaxNameLength) == 0 ? name : [];
    }

    private static bool CanCall()
    {
        try
        {
            return OwnGroup() >= 0;
        }
        catch (TypeLoadException)
        {
            return false;
        }
    }

    [DllImport("libc", EntryPoint = "write", SetLastError = true)]
    private static extern nint Write(int fileDescriptor, ref byte bytes, nuint count);

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest requests, nuint count, int milliseconds);

    [DllImport("libc", EntryPoint = "ioctl")]
    private static extern int Ioctl(int fileDescriptor, nuint request, out int result);

    [DllImport("libc", EntryPoint = "tcgetpgrp")]
    private static extern int ForegroundGroup(int fileDescriptor);

    [DllImport("libc", EntryPoint = "getpgrp")]
    private static extern int OwnGroup();

    [DllImport("libc", EntryPoint = "ttyname_r")]
    private static extern int TerminalName(int fileDescriptor, [Out] byte[] name, nuint length);

    private readonly record struct PollRequest(int FileDescriptor, short Events, short ReturnedEvents);
}
