using System.Diagnostics;

namespace LogWrap.Tool.Printing;

/// <summary>Groups entries into batches, renders the batches on the thread pool, and writes them in order.</summary>
internal sealed class ParallelRenderer(EntryRenderer renderer, StandardOutput output)
{
    private const int BatchSize = 64 * 1024;

    // Large enough for rendering to continue while a write is blocked by the program that reads the output.
    private const int MaxUnwrittenSize = 8 * BatchSize;

    private static readonly TimeSpan MaxDelay = TimeSpan.FromMilliseconds(100);

    private readonly Queue<(Task<OutputBuffer> Rendering, int Size)> _unwritten = [];
    private readonly Stack<OutputBuffer> _freeBuffers = [];
    private List<SequencedEntry> _batch = [];
    private int _batchSize;
    private int _unwrittenSize;
    private long _lastWriteTimestamp;

    public void Add(SequencedEntry sequenced)
    {
        _batch.Add(sequenced);
        _batchSize += sequenced.Entry.Size;
        if (_batchSize >= BatchSize)
        {
            StartRendering();
            WriteUntilBacklogIsAtMost(MaxUnwrittenSize);
        }
    }

    /// <summary>Flushes if nothing was written lately. A filter may keep too few entries to fill a batch.</summary>
    public void FlushIfOverdue()
    {
        if (Stopwatch.GetElapsedTime(_lastWriteTimestamp) > MaxDelay)
        {
            Flush();
        }
    }

    public void Flush()
    {
        if (_batch.Count == 0)
        {
            WriteUntilBacklogIsAtMost(0);
            return;
        }

        // Render here, since this thread would otherwise only wait. A live log's few entries then need no other thread.
        OutputBuffer last = Render(_batch, RentBuffer());
        _batch.Clear();
        _batchSize = 0;
        WriteUntilBacklogIsAtMost(0);
        Write(last);
    }

    private void StartRendering()
    {
        List<SequencedEntry> entries = _batch;
        OutputBuffer buffer = RentBuffer();
        _unwritten.Enqueue((Task.Run(() => Render(entries, buffer)), _batchSize));
        _unwrittenSize += _batchSize;
        (_batch, _batchSize) = (new(entries.Count), 0);
    }

    private OutputBuffer RentBuffer() => _freeBuffers.TryPop(out OutputBuffer? buffer) ? buffer : new(output.Encoding);

    private OutputBuffer Render(List<SequencedEntry> entries, OutputBuffer buffer)
    {
        foreach (SequencedEntry sequenced in entries)
        {
            renderer.Render(sequenced, buffer);
        }

        return buffer;
    }

    private void WriteUntilBacklogIsAtMost(int maxSize)
    {
        while (_unwrittenSize > maxSize)
        {
            (Task<OutputBuffer> rendering, int size) = _unwritten.Dequeue();
            _unwrittenSize -= size;
            Write(rendering.GetAwaiter().GetResult());
        }
    }

    private void Write(OutputBuffer buffer)
    {
        buffer.WriteAndClear(output);
        _lastWriteTimestamp = Stopwatch.GetTimestamp();
        _freeBuffers.Push(buffer);
    }
}
