using System.Text;
using LogWrap.Terminals;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Printing;

/// <summary>
/// The tool's standard output. Unlike a logger, the tool has to wait indefinitely for a pager, report a full
/// disk, and notice when the program reading its output has exited, which <see cref="Console"/>'s streams hide.
/// </summary>
internal sealed class StandardOutput(Stream stream, Encoding encoding, Pager? pager = null)
{
    // The Windows HRESULTs for a broken pipe and for a pipe that is being closed.
    private const int BrokenPipe = unchecked((int)0x8007006D);
    private const int NoData = unchecked((int)0x800700E8);

    private const int ResetTimeoutMilliseconds = 1000;

    // A signal waits for the current write, so writes to a terminal are kept short. On Windows, a character cannot be
    // split between two writes.
    private readonly int _maxWriteLength =
        Console.IsOutputRedirected || OperatingSystem.IsWindows() ? int.MaxValue : 8192;
    private readonly object _gate = new();
    private volatile bool _isStopped;

    public Encoding Encoding => encoding;

    public static bool MeansReaderHasGone(IOException error) => error.HResult is BrokenPipe or NoData;

    /// <summary>Throws if the reader has exited. On Unix this needs no write, so it can end a wait for input.</summary>
    public void ThrowIfReaderHasGone()
    {
        if (pager?.IsInputOver ?? UnixConsole.HasReaderGone)
        {
            throw new IOException("The reader has gone.", BrokenPipe);
        }
    }

    public static StandardOutput Open(Pager? pager)
    {
        if (pager is not null)
        {
            return new(pager.Input, pager.Encoding, pager);
        }

        if (!OperatingSystem.IsWindows())
        {
            return new(Console.OpenStandardOutput(), Console.OutputEncoding);
        }

        if (!Console.IsOutputRedirected)
        {
            // UTF-16 is the one encoding that shows every character without changing the console's code page.
            Console.OutputEncoding = new UnicodeEncoding(bigEndian: false, byteOrderMark: false);
            return new(Console.OpenStandardOutput(), Console.OutputEncoding);
        }

        // Files use Console's stream, because FileStream would not advance the position where the shell writes next.
        FileStream file = StandardHandles.Open(1, FileAccess.Write);
        return new(file.CanSeek ? Console.OpenStandardOutput() : file, new UTF8Encoding());
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            int length = Math.Min(bytes.Length, _maxWriteLength);
            lock (_gate)
            {
                WriteToStream(_isStopped ? [] : bytes[..length]);
            }

            bytes = bytes[length..];
        }
    }

    /// <summary>
    /// Ends any colour after a signal. The output may have stopped inside a record, and Ctrl-C also makes the terminal
    /// discard the output that it has not shown yet.
    /// </summary>
    public void ResetColors(bool isLastWrite)
    {
        _isStopped |= isLastWrite;

        // The write is on another thread, because a terminal that takes no output must not keep the tool alive.
        Task reset = Task.Factory.StartNew(WriteReset, TaskCreationOptions.LongRunning);
        Task.WaitAny([reset], ResetTimeoutMilliseconds);
    }

    private void WriteToStream(ReadOnlySpan<byte> bytes)
    {
        try
        {
            stream.Write(bytes);
            stream.Flush();
        }
        catch (IOException error) when (pager is not null)
        {
            throw new IOException("The pager has ended.", error) { HResult = BrokenPipe };
        }
    }

    private void WriteReset()
    {
        lock (_gate)
        {
            stream.Write(encoding.GetBytes("\e[0m"));
        }
    }
}
