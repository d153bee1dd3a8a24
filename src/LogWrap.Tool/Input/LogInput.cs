using System.Text;

namespace LogWrap.Tool.Input;

/// <summary>Reads a file, a pipe or standard input. If no data is ready, a read returns at once.</summary>
internal sealed class LogInput : IChunkReader
{
    public const int ChunkLength = 64 * 1024;

    // All inputs share this event, so that one thread can wait for any number of pipes.
    private static readonly AutoResetEvent Activity = new(initialState: false);

    private static readonly Task<IChunkReader> Closed = Task.FromCanceled<IChunkReader>(new(canceled: true));

    private Task<IChunkReader> _opening;

    /// <param name="path">A file's path, or <see cref="InputFiles.StandardInput"/>.</param>
    /// <param name="follows">Whether to expect more data after the end of a file, as --follow does.</param>
    /// <param name="encoding">The value of --encoding, if the user gave that flag.</param>
    /// <param name="start">The offset to start at, which must be 0 unless the file can seek.</param>
    public LogInput(string path, bool follows, Encoding? encoding, long start = 0)
    {
        (Path, Follows, Start) = (path, follows, start);
        _opening = new(() => Open(path, follows, encoding, start), TaskCreationOptions.LongRunning);
        if (InputFiles.MayBeNamedPipe(path))
        {
            // Opening a named pipe blocks until it has a writer.
            _opening.GetAwaiter().OnCompleted(SignalActivity);
            _opening.Start();
        }
        else
        {
            _opening.RunSynchronously();
        }
    }

    public string Path { get; }

    public bool Follows { get; }

    public long Start { get; }

    /// <summary>Whether the input is a pipe, or is still being opened and so may be a pipe.</summary>
    public bool MayBePipe =>
        !_opening.IsCompleted || (_opening.IsCompletedSuccessfully && _opening.Result is PipeChunkReader);

    public Encoding? ConvertedFrom => _opening.IsCompletedSuccessfully ? _opening.Result.ConvertedFrom : null;

    /// <summary>The error that ended the input early, or null if no error has occurred.</summary>
    public Exception? Failure { get; private set; }

    /// <summary>Waits until a pipe may have new data, or the timeout passes. Followed files must be polled.</summary>
    public static void WaitForActivity(int milliseconds) => Activity.WaitOne(milliseconds);

    public InputStatus Read(Span<byte> buffer, out ReadOnlySpan<byte> utf8)
    {
        utf8 = [];
        try
        {
            IChunkReader? reader = _opening.IsCompleted ? _opening.GetAwaiter().GetResult() : null;
            return reader is null ? InputStatus.Waiting : reader.Read(buffer, out utf8);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            Failure = error;
            return InputStatus.Ended;
        }
    }

    public void Dispose()
    {
        if (_opening.IsCompletedSuccessfully)
        {
            _opening.Result.Dispose();
        }

        // The reader's buffers are released, since a finished input is kept for its name and its failure.
        _opening = Closed;
    }

    private static void SignalActivity() => Activity.Set();

    private static IChunkReader Open(string path, bool follows, Encoding? encoding, long start)
    {
        if (path is InputFiles.StandardInput or "/dev/stdin" && StandardHandles.IsClosed(0))
        {
            throw new IOException("it is closed.");
        }

        Stream stream = path == InputFiles.StandardInput ? Console.OpenStandardInput() : InputFiles.Open(path);
        if (stream is not FileStream { CanSeek: true } file)
        {
            return new PipeChunkReader(new StreamChunkReader(stream, encoding), SignalActivity);
        }

        file.Position = start;
        return new StreamChunkReader(follows ? new FollowedFile(file, path) : file, encoding);
    }
}
