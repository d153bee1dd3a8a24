using System.Buffers;
using System.Collections.Concurrent;
using System.Text;

namespace LogWrap.Tool.Input;

/// <summary>Reads a pipe on a dedicated thread, because reading a pipe blocks until data arrives.</summary>
internal sealed class PipeChunkReader : IChunkReader
{
    private const int MaxQueuedChunks = 8;

    private readonly BlockingCollection<ArraySegment<byte>> _chunks = new(MaxQueuedChunks);
    private readonly Task _reading;

    // The chunk that the caller is using. The next call to Read returns this chunk's array to the pool.
    private ArraySegment<byte> _current;

    /// <summary>Starts reading. The callback runs whenever <see cref="Read"/> has something new to report.</summary>
    public PipeChunkReader(IChunkReader pipe, Action onActivity)
    {
        _reading = new Task(() => ReadToEnd(pipe, onActivity), TaskCreationOptions.LongRunning);
        _reading.GetAwaiter().OnCompleted(onActivity);
        _reading.Start();
    }

    public Encoding? ConvertedFrom { get; private set; }

    public InputStatus Read(Span<byte> buffer, out ReadOnlySpan<byte> utf8)
    {
        if (_current.Array is byte[] used)
        {
            ArrayPool<byte>.Shared.Return(used);
        }

        // Completion is checked before the queue. Otherwise a last chunk could arrive between the checks and be missed.
        bool hasEnded = _reading.IsCompleted;
        bool hasChunk = _chunks.TryTake(out _current);
        utf8 = _current;
        if (hasChunk || !hasEnded)
        {
            return hasChunk ? InputStatus.Data : InputStatus.Waiting;
        }

        // Rethrows the reading thread's exception, if that thread failed.
        _reading.GetAwaiter().GetResult();
        return InputStatus.Ended;
    }

    public void Dispose() => _chunks.Dispose();

    private void ReadToEnd(IChunkReader pipe, Action onActivity)
    {
        using (pipe)
        {
            byte[] buffer = new byte[LogInput.ChunkLength];
            InputStatus status;
            do
            {
                status = pipe.Read(buffer, out ReadOnlySpan<byte> utf8);
                ConvertedFrom = pipe.ConvertedFrom;
                byte[] copy = ArrayPool<byte>.Shared.Rent(utf8.Length);
                utf8.CopyTo(copy);
                _chunks.Add(new ArraySegment<byte>(copy, 0, utf8.Length));
                onActivity();
            }
            while (status != InputStatus.Ended);
        }
    }
}
