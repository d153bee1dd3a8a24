using System.Collections.Concurrent;
using System.Text;

namespace LogWrap.Tool.Input;

/// <summary>Reads a stream as UTF-8 on a thread of its own, so that a wait for input can have an end.</summary>
internal sealed class ChunkReader : IDisposable
{
    private const int ChunkLength = 64 * 1024;
    private const int MostWaiting = 4;

    private readonly BlockingCollection<ArraySegment<byte>> _chunks = new(MostWaiting);
    private volatile bool _isLive;

    public ChunkReader(Func<Stream> open, Encoding? declared) =>
        new Thread(() => Read(open, declared)) { IsBackground = true }.Start();

    public bool HasEnded => _chunks.IsCompleted;

    /// <summary>Whether a pause in the input means that its writer is silent, and not that a disk is slow.</summary>
    public bool IsLive => _isLive;

    /// <summary>Why it ended early, if it did.</summary>
    public Exception? Failure { get; private set; }

    /// <summary>Gives the next chunk, which lasts until the next call.</summary>
    public bool TryTake(int milliseconds, out ReadOnlySpan<byte> chunk)
    {
        bool hasCome = _chunks.TryTake(out ArraySegment<byte> taken, milliseconds);
        chunk = taken;
        return hasCome;
    }

    /// <summary>Does nothing while the thread is still reading, which only the end of the process can stop.</summary>
    public void Dispose()
    {
        if (HasEnded)
        {
            _chunks.Dispose();
        }
    }

    private void Read(Func<Stream> open, Encoding? declared)
    {
        try
        {
            using Stream stream = open();
            _isLive = !stream.CanSeek;
            Copy(stream, declared);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            Failure = error;
        }

        _chunks.CompleteAdding();
    }

    private void Copy(Stream stream, Encoding? declared)
    {
        // Those that wait, the one being filled and the one being read take turns.
        byte[][] buffers = [.. Enumerable.Range(0, MostWaiting + 2).Select(_ => new byte[ChunkLength])];
        int length = stream.ReadAtLeast(buffers[0], InputDecoder.LongestMark, throwOnEndOfStream: false);
        var decoder = new InputDecoder(buffers[0].AsSpan(0, length), declared);
        for (int turn = 0; length > 0; length = stream.Read(buffers[turn]))
        {
            _chunks.Add(decoder.ToUtf8(new ArraySegment<byte>(buffers[turn], 0, length), isLast: false));
            turn = (turn + 1) % buffers.Length;
        }

        _chunks.Add(decoder.ToUtf8(ArraySegment<byte>.Empty, isLast: true));
    }
}
