using System.Runtime.InteropServices;

namespace LogWrap.Terminals;

/// <summary>Whether a stream can accept a write now, as reported by <c>poll</c>.</summary>
internal enum WriteStatus
{
    Full,
    Writable,
    ReaderHasGone,

    /// <summary>The stream does not support <c>poll</c>. An example is <c>/dev/tty</c> on macOS.</summary>
    Unknown,
}

/// <summary>
/// Accesses the standard streams through the C library. <see cref="Console"/>'s own streams could deadlock: each write
/// waits for the lock of <see cref="Console.Out"/>, whose holder may be waiting for that same write.
/// </summary>
internal static class UnixConsole
{
    private const int EINTR = 4;
    private const short PollWritable = 4;
    private const short PollErrorOrHangUp = 8 | 16;
    private const short PollInvalid = 32;
    private const int RetryMilliseconds = 10;
    private const int MaxNameLength = 256;

    public static bool IsAvailable { get; } = !OperatingSystem.IsWindows() && CanCall();

    /// <summary>The descriptor that writes to standard error. After a crash it is a copy of the usual one.</summary>
    public static int ErrorDescriptor { get; set; } = (int)StandardStream.Error;

    /// <summary>Whether the reader of standard output has exited. On Windows, only a write can detect this.</summary>
    public static bool HasReaderGone =>
        IsAvailable && WaitUntilWritable(StandardStream.Output, 0) == WriteStatus.ReaderHasGone;

    private static int EAGAIN => OperatingSystem.IsLinux() ? 11 : 35;

    /// <summary>Writes all the bytes, but stops silently on a failure such as a closed pipe or a full disk.</summary>
    public static void Write(StandardStream stream, ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            nint written = Write(DescriptorOf(stream), ref MemoryMarshal.GetReference(bytes), (nuint)bytes.Length);
            int error = Marshal.GetLastPInvokeError();
            if (written > 0)
            {
                bytes = bytes[(int)written..];
            }
            else if (error == EAGAIN)
            {
                WriteStatus status = WaitUntilWritable(stream, Timeout.Infinite);
                Thread.Sleep(status == WriteStatus.Unknown ? RetryMilliseconds : 0);
            }
            else if (error != EINTR)
            {
                return;
            }
        }
    }

    public static WriteStatus WaitUntilWritable(StandardStream stream, int milliseconds)
    {
        var request = new PollRequest(DescriptorOf(stream), PollWritable, 0);
        return Poll(ref request, 1, milliseconds) > 0 ? StatusFor(request.ReturnedEvents) : WriteStatus.Full;
    }

    /// <summary>Converts the <c>revents</c> flags that <c>poll</c> returned to a status.</summary>
    public static WriteStatus StatusFor(short events) =>
        (events & PollInvalid) != 0 ? WriteStatus.Unknown
        : (events & PollErrorOrHangUp) != 0 ? WriteStatus.ReaderHasGone
        : WriteStatus.Writable;

    /// <summary>Returns the number of unread bytes in the stream's pipe, or 0 if that cannot be queried.</summary>
    public static int UnreadIn(StandardStream stream)
    {
        const nuint BytesToRead = 0x541B;
        bool canQuery = IsAvailable && TerminalSizeSource.CanUseIoctl;
        return canQuery && Ioctl((int)stream, BytesToRead, out int count) == 0 ? count : 0;
    }

    /// <summary>Whether a shell has put the process in the background of the stream's terminal.</summary>
    public static bool IsInBackground(StandardStream stream)
    {
        int foreground = ForegroundGroup((int)stream);
        return foreground > 0 && foreground != OwnGroup();
    }

    /// <summary>Returns whether two streams, which must both be terminals, are the same terminal.</summary>
    public static bool AreOneTerminal(StandardStream first, StandardStream second)
    {
        // Names can differ, as the controlling terminal is also /dev/tty. But tcgetpgrp succeeds on no other terminal.
        bool areControlling = ForegroundGroup((int)first) >= 0 && ForegroundGroup((int)second) >= 0;
        return areControlling || NameOf(first).AsSpan().SequenceEqual(NameOf(second));
    }

    private static int DescriptorOf(StandardStream stream) =>
        stream == StandardStream.Error ? ErrorDescriptor : (int)stream;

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
