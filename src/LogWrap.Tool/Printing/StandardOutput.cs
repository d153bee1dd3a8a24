using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace LogWrap.Tool.Printing;

/// <summary>
/// Standard output, buffered. Unlike a logger, a filter has to wait for a pager without end, to report a full disk, and
/// to notice that its reader has gone, which <see cref="Console"/>'s streams hide.
/// </summary>
internal static class StandardOutput
{
    private const int BufferLength = 32 * 1024;

    // Windows's results for a pipe that is broken, and for one that is being closed.
    private const int BrokenPipe = unchecked((int)0x8007006D);
    private const int NoData = unchecked((int)0x800700E8);

    public static bool MeansReaderHasGone(IOException error) => error.HResult is BrokenPipe or NoData;

    /// <summary>On Unix this is known without a write, so it also ends a wait for input.</summary>
    public static void ThrowIfReaderHasGone()
    {
        const short Writable = 4;
        const short ErrorOrHangUp = 8 | 16;
        var request = new PollRequest(FileDescriptor: 1, Writable, ReturnedEvents: 0);
        bool hasEvents = !OperatingSystem.IsWindows() && Poll(ref request, 1, milliseconds: 0) > 0;
        if (hasEvents && (request.ReturnedEvents & ErrorOrHangUp) != 0)
        {
            throw new IOException("The reader has gone.", BrokenPipe);
        }
    }

    public static StreamWriter Open()
    {
        if (!OperatingSystem.IsWindows())
        {
            return new StreamWriter(Console.OpenStandardOutput(), Console.OutputEncoding, BufferLength);
        }

        if (!Console.IsOutputRedirected)
        {
            // This one encoding shows every character, and leaves the console's code page as it is.
            Console.OutputEncoding = new UnicodeEncoding(bigEndian: false, byteOrderMark: false);
            return new StreamWriter(Console.OpenStandardOutput(), Console.OutputEncoding, BufferLength);
        }

        // A file stream would not move the position of a file that the shell goes on writing to.
        const int OutputHandle = -11;
        var handle = new SafeFileHandle(GetStdHandle(OutputHandle), ownsHandle: false);
        var own = new FileStream(handle, FileAccess.Write, bufferSize: 0);
        return new StreamWriter(own.CanSeek ? Console.OpenStandardOutput() : own, new UTF8Encoding(), BufferLength);
    }

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest requests, nuint count, int milliseconds);

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern nint GetStdHandle(int which);

    private readonly record struct PollRequest(int FileDescriptor, short Events, short ReturnedEvents);
}
