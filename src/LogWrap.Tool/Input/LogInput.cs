using System.Text;

namespace LogWrap.Tool.Input;

/// <summary>Opens a file, a pipe or standard input, and reads it without ever waiting for its writer.</summary>
internal sealed class LogInput : IChunkReader
{
    public const int ChunkLength = 64 * 1024;

    // All inputs share this event, so that one thread can wait for any number of pipes.
    private static readonly AutoResetEvent Activity = new(initialState: false);

    private readonly Task<IChunkReader> _opening;

    /// <param name="path">A path, or <see cref="InputFiles.StandardInput"/>.</param>
    /// <param name="follows">Whether a file's end means only that nothing more has been written yet.</param>
    /// <param name="declared">The input's encoding, if the user has named one.</param>
    public LogInput(string path, bool follows, Encoding? declared)
    {
        (Path, Follows) = (path, follows);
        _opening = new(() => Open(path, follows, declared), TaskCreationOptions.LongRunning);
        if (InputFiles.MayBeNamedPipe(path))
        {
            // Opening a named pipe blocks until it has a writer.
            _opening.GetAwaiter().OnCompleted(NoteActivity);
            _opening.Start();
        }
        else
        {
            _opening.RunSynchronously();
        }
    }

    public string Path { get; }

    public bool Follows { get; }

    /// <summary>Whether the input is a pipe, or is still being opened and so may be a pipe.</summary>
    public bool MayBePipe =>
        !_opening.IsCompleted || (_opening.IsCompletedSuccessfully && _opening.Result is PipeChunkReader);

    /// <summary>The error that ended the input early, if there was one.</summary>
    public Exception? Failure { get; private set; }

    /// <summary>Waits until any pipe may have something new. A followed file has to be polled instead.</summary>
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
    }

    private static void NoteActivity() => Activity.Set();

    private static IChunkReader Open(string path, bool follows, Encoding? declared)
    {
        Stream stream = path == InputFiles.StandardInput ? Console.OpenStandardInput() : InputFiles.Open(path);
        if (stream is not FileStream { CanSeek: true } file)
        {
            return new PipeChunkReader(new StreamChunkReader(stream, declared), NoteActivity);
        }

        return new StreamChunkReader(follows ? new FollowedFile(file, path) : file, declared);
    }
}
