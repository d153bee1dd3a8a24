using System.Text;
using LogWrap.Tool.Input;
using LogWrap.Viewer;

namespace LogWrap.Tool.Printing;

/// <summary>
/// Opens standard output for the tool. Unlike a logger, the tool has to wait indefinitely for a pager, report a full
/// disk, and notice when the program reading its output has exited, which <see cref="Console"/>'s streams hide.
/// </summary>
internal static class StandardOutput
{
    // The Windows HRESULTs for a broken pipe and for a pipe that is being closed.
    private const int BrokenPipe = unchecked((int)0x8007006D);
    private const int NoData = unchecked((int)0x800700E8);

    public static bool MeansReaderHasGone(IOException error) => error.HResult is BrokenPipe or NoData;

    /// <summary>Throws if the reader has exited. On Unix this needs no write, so it can end a wait for input.</summary>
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
            // UTF-16 is the one encoding that shows every character without changing the console's code page.
            Console.OutputEncoding = new UnicodeEncoding(bigEndian: false, byteOrderMark: false);
            return (Console.OpenStandardOutput(), Console.OutputEncoding);
        }

        // Files use Console's stream, because FileStream would not advance the position where the shell writes next.
        FileStream file = StandardHandles.Open(1, FileAccess.Write);
        return (file.CanSeek ? Console.OpenStandardOutput() : file, new UTF8Encoding());
    }
}
