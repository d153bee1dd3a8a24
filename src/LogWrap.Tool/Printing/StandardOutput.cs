using System.Text;
using LogWrap.Tool.Input;
using LogWrap.Viewer;

namespace LogWrap.Tool.Printing;

/// <summary>
/// Standard output. Unlike a logger, a filter has to wait for a pager without end, to report a full disk, and to
/// notice that its reader has gone, which <see cref="Console"/>'s streams hide.
/// </summary>
internal static class StandardOutput
{
    // Windows's results for a pipe that is broken, and for one that is being closed.
    private const int BrokenPipe = unchecked((int)0x8007006D);
    private const int NoData = unchecked((int)0x800700E8);

    public static bool MeansReaderHasGone(IOException error) => error.HResult is BrokenPipe or NoData;

    /// <summary>On Unix this is known without a write, so it also ends a wait for input.</summary>
    public static void ThrowIfReaderHasGone()
    {
        if (ViewerOutput.HasReaderGone)
        {
            throw new IOException("The reader has gone.", BrokenPipe);
        }
    }

    public static (Stream Stream, Encoding Encoding) Open()
    {
        if (!OperatingSystem.IsWindows())
        {
            return (Console.OpenStandardOutput(), Console.OutputEncoding);
        }

        if (!Console.IsOutputRedirected)
        {
            // This one encoding shows every character, and leaves the console's code page as it is.
            Console.OutputEncoding = new UnicodeEncoding(bigEndian: false, byteOrderMark: false);
            return (Console.OpenStandardOutput(), Console.OutputEncoding);
        }

        // A file stream would not move the position of a file that the shell goes on writing to.
        FileStream own = StandardHandles.Open(1, FileAccess.Write);
        return (own.CanSeek ? Console.OpenStandardOutput() : own, new UTF8Encoding());
    }
}
